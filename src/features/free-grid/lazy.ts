/** The part of free grids that the first paint needs. Only a page that has one loads the rest. */

import { isFree, type LayoutMode, type SizedWidget } from '../../containers/column-layout.js';
import { freeGrids } from '../../containers/free-grids.js';
import { elementOf, viewOf } from '../../markup/binding.js';
import { NARROW_GRID } from '../../model/grid/break-line.js';
import type { GridOptions } from '../../model/grid/cell.js';
import { effectiveColspan } from '../../model/grid/grid.js';
import type { Item } from '../../model/item.js';
import { LazyModule } from '../../platform/lazy-module.js';
import { queryShadow } from '../../platform/shadow.js';
import { setHostStyle } from '../../ui/host-style.js';
import type { Services } from '../services.js';

export const lazyFreeGrid = new LazyModule(() => import('./free-column.js'));
export const lazyFreeGestures = new LazyModule(() => import('./gestures.js'));

/** Shows a column as a free grid. Returns false if it is none, or is too narrow and must be shown in lines. */
export function showFreeGrid(
  column: Item,
  host: LayoutMode & Services<'isEditable'>,
  size: Omit<GridOptions, 'tracks'>,
): boolean {
  const options = { ...size, tracks: column.value('grid') || 1 };
  const area = queryShadow(elementOf(column), '.items');
  const isWide = isFree(column) && !host.isStacked && size.width >= NARROW_GRID;
  const isShown = isWide && (lazyFreeGrid.module?.canShowFree(column, options) ?? true);
  area.classList.toggle('free', isShown);

  if (lazyFreeGrid.module) {
    lazyFreeGrid.module.updateFreeColumn(column, isShown, host, options);
    if (isShown && host.isEditable) lazyFreeGestures.require(({ enableGestures }) => enableGestures(column));
  } else if (isFree(column)) {
    lazyFreeGrid.require(() => viewOf(column)?.refresh());
    freeGrids.set(column, {});
    area.style.gridTemplate = `none/repeat(${options.tracks}, minmax(0, 1fr))`;
    for (const widget of column.visibleChildren.map(elementOf<SizedWidget>))
      setHostStyle(widget, autoPlacement(widget, options.tracks));
  }
  return isShown;
}

/**
 * Until then, CSS grid places the widgets, on a row for every 2 px, as `stylesheet/free-grids.css` explains. That is so
 * even while they are hidden, since content may measure its box. `content-visibility` would give it a width of 0.
 */
function autoPlacement({ colstart, colspan, maxColspan, height }: SizedWidget, tracks: number): string {
  const span = effectiveColspan(colspan, tracks, maxColspan);
  const start = colstart ? Math.min(colstart, tracks - span + 1) : 'auto';
  return `grid-area:auto/${start}/span ${Math.round((height ?? 120) / 2) + 8}/span ${span}`;
}
