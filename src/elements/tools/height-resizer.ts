import { html, type TemplateResult } from 'lit';
import { elementOf } from '../../dom/binding.js';
import { frameOf } from '../../dom/flat-tree.js';
import type { Item } from '../../layout/item.js';
import type { Context } from '../shared/context.js';
import { withEditingStyles } from './editing.styles.js';
import { isShortcut, KEY_STEP, trackResize } from './resize-gesture.js';

/** What a person can make a widget's height, in px. The least leaves a header and a line of content. */
const MIN_HEIGHT = 88;
const MAX_HEIGHT = 10_000;

const limited = (height: number): number => Math.round(Math.max(MIN_HEIGHT, Math.min(height, MAX_HEIGHT)));

const measure = (widget: Item): number => frameOf(elementOf(widget)).offsetHeight;

export function setHeight(context: Context, widget: Item, height: number | null): void {
  // Automatic needs saving only where it differs from the page's default.
  const automatic = widget.view!.defaults.height ? null : undefined;
  context.commit({
    kind: 'edit',
    item: widget,
    patch: { height: height === null ? automatic : limited(height) },
  });
}

export function resizeBy(context: Context, widget: Item, distance: number): void {
  setHeight(context, widget, measure(widget) + distance);
}

/** A widget's lower edge. */
export function heightResizer(context: Context, widget: Item): TemplateResult {
  const height = widget.shown('height');
  const { messages } = context;

  const pressed = (press: PointerEvent): void => {
    if (press.button) return;
    const frame = frameOf(elementOf(widget));
    const { height: painted } = frame.style;
    const start = measure(widget);
    trackResize(context.board, press, {
      preview({ y }) {
        frame.toggleAttribute('data-resizing', true);
        frame.style.height = `${limited(start + y)}px`;
      },
      end(offset) {
        frame.removeAttribute('data-resizing');
        frame.style.height = painted;
        if (offset && Math.abs(offset.y) >= 1) setHeight(context, widget, start + offset.y);
      },
    });
  };
  const keyDown = (event: KeyboardEvent): void => {
    if (isShortcut(event)) return;
    const step = KEY_STEP * (event.shiftKey ? 4 : 1);
    const distance = { ArrowUp: -step, ArrowDown: step, Home: -Infinity }[event.key];
    if (!distance && event.key !== 'Enter') return;
    event.preventDefault();
    if (distance) resizeBy(context, widget, distance);
    else setHeight(context, widget, null);
  };

  withEditingStyles(widget);
  return html`<div
    class="edge resizer"
    part="resizer"
    role="separator"
    tabindex="0"
    aria-label=${messages.resizeItem(context.nameOf(widget))}
    aria-valuemin="0"
    aria-valuemax=${MAX_HEIGHT}
    aria-valuenow=${height ?? 0}
    aria-valuetext=${height ? `${height}px` : messages.automaticHeight}
    @pointerdown=${pressed}
    @dblclick=${() => setHeight(context, widget, null)}
    @keydown=${keyDown}
  ></div>`;
}
