import { defined } from '../../format/json.js';
import type { Values } from '../../format/layout.js';
import { requireView } from '../../markup/binding.js';
import type { Change } from '../../model/change.js';
import { Item } from '../../model/item.js';
import { canInsert } from '../../model/locks.js';
import type { Services } from '../services.js';

type Host = Services<'engine' | 'factory'>;

/** A new item with the widget's values. The markup's defaults become its own, since it is in no markup. */
export function copyOf(widget: Item): Item {
  const { defaults } = requireView(widget);
  const settings = (defaults.settings ?? widget.values.settings) && {
    ...defaults.settings,
    ...widget.values.settings,
  };
  const values = defined({
    ...defaults,
    ...widget.values,
    settings,
    collapsed: widget.value('collapsed') || undefined,
  });
  return new Item('widget', undefined, JSON.parse(JSON.stringify(values)) as Values);
}

export function canDuplicate({ engine, factory }: Host, widget: Item): boolean {
  return widget.isWidget && engine.tree.host.canAdd(widget) && factory.canResolve(copyOf(widget));
}

/** The change that adds a copy after the widget, or elsewhere if a lock forbids that. None if it cannot be rebuilt. */
export function duplication({ engine: { tree }, factory }: Host, widget: Item): Change | undefined {
  const copy = copyOf(widget);
  if (!factory.resolve(copy, false)) return undefined;
  const place = canInsert(tree, copy, widget.container, widget) ? { after: widget } : undefined;
  return { type: 'add', item: copy, place };
}
