/** What every gesture in a free grid ends with: the order that the eye reads, and no widget moved sideways. */

import { FreePlacer, placeFreely, type FreeBox, type FreeGridOptions, type FreeWidget } from './place.js';

export interface Movable extends FreeWidget {
  /** Whether it has `no-move`. It then keeps its tracks, and at the start of the order its position too. */
  isLocked?: boolean;
}

/** A widget with the box that it is shown in, or is meant to be. */
export interface Placed<Widget extends Movable> {
  widget: Widget;
  box: FreeBox;
}

/** A widget that asks for a box's tracks and height. */
export const askingFor = ({ start, end, top, bottom }: FreeBox): FreeWidget => ({
  colstart: start + 1,
  colspan: end - start,
  height: bottom - top,
});

/** How many widgets at the start of the order are locked. Nothing can go before these. */
export function countLeadingLocked(placed: Placed<Movable>[]): number {
  const index = placed.findIndex(({ widget }) => !widget.isLocked);
  return index < 0 ? placed.length : index;
}

/** Sorts by top, and then by start. That moves no widget, since those that share a track keep their order. */
export function inReadingOrder<Widget extends Movable>(
  placed: Placed<Widget>[],
  lockedCount = countLeadingLocked(placed),
): Placed<Widget>[] {
  const sorted = placed
    .slice(lockedCount)
    .sort(({ box: a }, { box: b }) => Math.round(a.top) - Math.round(b.top) || a.start - b.start);
  return [...placed.slice(0, lockedCount), ...sorted];
}

/** Lets widgets rise or sink to where their order puts them, on the tracks of their boxes. */
export function restack<Widget extends Movable>(
  placed: Placed<Widget>[],
  options: FreeGridOptions,
): Placed<Widget>[] {
  const boxes = placeFreely(
    placed.map(({ box }) => askingFor(box)),
    options,
  );
  return placed.map(({ widget }, index) => ({ widget, box: boxes[index] }));
}

/**
 * The widgets as they are to be saved. One gets a new `colstart` only if it would otherwise leave the tracks of its
 * box, so the others still follow their defaults.
 */
export function settle<Widget extends Movable>(placed: Placed<Widget>[], options: FreeGridOptions): Widget[] {
  const placer = new FreePlacer(options);
  return inReadingOrder(restack(placed, options)).map(({ widget, box }) => {
    const stays = placer.boxFor(widget).start === box.start;
    const settled = stays ? widget : { ...widget, colstart: box.start + 1 };
    placer.add(settled);
    return settled;
  });
}
