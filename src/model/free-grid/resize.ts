import { LEVEL, sharesTracks, type FreeBox, type FreeGridOptions } from './place.js';
import { countLeadingLocked, inReadingOrder, restack, type Movable, type Placed } from './settle.js';

/**
 * The order in which a widget can take other tracks without sinking: whatever is in the way goes below it. There is
 * none if that would push a widget which is locked at the start of the order.
 */
export function withTracks<Widget extends Movable>(
  placed: Placed<Widget>[],
  resized: Placed<Widget>,
  tracks: Pick<FreeBox, 'start' | 'end'>,
  { gap }: FreeGridOptions,
): Placed<Widget>[] | undefined {
  const all = inReadingOrder(placed);
  const index = all.indexOf(resized);
  const box = { ...resized.box, ...tracks };
  const staying: Placed<Widget>[] = [];
  const pushed: Placed<Widget>[] = [];
  for (const other of all.slice(0, index)) {
    const isInTheWay = sharesTracks(other.box, box) && other.box.bottom + gap > box.top + LEVEL;
    const isPushed = isInTheWay || pushed.some((above) => sharesTracks(above.box, other.box));
    (isPushed ? pushed : staying).push(other);
  }
  if (pushed.length && all.indexOf(pushed[0]) < countLeadingLocked(placed)) return undefined;
  return [...staying, { widget: resized.widget, box }, ...pushed, ...all.slice(index + 1)];
}

/** The heights at which a widget would end level with another. Those below it move with it, and do not count. */
export function levelHeights<Widget extends Movable>(
  placed: Placed<Widget>[],
  widget: Widget,
  options: FreeGridOptions,
): number[] {
  const index = placed.findIndex((other) => other.widget === widget);
  const endless = { widget, box: { ...placed[index].box, bottom: Infinity } };
  const boxes = restack(placed.with(index, endless), options).map(({ box }) => box);
  return boxes
    .map(({ bottom }) => bottom - boxes[index].top)
    .filter((height) => height > 0 && height < Infinity);
}
