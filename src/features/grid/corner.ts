/** The parts of resizing in a grid that the first paint needs. The resizing itself loads later. */

import { isGrid } from '../../containers/column-layout.js';
import { bindingOf } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { canResize } from '../../model/locks.js';
import { LazyModule } from '../../platform/lazy-module.js';
import { useWhilePressed } from '../../platform/pointer-events.js';
import type { Services } from '../services.js';
import type { GridResizeHost } from './grid-resize.js';

export const lazyGridResize = new LazyModule(() => import('./grid-resize.js'));

export const canResizeInGrid = (host: Services<'isEditable'>, widget: Item): boolean =>
  host.isEditable && isGrid(widget.parent) && canResize(widget);

/** Creates a widget's corner, or updates the one that it has. It is no tab stop: the grip's keys and the menu do the same. */
export function corner(host: Services<'isEditing'>, element?: HTMLElement): HTMLElement {
  if (!element) (element = document.createElement('div')).setAttribute('part', 'corner');
  const className = host.isEditing ? 'corner shown' : 'corner';
  if (element.className !== className) element.className = className;
  return element;
}

/** Resizes a widget by a drag or a double click on its corner, or by Shift with an arrow key on its grip. */
export function listenForGridResize(host: GridResizeHost & Services<'dashboard' | 'isEditable'>): void {
  const { dashboard } = host;
  /** The resizable widget whose control an event is on. */
  const widgetAt = (event: Event, selector: string): Item | undefined => {
    const control = event.composedPath()[0] as Element;
    const { host: element } = control.getRootNode() as ShadowRoot;
    const { item, owner } = (element && control.matches(selector) && bindingOf(element)) || {};
    return item && owner?.element === dashboard && canResizeInGrid(host, item) ? item : undefined;
  };

  dashboard.addEventListener('pointerdown', (press) => {
    const widget = !press.button && press.isPrimary && widgetAt(press, '.corner');
    const handle = press.composedPath()[0] as HTMLElement;
    if (widget)
      useWhilePressed(lazyGridResize, press, ({ dragCorner }) => dragCorner(host, widget, handle, press));
  });
  dashboard.addEventListener('dblclick', (event) => {
    const widget = widgetAt(event, '.corner');
    if (widget) lazyGridResize.use(({ resetSize }) => resetSize(host, widget));
  });
  dashboard.addEventListener('keydown', (event) => {
    const { key, shiftKey, altKey, ctrlKey, metaKey, defaultPrevented } = event;
    if (!shiftKey || altKey || ctrlKey || metaKey || defaultPrevented || !key.startsWith('Arrow')) return;
    const widget = widgetAt(event, '.grip');
    if (!widget) return;
    event.preventDefault();
    lazyGridResize.use(({ resizeByKey }) => resizeByKey(host, widget, key));
  });
}
