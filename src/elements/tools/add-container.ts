import { freshId, Item } from '../../layout/item.js';
import type { Place } from '../../layout/places.js';
import type { Context } from '../shared/context.js';

/** Adds a column, or a row of one column, for a person. */
export function addContainer(context: Context, kind: 'row' | 'column', place: Place): void {
  const item = new Item(kind, freshId());
  // `accepts` and `beforechange` are shown the element.
  context.board.builder.create(item);
  context.commit({
    kind: 'add',
    item,
    place,
    children: kind === 'row' ? [new Item('column', freshId())] : [],
  });
}
