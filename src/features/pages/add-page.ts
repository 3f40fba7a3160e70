import { defined } from '../../format/json.js';
import type { Values } from '../../format/layout.js';
import { formatWidth } from '../../format/widths.js';
import { Item } from '../../model/item.js';
import { randomId } from '../../primitives/ids.js';
import type { Services } from '../services.js';

export type AddPageHost = Services<'engine' | 'factory' | 'commit'>;

/** Adds a page for the user, with the same columns as the active page. `widget`, if given, is moved to it. */
export function addPage(host: AddPageHost, widget?: Item): Item | undefined {
  const { engine, factory } = host;
  const { root, rowContainer } = engine.tree;
  const [widest] = rowContainer.visibleChildren
    .map((row) => row.visibleChildren)
    .sort((a, b) => b.length - a.length);
  const valuesOf = (column: Item): Values =>
    defined({
      width: formatWidth(column.width),
      grid: column.value('grid') || undefined,
      free: column.value('free') || undefined,
    });
  const columns = (widest?.length ? widest.map(valuesOf) : [{ width: '1fr' }]).map(
    (values) => new Item('column', randomId(), values),
  );
  const [page, row] = [new Item('page'), new Item('row')];
  for (const item of [page, row]) factory.create(item);

  engine.batch(() => {
    if (!host.commit({ type: 'add', item: page, place: { in: root } })) return;
    host.commit({ type: 'add', item: row, children: columns, place: { in: page } });
    if (widget) host.commit({ type: 'move', item: widget, place: { in: page } });
  }, 'user');
  return page.isInLayout ? page : undefined;
}
