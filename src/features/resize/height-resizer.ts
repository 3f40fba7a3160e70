import { html, nothing, type TemplateResult } from 'lit';
import { shownHeightOf } from '../../containers/shown-cells.js';
import { elementOf, requireView } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { shadowOf } from '../../platform/shadow.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import type { Services } from '../services.js';
import {
  changeHeightBy,
  heightPatch,
  maxHeightOf,
  measureHeight,
  setHeight,
  takesHeight,
  type HeightHost,
} from './height.js';
import { keyStep, trackResize, type ResizeGestureHost } from './resize-gesture.js';
import { resizeHandleStyles } from './resize.styles.js';

type Host = ResizeGestureHost & HeightHost & Services<'messages' | 'nameOf'>;

/** The handle on a widget's lower edge. Like a splitter, it is a slider. Its value is 0 while the height is automatic. */
export function heightResizer(host: Host, widget: Item): TemplateResult | typeof nothing {
  if (!takesHeight(widget)) return nothing;
  const view = requireView(widget);
  const height = Math.round(shownHeightOf(view, host));
  const { messages } = host;

  const pressed = (press: PointerEvent): void => {
    if (press.button) return;
    const start = measureHeight(widget);
    trackResize(host, press.currentTarget as HTMLElement, press, {
      axes: ['y'],
      preview: ({ y }) => view.previewSize(heightPatch(host, widget, start + y)),
      end(offset) {
        view.previewSize(undefined);
        if (offset && Math.abs(offset.y) >= 1) setHeight(host, widget, start + offset.y);
      },
    });
  };
  const keyDown = (event: KeyboardEvent): void => {
    const step = keyStep(event);
    const distance = { ArrowUp: -step, ArrowDown: step, Home: -Infinity }[event.key];
    if (!step || (!distance && event.key !== 'Enter')) return;
    event.preventDefault();
    if (distance) changeHeightBy(host, widget, distance);
    else setHeight(host, widget, null);
  };

  adoptStyles(shadowOf(elementOf(widget)), resizeHandleStyles);
  return html`<div
    class="edge resizer"
    part="resizer"
    role="slider"
    tabindex="0"
    aria-orientation="vertical"
    aria-label=${messages.resizeItem(host.nameOf(widget))}
    aria-valuemin="0"
    aria-valuemax=${maxHeightOf(widget)}
    aria-valuenow=${height}
    aria-valuetext=${height ? `${height}px` : messages.automaticHeight}
    @pointerdown=${pressed}
    @dblclick=${() => setHeight(host, widget, null)}
    @keydown=${keyDown}
  ></div>`;
}
