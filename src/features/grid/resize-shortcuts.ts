import { resizerOf, widgetAt, type CornerHost } from './corner.js';

/** Resets a widget's size by a double click on its corner, and resizes it by Shift with an arrow key on its grip. */
export function listenForResizeShortcuts(host: CornerHost): void {
  const doubleClicked = (event: Event): void => {
    const widget = widgetAt(host, event, '.corner');
    if (widget) resizerOf(widget).use(({ resetSize }) => resetSize(host, widget));
  };

  // In the capture phase, since the host page may stop this event at a widget.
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
