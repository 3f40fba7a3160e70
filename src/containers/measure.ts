/** Measurements that the geometries share. */

import { elementOf, requireView } from '../markup/binding.js';
import type { Cell } from '../model/grid/cell.js';
import type { Item } from '../model/item.js';
import { rememberScroll } from '../platform/remember-scroll.js';
import { distanceTo, type Point } from '../platform/point.js';
import { screenBoxOf } from '../platform/screen-pixels.js';
import { queryShadow } from '../platform/shadow.js';
import { partitionPoint } from '../primitives/partition-point.js';
import { heightIn, type LayoutMode, type SizedWidget } from './column-layout.js';
import type { RestingBox } from './geometry.js';

export const boxOf = (item: Item): DOMRect => screenBoxOf(elementOf(item));

/** The element in a container's shadow root that lays its items out. */
export const itemsAreaOf = (container: Item): HTMLElement => queryShadow(elementOf(container), '.items');

/** The width of a column's CSS grid and the gap between its lines, in CSS px. */
export function contentSizeOf(column: Item): { width: number; gap: number } {
  const { width, rowGap } = getComputedStyle(itemsAreaOf(column));
  return { width: parseFloat(width) || 0, gap: parseFloat(rowGap) || 0 };
}

/**
 * The height, in CSS px, that a widget would ask for in a cell, or with none in a stack, if it is given one there.
 * Measuring could not tell that, since it may differ from one cell to another.
 */
export function givenHeightOf(widget: Item, mode: LayoutMode, cell?: Cell, gap = 0): number | undefined {
  const { minHeight, collapsed } = elementOf<SizedWidget>(widget);
  const view = requireView(widget);
  const height = collapsed ? 0 : heightIn(view, mode, cell, gap);
  // No height applies while the edit panel is open.
  return height && !view.editPanel ? Math.max(height, minHeight ?? 0) : undefined;
}

/** Measures a column's widgets unstretched. The lines keep their heights, so nothing scrolls and no observer fires. */
export function withoutStretch<Result>(column: Item, measure: () => Result): Result {
  const { style } = itemsAreaOf(column);
  style.alignItems = 'start';
  const result = measure();
  style.alignItems = '';
  return result;
}

/**
 * As `rememberScroll`, for some items' frames. A frame that is skipped has never been on screen, so it is not
 * scrolled.
 */
export function rememberScrollIn(frames: Element[]): () => void {
  const restorers = frames
    .filter((frame) => !frame.matches('.skipped'))
    .map((frame) => rememberScroll((frame.getRootNode() as ShadowRoot).host));
  return () => restorers.forEach((restore) => restore());
}

/**
 * The heights that frames would have at other widths if nothing stretched them, all in CSS px. They are resized and
 * restored within one task, so no observer sees it.
 */
export function naturalHeightsAt(widths: Map<HTMLElement, number>): number[] {
  const frames = [...widths.keys()];
  const restoreScroll = rememberScrollIn(frames);
  const styles = frames.map(({ style }) => style.cssText);
  for (const [{ style }, width] of widths) {
    style.minHeight = '';
    // A preview sizes frames by animations, which only `important` overrides.
    style.cssText += `width:${width}px!important;height:auto!important;padding-bottom:0!important`;
  }
  const heights = frames.map((frame) => parseFloat(getComputedStyle(frame).height));
  frames.forEach(({ style }, index) => (style.cssText = styles[index]));
  restoreScroll();
  return heights;
}

export const nearestTo = (point: Point, items: Item[], boxOf: RestingBox): Item | undefined =>
  items
    .map((item) => ({ item, distance: distanceTo(boxOf(item), point) }))
    .sort((a, b) => a.distance - b.distance)[0]?.item;

/** How many siblings come before the pointer. Most pointer moves change nothing, which two boxes are enough to show. */
export function countPassed(
  siblings: Item[],
  isPassed: (sibling: Item, index: number) => boolean,
  lastCount?: number,
): number {
  if (lastCount !== undefined) {
    const [before, after] = [siblings[lastCount - 1], siblings[lastCount]];
    if ((!before || isPassed(before, lastCount - 1)) && !(after && isPassed(after, lastCount)))
      return lastCount;
  }
  return partitionPoint(siblings, isPassed);
}
