import { elementOf } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { flatContains } from '../../platform/flat-tree.js';
import type { Point } from '../../platform/point.js';
import { screenBoxOf } from '../../platform/screen-pixels.js';
import type { DragOptions } from '../move/options.js';
import { AXES, extentOf, visibleExtentOf, type ScreenAxis } from '../scrolling/scrollers.js';

/** Applies `axis` and `containment` to one drag. All positions are in screen px. */
export class DragLimits {
  readonly #axis: DragOptions['axis'];
  readonly #bounds?: Element;
  /** Set for bounds that are a part of the dashboard: their box at the start, before a preview made them grow. */
  readonly #restingBounds?: DOMRect;
  readonly #box: DOMRect;
  readonly #grabbedAt: Point;

  /** `box` is the item's as it is lifted. */
  constructor(dashboard: Element, item: Item, options: DragOptions, box: DOMRect, grabbedAt: Point) {
    this.#box = box;
    this.#grabbedAt = grabbedAt;
    // The limits do not apply to a widget from outside, since they could keep it from reaching the dashboard.
    const { axis, containment } = item.isInLayout ? options : {};
    this.#axis = axis;
    if (containment === 'dashboard') this.#bounds = dashboard;
    else if (containment === 'parent') this.#bounds = elementOf(item.container);
    else if (containment?.checkVisibility()) this.#bounds = containment;
    if (this.#bounds && this.#bounds !== dashboard && flatContains(dashboard, this.#bounds))
      this.#restingBounds = screenBoxOf(this.#bounds);
  }

  /** The point that chooses the target. It can go anywhere in the bounds, even where a large item cannot. */
  aim(pointer: Point): Point {
    const bounds = this.#bounds && screenBoxOf(this.#bounds);
    if (bounds && this.#restingBounds) bounds.height = this.#restingBounds.height;
    return this.#limit(pointer, bounds, () => [1, 1]);
  }

  /** The point that the item follows, so that all of it stays within the bounds. */
  follow(pointer: Point): Point {
    return this.#limit(pointer, this.#bounds && screenBoxOf(this.#bounds), (axis) => {
      const [start, end] = extentOf(this.#box, axis);
      return [this.#grabbedAt[axis] - start, end - this.#grabbedAt[axis]];
    });
  }

  /** Bounds that are a part of the dashboard also rule out the containers beside them, however near those are. */
  readonly canEnter = (container: Item): boolean => {
    const bounds = this.#bounds;
    if (!bounds || !this.#restingBounds) return true;
    const element = elementOf(container);
    return flatContains(bounds, element) || flatContains(element, bounds);
  };

  /** Scrolling is of use only while it shows more of the bounds. */
  readonly wantsScroll = (axis: ScreenAxis, sign: number, scroller: Element): boolean => {
    const bounds = this.#bounds;
    if (this.#axis && this.#axis !== axis) return false;
    if (!bounds || flatContains(bounds, scroller)) return true;
    const side = Number(sign > 0);
    return sign * (extentOf(screenBoxOf(bounds), axis)[side] - visibleExtentOf(scroller, axis)[side]) > 0;
  };

  #limit(
    pointer: Point,
    bounds: DOMRect | undefined,
    marginsOn: (axis: ScreenAxis) => [before: number, after: number],
  ): Point {
    const [x, y] = AXES.map((axis) => {
      if (this.#axis && this.#axis !== axis) return this.#grabbedAt[axis];
      if (!bounds) return pointer[axis];
      const [start, end] = extentOf(bounds, axis);
      const [before, after] = marginsOn(axis);
      return Math.max(start + before, Math.min(pointer[axis], end - after));
    });
    return { x, y };
  }
}
