import { sameJson, type Fields } from '../format/json.js';
import type { Layout } from '../format/layout.js';
import { Arrangement } from './defaults/arrangement.js';
import { DefaultsRecord } from './defaults/defaults-record.js';
import type { Item } from './item.js';
import { isLockedInMarkup } from './locks.js';
import type { Tree } from './tree.js';

/**
 * A server may print the user's layout as markup, and give the defaults as a base layout. What the user added or chose
 * is then in the markup too. This keeps it from counting as a default, which would survive a reset.
 */
export function forgetPrintedChoices(tree: Tree, stored: Layout, base: Layout): void {
  const record = DefaultsRecord.parse(stored.madeFrom);
  const defaults = Arrangement.fromLayout(base);
  const arrangement = Arrangement.fromLayout(stored);
  for (const [id, { values }] of arrangement.entries) {
    const item = tree.get(id);
    if (!item?.view) continue;
    if (!record.has(id) && !defaults.has(id) && !item.isFallback) tree.declare(item, undefined);
    const printed = item.view.defaults as Fields;
    for (const [key, value] of Object.entries(record.choicesIn(id, values)))
      if (key !== 'type' && sameJson(printed[key], value)) printed[key] = undefined;
  }
  for (const id of defaults.entries.keys()) {
    const widget = tree.get(id);
    const printedIn = widget?.isWidget && !widget.isDeclaredWithoutColumn && widget.declaredParent;
    if (!printedIn || !arrangement.has(id)) continue;
    const storedIn = arrangement.parentOf(id);
    const isMoved =
      storedIn === printedIn.id && storedIn !== defaults.parentOf(id) && !isLockedInMarkup(widget);
    if (isMoved || !arrangement.kindOf(storedIn)) declareAsInBase(tree, widget, defaults);
  }
}

/** Locks go by the column that a widget is declared in. For one that the user moved or closed, that is the base layout's. */
function declareAsInBase(tree: Tree, widget: Item, base: Arrangement): void {
  const { id, declaredParent } = widget;
  const parentId = base.parentOf(id);
  const column = typeof parentId === 'string' ? tree.get(parentId) : undefined;
  if (!declaredParent || !column?.declaredParent) return;
  declaredParent.declaredChildren = declaredParent.declaredChildren.filter((other) => other !== widget);
  const order = base.childrenOf(column.id);
  const earlier = order.slice(0, order.indexOf(id));
  const index = column.declaredChildren.findLastIndex((other) => earlier.includes(other.id)) + 1;
  column.declaredChildren = column.declaredChildren.toSpliced(index, 0, widget);
  tree.declare(widget, column);
}
