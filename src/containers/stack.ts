import { elementOf, frameOf, requireView } from '../markup/binding.js';
import type { StaticChildren } from '../markup/markup.js';
import type { Item } from '../model/item.js';
import type { Point } from '../platform/point.js';
import { screenBoxOf } from '../platform/screen-pixels.js';
import { partitionPoint } from '../primitives/partition-point.js';
import type { SizedWidget } from './column-layout.js';
import type {
  Axis,
  ContainerGeometry,
  ContainerView,
  LiftedItem,
  Placeholder,
  RestingBox,
  Room,
  Slide,
  Sign,
} from './geometry.js';
import { boxOf, countPassed, givenHeightOf, itemsAreaOf, nearestTo } from './measure.js';

/** Children one above another: a column's widgets, or the rows of a page or a dashboard. */
export class StackGeometry implements ContainerGeometry {
  readonly axes: Axis[] = ['block'];

  readonly #view: ContainerView;

  constructor(view: ContainerView) {
    this.#view = view;
  }

  childAt(point: Point, boxOf: RestingBox): Item | undefined {
    const { siblings } = this.#view;
    const index = partitionPoint(siblings, (sibling) => boxOf(sibling).bottom < point.y);
    return nearestTo(point, siblings.slice(Math.max(0, index - 1), index + 1), boxOf);
  }

  indexAt(point: Point, boxOf: RestingBox, lastIndex?: number): number {
    const isPassed = (sibling: Item): boolean => {
      const { y, height } = boxOf(sibling);
      return y + height / 2 < point.y;
    };
    return countPassed(this.#view.siblings, isPassed, lastIndex);
  }

  roomFor(lifted: LiftedItem): Room | undefined {
    const { container, startIndex } = this.#view;
    const height = this.#heightOf(lifted) + lifted.gap;
    return startIndex === undefined ? { item: container, parent: itemsAreaOf(container), height } : undefined;
  }

  placeholderAt(lifted: LiftedItem, index: number): Placeholder {
    const { container, siblings, startIndex = Infinity } = this.#view;
    const { gap, spacer } = lifted;
    const height = this.#heightOf(lifted);
    const { x, y, width } = screenBoxOf(itemsAreaOf(container));
    let top: number;
    if (index === startIndex) top = screenBoxOf(spacer).top;
    else if (index > startIndex) top = boxOf(siblings[index - 1]).bottom - height;
    else if (siblings[index]) top = boxOf(siblings[index]).top;
    else if (index) top = boxOf(siblings[index - 1]).bottom + gap;
    else top = Math.max(y, ...(this.#staticChildren?.above ?? []).map((title) => screenBoxOf(title).bottom));
    return { box: new DOMRect(x, top, width, height) };
  }

  /** Siblings that are off screen do not slide, so a long column costs no more than a short one. */
  slidesAt(lifted: LiftedItem, index = Infinity): Map<Element, Slide> {
    const { siblings, startIndex = Infinity } = this.#view;
    const distance = this.#heightOf(lifted) + lifted.gap;
    const offsetAt = (position: number): Point => ({
      x: 0,
      y: distance * (Number(position >= index) - Number(position >= startIndex)),
    });
    const first = partitionPoint(siblings, (sibling) => boxOf(sibling).bottom < -distance);
    const end = partitionPoint(siblings, (sibling) => boxOf(sibling).top < innerHeight + distance);

    const offsets = new Map<Element, Point>();
    for (let position = first; position < end; position++) {
      // A sibling that was added a moment ago has not rendered its frame yet.
      requireView(siblings[position]).flush();
      offsets.set(frameOf(elementOf(siblings[position])), offsetAt(position));
    }
    if (end === siblings.length)
      for (const footer of this.#staticChildren?.below ?? []) offsets.set(footer, offsetAt(end));
    return offsets;
  }

  heightFreedBy({ height, gap }: LiftedItem): number {
    return height + gap;
  }

  step(index: number, axis: Axis, sign: Sign): number | undefined {
    return axis === 'block' ? index + sign : undefined;
  }

  /** A widget that comes from a grid is no longer stretched here, and one with an aspect ratio follows the width. */
  #heightOf({ height, isStretched, heightAt, scale }: LiftedItem): number {
    const { container, item, startIndex, mode } = this.#view;
    if (startIndex !== undefined || !(isStretched || elementOf<SizedWidget>(item).aspectRatio)) return height;
    const givenHeight = givenHeightOf(item, mode);
    return givenHeight ? givenHeight * scale.y : heightAt(screenBoxOf(itemsAreaOf(container)).width);
  }

  get #staticChildren(): StaticChildren | undefined {
    const { container } = this.#view;
    return requireView(container).owner?.markup.staticChildrenOf(container);
  }
}
