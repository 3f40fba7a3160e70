import { freshId, Item } from '../../layout/item.js';
import { formatWidth } from '../../layout/widths.js';
import type { Context } from '../shared/context.js';

/** Adds a page for a person, with the columns of the page on show, and perhaps takes a widget to it. */
export function addPage(context: Context, widget?: Item): Item | undefined {
  const { tree, builder, changes } = context.board;
  const [widest] = tree.surface.visibleChildren
    .map((row) => row.visibleChildren)
    .sort((a, b) => b.length - a.length);
  const widths = widest?.length ? widest.map(({ width }) => formatWidth(width)) : ['1fr'];
  const columns = widths.map((width) => new Item('column', freshId(), { width }));
  const [page, row] = [new Item('page', freshId()), new Item('row', freshId())];
  for (const item of [page, row]) builder.create(item);

  changes.batch(() => {
    if (!context.commit({ kind: 'add', item: page, place: { in: tree.root } })) return;
    context.commit({ kind: 'add', item: row, children: columns, place: { in: page } });
    if (widget) context.commit({ kind: 'move', item: widget, place: { in: page } });
  }, 'user');
  return tree.isLive(page) ? page : undefined;
}
