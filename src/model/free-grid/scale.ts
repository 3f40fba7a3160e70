import { bottomOf, placeFreely, type FreeBox, type FreeGridOptions, type FreeWidget } from './place.js';

export interface ScalableWidget extends FreeWidget {
  /** The heights between which it is scaled, in px. */
  least: number;
  most: number;
}

/** Each round halves the range in which the factor lies. */
const ROUNDS = 32;

/** A height is scaled with its gap, so that a tall widget stays level with several short ones beside it. */
export const scaled = (height: number, factor: number, gap: number): number => (height + gap) * factor - gap;

/**
 * Scales all heights by one factor, so that the grid is `height` px tall if the widgets' limits allow. The gaps keep
 * their size, and the widgets their tracks.
 */
export function placeScaled(widgets: ScalableWidget[], options: FreeGridOptions, height: number): FreeBox[] {
  const boxes = placeFreely(widgets, options);
  const scaledBy = (factor: number): FreeBox[] =>
    placeFreely(
      widgets.map(({ colspan, height, least, most }, index) => ({
        colstart: boxes[index].start + 1,
        colspan,
        height: Math.max(least, Math.min(scaled(height, factor, options.gap), most)),
      })),
      options,
    );

  let [fits, tooLarge] = [0, height];
  for (let round = 0; round < ROUNDS && height; round++) {
    const factor = (fits + tooLarge) / 2;
    if (bottomOf(scaledBy(factor)) <= height) fits = factor;
    else tooLarge = factor;
  }
  return scaledBy(fits);
}
