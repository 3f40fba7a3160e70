/** The three-way merge for flat markup, whose row and column are not forced on a layout that has others. */

import type { Arrangement } from './arrangement.js';
import type { Note } from './note.js';
import { ROOT } from './order.js';

/** False for an empty layout, and for one that was made from a base layout that is now gone. */
export function hasOwnContainers(layout: Arrangement, note: Note, markup: Arrangement): boolean {
  const wasMadeFromBase = note.childrenOf(ROOT).length > 0 && !note.has(columnOf(markup));
  return layout.childrenOf(ROOT).length > 0 && !wasMadeFromBase;
}

/** Puts each new widget beside a neighbour from the markup, in whichever column that is, or else in the first. */
export function addFlatWidgets(layout: Arrangement, markup: Arrangement): void {
  const ids = markup.childrenOf(columnOf(markup));
  const isInColumn = (id: string): boolean => layout.kindOf(layout.parentOf(id)) === 'column';
  const first = ids.find(isInColumn);
  let previous: string | undefined;
  for (const id of ids) {
    const neighbor = previous ?? first;
    const column = !layout.has(id) && (neighbor ? layout.parentOf(neighbor) : layout.firstColumn);
    if (column) {
      const index = neighbor ? layout.childrenOf(column).indexOf(neighbor) + (previous ? 1 : 0) : Infinity;
      layout.add(id, { kind: 'widget', values: {} }, column, index);
    }
    if (isInColumn(id)) previous = id;
  }
}

/** Puts new widgets beside their neighbours from the markup, wherever the user has moved those. */
export function moveBesideNeighbors(layout: Arrangement, markup: Arrangement, ids: string[]): void {
  for (const id of ids) layout.delete(id);
  addFlatWidgets(layout, markup);
}

const columnOf = (markup: Arrangement): string => markup.childrenOf(markup.childrenOf(ROOT)[0])[0];
