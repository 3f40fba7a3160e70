/**
 * Lays out a column that uses CSS grid: one with `grid`, or a stack whose widgets share the column's height. The
 * second is a grid of one track.
 */

import { elementOf } from '../markup/binding.js';
import { layOutGrid } from '../model/grid/grid.js';
import type { Cell, GridOptions, Spans } from '../model/grid/cell.js';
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
  readonly collapsed: boolean;
}

export interface ColumnLayout extends GridOptions {
  widgets: Item[];
  cells: Cell[];
  /** For each line, whether it gets a share of the column's spare height. */
  isFlexible: boolean[];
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

export function layOutColumn(
  column: Item,
  widgets: Item[],
  mode: LayoutMode,
  { width, gap }: Pick<GridOptions, 'width' | 'gap'>,
): ColumnLayout {
  const elements = widgets.map(elementOf<SizedWidget>);
  const { justify } = elementOf<HTMLElement & { justify?: boolean }>(column);
  const options = { tracks: column.value('grid') || 1, justify, width, gap };
  const cells = layOutGrid(elements, options);

  const canGrow = Array<boolean>((cells.at(-1)?.line ?? -1) + 1).fill(false);
  const hasHeight = [...canGrow];
  if (sharesHeight(column, mode)) {
    cells.forEach(({ line, rowspan }, index) => {
      const { collapsed, height } = elements[index];
      if (!collapsed) (height ? hasHeight : canGrow).fill(true, line, line + rowspan);
    });
  }
  const isFlexible = canGrow.map((grows, line) => grows && !hasHeight[line]);
  // A stretched row's columns must end level, even if that also stretches a widget that has a height.
  const stretchesMixedLines = !isFlexible.includes(true) && isStretched(column, mode);
  return { ...options, widgets, cells, isFlexible: stretchesMixedLines ? canGrow : isFlexible };
}
