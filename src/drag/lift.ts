import { frameOf } from '../dom/flat-tree.js';
import { focusedElement } from '../dom/move-intact.js';
import type { Point } from './point.js';

/** Where an item's frame rests. It may still be gliding there from its last drop. */
export function boxToLift(element: Element): DOMRect {
  const frame = frameOf(element);
  for (const glide of frame.getAnimations()) glide.finish();
  return frame.getBoundingClientRect();
}

/**
 * Raises an item's own frame into the top layer, where no ancestor can clip it or cover it. It stays where it
 * is in the DOM and keeps its size, so its content notices nothing.
 */
export class Lift {
  readonly #frame: HTMLElement;
  readonly #grabbedAt: Point;

  constructor(frame: HTMLElement, { x, y, width, height }: DOMRect, grabbedAt: Point) {
    this.#frame = frame;
    this.#grabbedAt = grabbedAt;
    this.#setBox([x, y, width, height].map((length) => `${length}px`));

    // Showing a popover focuses any `autofocus` field inside it.
    const focused = focusedElement();
    frame.popover = 'manual';
    frame.showPopover();
    if (focusedElement() === focused) return;
    if (focused) focused.focus({ preventScroll: true });
    else focusedElement()?.blur();
  }

  follow({ x, y }: Point): void {
    this.#frame.style.translate = `${x - this.#grabbedAt.x}px ${y - this.#grabbedAt.y}px`;
  }

  lower(): void {
    this.#frame.popover = null;
    this.#frame.style.translate = '';
    this.#setBox(['', '', '', '']);
  }

  // `min-height`, since `height` belongs to the widget.
  #setBox([left, top, width, minHeight]: string[]): void {
    Object.assign(this.#frame.style, { left, top, width, minHeight });
  }
}
