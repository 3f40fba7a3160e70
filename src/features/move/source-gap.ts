import type { DropZones } from '../../containers/drop-zones.js';
import type { LiftedItem } from '../../containers/geometry.js';
import { boxOf, itemsAreaOf } from '../../containers/measure.js';
import type { DropTarget } from '../../model/drop-targets.js';
import type { Item } from '../../model/item.js';
import type { Point } from '../../platform/point.js';

/** In screen px. A hand that trembles moves less. */
const TURN_DISTANCE = 8;

/**
 * A widget's column gets shorter when it leaves, and all that is below moves up. So while the target is below that
 * column, the preview closes the gap too, and the widget lands where its placeholder was.
 */
export class SourceGap {
  /** The element that has been given a negative margin. */
  #shortened?: HTMLElement;
  /** How far below its aim the pointer is, in screen px, because what it aimed at has moved up. */
  #lag = 0;
  /** The furthest that the pointer has gone, away from its aim, since then. */
  #furthest?: number;

  /** With no target, the widget would go back. */
  update(zones: DropZones, lifted: LiftedItem, target: DropTarget | undefined): void {
    const column = zones.start?.container;
    if (column?.kind !== 'column') return;
    const isBelow = !!target && boxOf(target.container).top >= boxOf(column).bottom - 1;
    if (isBelow !== !!this.#shortened) {
      const row = column.container;
      const before = boxOf(row).bottom;
      if (isBelow) this.#close(column, zones.geometryOf(column).heightFreedBy?.(lifted) ?? 0, lifted.scale.y);
      else this.open();
      this.#lag += before - boxOf(row).bottom;
      this.#furthest = undefined;
    }
    if (target && !isBelow) this.resetAim();
  }

  open(): void {
    if (this.#shortened) this.#shortened.style.marginBottom = '';
    this.#shortened = undefined;
  }

  /**
   * The point to find the target by. A pointer that is on its way to something still aims at where that was, so the
   * point is offset. Once the pointer turns back to follow it, it aims at what it is over.
   */
  aim({ x, y }: Point): Point {
    const sign = Math.sign(this.#lag);
    const furthest = (this.#furthest = Math.max(sign * y, this.#furthest ?? -Infinity));
    if (!sign || furthest - sign * y >= TURN_DISTANCE) this.resetAim();
    return { x, y: y - this.#lag };
  }

  resetAim(): void {
    this.#lag = 0;
    this.#furthest = undefined;
  }

  #close(column: Item, height: number, scale: number): void {
    const stack = (this.#shortened = itemsAreaOf(column).parentElement as HTMLElement);
    const margin = parseFloat(getComputedStyle(stack).marginBottom);
    const before = boxOf(column).height;
    stack.style.marginBottom = `${margin - height / scale}px`;
    // A taller column beside it may keep the row from shrinking that much. A stretched one would grow into the rest.
    stack.style.marginBottom = `${margin - (before - boxOf(column).height) / scale}px`;
  }
}
