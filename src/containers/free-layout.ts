/** A free grid as it is shown. Its display and its gestures both get their boxes here, and so cannot disagree. */

import { elementOf, frameOf } from '../markup/binding.js';
import type { FreePosition } from '../model/drop-targets.js';
import { placeFreely, sharesTracks, type FreeBox } from '../model/free-grid/place.js';
import { placeScaled } from '../model/free-grid/scale.js';
import type { Movable, Placed } from '../model/free-grid/settle.js';
import { widthOf, type GridOptions } from '../model/grid/cell.js';
import type { Item } from '../model/item.js';
import { canResize } from '../model/locks.js';
import { colspanOf, type SizedWidget } from './column-layout.js';

export interface FreeEntry extends Movable {
  item: Item;
}

export interface FreeLayout extends GridOptions {
  /** The visible widgets, in order. Under `fill` their heights are not yet scaled. */
  entries: FreeEntry[];
  boxes: FreeBox[];
  /** Under `fill`: the height that the grid is scaled to, in px. */
  fillHeight?: number;
}

/** Under `fill` the content does not count, so a widget with no `height` counts as this tall, in px. */
export const FILL_HEIGHT = 200;
/** The least that it is scaled to, in px: a header and a little of the body. */
const LEAST_FILL_HEIGHT = 66;

/** A widget's height before `fill` scales it. */
export function unscaledHeightOf(widget: Item): number {
  const element = elementOf<SizedWidget>(widget);
  if (!element.collapsed && !element.aspectRatio) return element.height ?? FILL_HEIGHT;
  return (element.shadowRoot?.firstElementChild && frameOf(element).offsetHeight) || LEAST_FILL_HEIGHT;
}

export function boxesFor(entries: FreeEntry[], layout: Omit<FreeLayout, 'entries' | 'boxes'>): FreeBox[] {
  if (layout.fillHeight === undefined) return placeFreely(entries, layout);
  const withLimits = entries.map((entry) => {
    const { collapsed, aspectRatio, minHeight, maxHeight } = elementOf<SizedWidget>(entry.item);
    return collapsed || aspectRatio
      ? { ...entry, least: entry.height, most: entry.height }
      : { ...entry, least: minHeight ?? LEAST_FILL_HEIGHT, most: maxHeight ?? Infinity };
  });
  return placeScaled(withLimits, layout, layout.fillHeight);
}

export const placedIn = ({ entries, boxes }: Pick<FreeLayout, 'entries' | 'boxes'>): Placed<FreeEntry>[] =>
  entries.map((widget, index) => ({ widget, box: boxes[index] }));

/** The fewest tracks that give a widget its `min-width`, or all of them. */
export function leastSpanOf(widget: Item, options: GridOptions): number {
  const { minWidth } = elementOf<SizedWidget>(widget);
  let span = 1;
  while (
    span < options.tracks &&
    widthOf({ start: 0, end: span / options.tracks }, options) < (minWidth ?? 0) - 0.01
  )
    span++;
  return span;
}

export function positionIn(layout: FreeLayout, index: number): FreePosition {
  const box = layout.boxes[index];
  const [lowest] = placedIn(layout)
    .slice(0, index)
    .filter((other) => sharesTracks(other.box, box))
    .sort((a, b) => b.box.bottom - a.box.bottom);
  return { first: box.start + 1, last: box.end, tracks: layout.tracks, under: lowest?.widget.item };
}

/** A widget from elsewhere is widened to its `min-width`, or the whole grid would break into lines. */
export function spanOnArrival(widget: Item, options: GridOptions): number {
  const { maxColspan } = elementOf<SizedWidget>(widget);
  const leastSpan = canResize(widget) ? Math.min(leastSpanOf(widget, options), maxColspan ?? Infinity) : 1;
  return Math.max(colspanOf(widget, options.tracks), leastSpan);
}
