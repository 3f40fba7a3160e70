import { ownControlOf } from '../../markup/own-control.js';
import type { Item } from '../../model/item.js';
import { useWhilePressed } from '../../platform/pointer-events.js';
import type { Services } from '../services.js';
import { canResizeInGrid, resizerOf } from './corner.js';
import type { GridResizeHost } from './grid-resize.js';

export type CornerHost = GridResizeHost & Services<'dashboard' | 'isEditable'>;

/** The resizable widget whose control an event is on. */
function widgetAt(host: CornerHost, event: Event, selector: string): Item | undefined {
  const { control, item } = ownControlOf(event, host.dashboard);
  return item && control?.matches(selector) && canResizeInGrid(host, item) ? item : undefined;
}

/** Resizes a widget by a drag on its corner, or by Shift with an arrow key on its grip. A double click resets it. */
export function listenForResize(host: CornerHost): void {
  const pressed = (press: PointerEvent): void => {
    const widget = !press.button && press.isPrimary && widgetAt(host, press, '.corner');
    if (!widget) return;
    const corner = press.composedPath()[0] as HTMLElement;
    useWhilePressed(resizerOf(widget), press, ({ dragCorner }) => dragCorner(host, widget, corner, press));
  };
  const doubleClicked = (event: Event): void => {
    const widget = widgetAt(host, event, '.corner');
    const corner = event.composedPath()[0] as Element;
    if (widget) resizerOf(widget).use(({ resetSize }) => resetSize(host, widget, corner));
  };

  // In the capture phase, since the host page may stop these events at a widget.
  host.dashboard.addEventListener('pointerdown', pressed, true);
  host.dashboard.addEventListener('dblclick', doubleClicked, true);
  host.dashboard.addEventListener('keydown', (event) => {
    const { key, shiftKey, altKey, ctrlKey, metaKey, defaultPrevented } = event;
    if (!shiftKey || altKey || ctrlKey || metaKey || defaultPrevented || !key.startsWith('Arrow')) return;
    const widget = widgetAt(host, event, '.grip');
    if (!widget) return;
    event.preventDefault();
    resizerOf(widget).use(({ resizeByKey }) => resizeByKey(host, widget, key));
  });
}
