import type { Point } from '../../platform/point.js';
import { AXES, offsetOf, overrideStyle, rangeOf, scrollersAround, scrollScaleOf } from './scrollers.js';

/**
 * Measures how far an element has been scrolled during a resize. The browser also scrolls because of the resize
 * itself. That must not count, or each step would cause a further one.
 */
export class ScrollDistance {
  readonly #offsets = new Map<Element, Point>();
  readonly #distance: Point = { x: 0, y: 0 };

  constructor(element: Element, signal: AbortSignal) {
    for (const scroller of scrollersAround(element)) {
      this.#offsets.set(scroller, { x: offsetOf(scroller, 'x'), y: offsetOf(scroller, 'y') });
      // The browser would scroll to keep what is below the resized widget in its place.
      overrideStyle(scroller, { overflowAnchor: 'none' }, signal);
    }
  }

  /** In screen px, since the start. */
  measure(): Point {
    for (const [scroller, last] of this.#offsets) {
      for (const axis of AXES) {
        const offset = offsetOf(scroller, axis);
        if (offset === last[axis]) continue;
        // A scroller that has moved back, but is still at its end, was moved by its content shrinking.
        const hasShrunk =
          Math.abs(offset) < Math.abs(last[axis]) && Math.abs(offset) > rangeOf(scroller, axis) - 1;
        if (!hasShrunk) this.#distance[axis] += (offset - last[axis]) * scrollScaleOf(scroller, axis);
        last[axis] = offset;
      }
    }
    return { ...this.#distance };
  }
}
