/** The three-way merge for widgets that the markup declares without a column. They fit into any layout's columns. */

import type { Arrangement } from './arrangement.js';
import type { DefaultsRecord } from './defaults-record.js';
import { ROOT } from './order.js';

/**
 * Whether the layout keeps its own containers, and does without the fallback ones. An empty layout needs the
 * fallback, and so does one that was made from a base layout that is now gone.
 */
export function replacesFallback(
  layout: Arrangement,
  record: DefaultsRecord,
  { fallbackColumn }: Arrangement,
): boolean {
  if (!fallbackColumn) return false;
  const wasMadeFromBase = record.childrenOf(ROOT).length > 0 && !record.has(fallbackColumn);
  return layout.childrenOf(ROOT).length > 0 && !wasMadeFromBase;
}

/** Puts each new widget beside a neighbour from the markup, in whichever column that is, or else in the first. */
export function addInMarkupOrder(layout: Arrangement, markup: Arrangement): void {
  const ids = markup.widgetsWithoutColumn;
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
  addInMarkupOrder(layout, markup);
}
