/**
 * Lays out a column that uses CSS grid: one with `grid`, or a stack whose widgets share the column's height. The
 * second is a grid of one track.
 */

import { MIN_HEIGHT } from '../format/sizes.js';
import { elementOf, requireView, type Binding } from '../markup/binding.js';
import { effectiveColspan, layOutGrid } from '../model/grid/grid.js';
import { shownHeight, type Cell, type GridOptions, type Spans } from '../model/grid/cell.js';
import type { Item } from '../model/item.js';

/** The dashboard's states that affect layout. */
export interface LayoutMode {
  readonly isStacked: boolean;
  readonly isFilling: boolean;
}

/** These are read from the element, which also knows the type's defaults and a resize in progress. */
export interface SizedWidget extends HTMLElement, Spans {
  readonly colstart: number | null;
  readonly height: number | null;
  readonly minHeight: number | null;
  readonly maxHeight: number | null;
  readonly aspectRatio: number | null;
  readonly hideBelow: number | null;
  readonly collapsed: boolean;
}

/** What of a cell affects a widget's height. */
export type CellState = Pick<Cell, 'isBroken' | 'droppedRowspan'>;

export interface ColumnLayout extends GridOptions {
  widgets: Item[];
  cells: Cell[];
  /** For each line, the height up to which it shares the column's spare room, in px. It is 0 if it gets no share. */
  growsTo: number[];
}

export const isGrid = (column: Item | null | undefined): boolean =>
  column?.kind === 'column' && !!column.value('grid');

export const isFree = (column: Item | null | undefined): boolean => isGrid(column) && !!column?.value('free');

const isStretched = ({ parent }: Item, { isStacked }: LayoutMode): boolean =>
  !isStacked && !!parent?.view && !!elementOf<HTMLElement & { stretch?: boolean }>(parent).stretch;

/** Whether a column is given a height, by the dashboard's `fill` or its row's `stretch`. */
export const sharesHeight = (column: Item, mode: LayoutMode): boolean =>
  mode.isFilling || isStretched(column, mode);

export const usesCssGrid = (column: Item | null | undefined, mode: LayoutMode): boolean =>
  column?.kind === 'column' && (isGrid(column) || sharesHeight(column, mode));

/** The tracks that a widget asks for, within its limit and the grid's. */
export function colspanOf(widget: Item, tracks: number): number {
  const { colspan, maxColspan } = elementOf<SizedWidget>(widget);
  return effectiveColspan(colspan, tracks, maxColspan);
}

/** Whether a widget in this cell, or with none in a stack, shows its `narrowHeight`. Its spans then cannot be changed. */
export const isNarrow = (mode: LayoutMode | undefined, cell?: CellState): boolean =>
  !!(cell ? cell.isBroken : mode?.isStacked);

/**
 * The height that a widget asks for in a cell, or with none in a stack, in CSS px. It is 0 if the height comes from
 * the content or the width. `min-height` is left to the caller.
 */
export function heightIn(view: Binding, mode: LayoutMode | undefined, cell?: CellState, gap = 0): number {
  const { height, maxHeight, aspectRatio } = view.element as SizedWidget;
  const wanted =
    (isNarrow(mode, cell) && view.value('narrowHeight')) ||
    shownHeight(height ?? 0, cell?.droppedRowspan, gap);
  const scaled = Math.max(wanted * view.heightScale, Math.min(wanted, MIN_HEIGHT));
  return aspectRatio ? 0 : Math.min(scaled, maxHeight ?? Infinity);
}

export function layOutColumn(
  column: Item,
  widgets: Item[],
  mode: LayoutMode,
  { width, gap }: Pick<GridOptions, 'width' | 'gap'>,
): ColumnLayout {
  const elements = widgets.map(elementOf<SizedWidget>);
  const { justify } = elementOf<HTMLElement & { justify?: boolean }>(column);
  const options = { tracks: column.value('grid') || 1, justify, width, gap };
  // A free grid has no row spans, even while it is shown in lines.
  const spans = isFree(column)
    ? elements.map(({ colspan, maxColspan, minWidth }) => ({ colspan, maxColspan, minWidth }))
    : elements;
  // A stack has no lines to break.
  const cells = layOutGrid(spans, isGrid(column) ? options : { ...options, width: Infinity });
  // Every line counts as broken on a narrow screen, and a free grid is shown in lines only on one.
  if (mode.isStacked || isFree(column)) for (const cell of cells) cell.isBroken = true;

  const limits = Array<number>((cells.at(-1)?.line ?? -1) + 1).fill(0);
  const hasHeight: boolean[] = [];
  if (sharesHeight(column, mode)) {
    cells.forEach((cell, index) => {
      const { collapsed, aspectRatio, maxHeight } = elements[index];
      if (collapsed || aspectRatio) return;
      for (let { line } = cell; line < cell.line + cell.rowspan; line++) {
        if (heightIn(requireView(widgets[index]), mode, cell)) hasHeight[line] = true;
        else limits[line] = Math.max(limits[line], maxHeight ?? Infinity);
      }
    });
  }
  const growsTo = limits.map((limit, line) => (hasHeight[line] ? 0 : limit));
  // A stretched row's columns must end level, even if that also stretches a widget that has a height.
  const stretchesMixedLines = !growsTo.some(Boolean) && isStretched(column, mode);
  return { ...options, widgets, cells, growsTo: stretchesMixedLines ? limits : growsTo };
}
