/** What the latest layout of each column gave its widgets and its row. */

import { viewOf, type Binding } from '../markup/binding.js';
import type { Item } from '../model/item.js';
import { heightIn, isGrid, type CellState, type LayoutMode } from './column-layout.js';

const flexibleLineCounts = new WeakMap<Item, number>();

/** How many shares of a filling dashboard's spare height a row gets: one for each line of its fullest column. */
export const heightSharesOf = (row: Item): number =>
  Math.max(0, ...row.visibleChildren.map((column) => flexibleLineCounts.get(column) ?? 0));

const shownCells = new WeakMap<Binding, [cell?: CellState, gap?: number]>();

/** The cell that a widget is shown in, and the gap around it. A widget in a stack has none. */
export const shownCellOf = (view: Binding): [cell?: CellState, gap?: number] =>
  (isGrid(view.item?.parent) && shownCells.get(view)) || [];

/** The height that a widget asks for where it is now. See `heightIn`. */
export const shownHeightOf = (view: Binding, mode: LayoutMode | undefined): number =>
  heightIn(view, mode, ...shownCellOf(view));

export function setHeightShares(column: Item, shares: number): void {
  if (shares !== (flexibleLineCounts.get(column) ?? 0)) viewOf(column.parent)?.refresh();
  flexibleLineCounts.set(column, shares);
}

export function setCell(view: Binding, mode: LayoutMode, cell: CellState, gap?: number): void {
  const before = shownHeightOf(view, mode);
  shownCells.set(view, [cell, gap]);
  if (shownHeightOf(view, mode) !== before) view.refresh();
}
