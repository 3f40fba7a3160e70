/** The parts of resizing in a grid that the first paint needs. The resizing itself loads later. */

import { isGrid } from '../../containers/column-layout.js';
import { freeGrids } from '../../containers/free-grids.js';
import type { Item } from '../../model/item.js';
import { canResize } from '../../model/locks.js';
import { LazyModule } from '../../platform/lazy-module.js';
import type * as FreeResize from '../free-grid/free-resize.js';
import { lazyFreeGestures } from '../free-grid/lazy.js';
import type { Services } from '../services.js';

type Resizer = Pick<typeof FreeResize, 'dragCorner' | 'resetSize' | 'resizeByKey'>;

export const lazyGridResize = new LazyModule(() => import('./grid-resize.js'));

/** The module that resizes a widget. Both have the same functions. */
export const resizerOf = (widget: Item): LazyModule<Resizer> =>
  freeGrids.has(widget.container) ? lazyFreeGestures : lazyGridResize;

export const canResizeInGrid = (host: Services<'isEditable'>, widget: Item): boolean =>
  host.isEditable && isGrid(widget.parent) && canResize(widget);

/** The corner is no tab stop, since the grip's keys and the menu do the same. */
export function createCorner(widget: Element): HTMLElement {
  // It has no size until it works.
  lazyGridResize.whenLoaded(({ showCorner }) => showCorner(widget));
  const corner = document.createElement('div');
  corner.className = 'corner';
  corner.setAttribute('part', 'corner');
  return corner;
}
