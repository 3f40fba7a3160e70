/** The parts of resizing in a grid that the first paint needs. The resizing itself loads later. */

import { isGrid } from '../../containers/column-layout.js';
import { freeGrids } from '../../containers/free-grids.js';
import { ownControlOf } from '../../markup/own-control.js';
import type { Item } from '../../model/item.js';
import { canResize } from '../../model/locks.js';
import { LazyModule } from '../../platform/lazy-module.js';
import { useWhilePressed } from '../../platform/pointer-events.js';
import { lazyFreeGestures } from '../free-grid/lazy.js';
import type { Services } from '../services.js';
import type * as GridResize from './grid-resize.js';

type Resizer = Pick<typeof GridResize, 'dragCorner' | 'resetSize' | 'resizeByKey'>;

export const lazyGridResize = new LazyModule(() => import('./grid-resize.js'));

/** The module that resizes a widget. Both have the same functions. */
export const resizerOf = (widget: Item): LazyModule<Resizer> =>
  freeGrids.has(widget.container) ? lazyFreeGestures : lazyGridResize;

export const canResizeInGrid = (host: Services<'isEditable'>, widget: Item): boolean =>
  host.isEditable && isGrid(widget.parent) && canResize(widget);

/** The corner is no tab stop, since the grip's keys and the menu do the same. */
export function createCorner(): HTMLElement {
  const corner = document.createElement('div');
  corner.className = 'corner';
  corner.setAttribute('part', 'corner');
  return corner;
}

export type CornerHost = GridResize.GridResizeHost & Services<'dashboard' | 'isEditable'>;

/** The resizable widget whose control an event is on. */
export function widgetAt(host: CornerHost, event: Event, selector: string): Item | undefined {
  const { control, item } = ownControlOf(event, host.dashboard);
  return item && control?.matches(selector) && canResizeInGrid(host, item) ? item : undefined;
}

/** Resizes a widget by a drag on its corner. */
export function listenForGridResize(host: CornerHost): void {
  const pressed = (press: PointerEvent): void => {
    const widget = !press.button && press.isPrimary && widgetAt(host, press, '.corner');
    if (!widget) return;
    const corner = press.composedPath()[0] as HTMLElement;
    useWhilePressed(resizerOf(widget), press, ({ dragCorner }) => dragCorner(host, widget, corner, press));
  };
  // In the capture phase, since the host page may stop this event at a widget.
  host.dashboard.addEventListener('pointerdown', pressed, true);
}
