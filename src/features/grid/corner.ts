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
const resizerOf = (widget: Item): LazyModule<Resizer> =>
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

/** Resizes a widget by a drag or a double click on its corner, or by Shift with an arrow key on its grip. */
export function listenForGridResize(
  host: GridResize.GridResizeHost & Services<'dashboard' | 'isEditable'>,
): void {
  const { dashboard } = host;
  /** The resizable widget whose control an event is on. */
  const widgetAt = (event: Event, selector: string): Item | undefined => {
    const { control, item } = ownControlOf(event, dashboard);
    return item && control?.matches(selector) && canResizeInGrid(host, item) ? item : undefined;
  };

  const pressed = (press: PointerEvent): void => {
    const widget = !press.button && press.isPrimary && widgetAt(press, '.corner');
    if (!widget) return;
    const corner = press.composedPath()[0] as HTMLElement;
    useWhilePressed(resizerOf(widget), press, ({ dragCorner }) => dragCorner(host, widget, corner, press));
  };
  const doubleClicked = (event: Event): void => {
    const widget = widgetAt(event, '.corner');
    if (widget) resizerOf(widget).use(({ resetSize }) => resetSize(host, widget));
  };

  // In the capture phase, since the host page may stop these events at a widget.
  dashboard.addEventListener('pointerdown', pressed, true);
  dashboard.addEventListener('dblclick', doubleClicked, true);
  dashboard.addEventListener('keydown', (event) => {
    const { key, shiftKey, altKey, ctrlKey, metaKey, defaultPrevented } = event;
    if (!shiftKey || altKey || ctrlKey || metaKey || defaultPrevented || !key.startsWith('Arrow')) return;
    const widget = widgetAt(event, '.grip');
    if (!widget) return;
    event.preventDefault();
    resizerOf(widget).use(({ resizeByKey }) => resizeByKey(host, widget, key));
  });
}
