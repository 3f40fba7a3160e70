/** How a widget from elsewhere fits into a free grid. */

import { elementOf, frameOf } from '../markup/binding.js';
import { placeFreely } from '../model/free-grid/place.js';
import { saveOrder } from '../model/free-grid/save.js';
import { settle } from '../model/free-grid/settle.js';
import { widthOf } from '../model/grid/cell.js';
import type { Item } from '../model/item.js';
import { canResize, isMoveLocked } from '../model/locks.js';
import type { Tree } from '../model/tree.js';
import { colspanOf, type SizedWidget } from './column-layout.js';
import { leastSpanOf, placedIn, unscaledHeightOf, type FreeEntry, type FreeLayout } from './free-layout.js';
import { naturalHeightsAt } from './measure.js';

// Estimates for a widget that is not on the page yet, in px.
const UNKNOWN_HEIGHT = 120;
const HEADER_HEIGHT = 41;

/** A widget is widened to its `min-width`, or the whole grid would break into lines. */
function spanOnArrival(widget: Item, layout: FreeLayout): number {
  const { maxColspan } = elementOf<SizedWidget>(widget);
  const leastSpan = canResize(widget) ? Math.min(leastSpanOf(widget, layout), maxColspan ?? Infinity) : 1;
  return Math.max(colspanOf(widget, layout.tracks), leastSpan);
}

/** The size that a widget will have. */
export function newEntryFor(item: Item, layout: FreeLayout): FreeEntry & { colspan: number } {
  const colspan = spanOnArrival(item, layout);
  const width = widthOf({ start: 0, end: colspan / layout.tracks }, layout);
  const height = layout.fillHeight === undefined ? heightAt(item, width) : unscaledHeightOf(item);
  return { item, colspan, height };
}

function heightAt(widget: Item, width: number): number {
  const element = elementOf<SizedWidget & { hasUpdated: boolean }>(widget);
  const measured = element.hasUpdated && naturalHeightsAt(new Map([[frameOf(element), width]]))[0];
  const { aspectRatio, height, minHeight, maxHeight } = element;
  const asked = aspectRatio ? width / aspectRatio + HEADER_HEIGHT : (height ?? UNKNOWN_HEIGHT);
  return measured || Math.max(Math.min(asked, maxHeight ?? Infinity), minHeight ?? 0);
}

/** Call in the change that has put a widget in the grid. With `sorts`, the order ends as the eye reads it. */
export function fitIn(tree: Tree, widget: Item, layout: FreeLayout, sorts: boolean): void {
  const heights = new Map(layout.entries.map(({ item, height }) => [item, height]));
  const colspan = heights.has(widget) ? 0 : spanOnArrival(widget, layout);
  if (colspan > colspanOf(widget, layout.tracks)) tree.patch(widget, { colspan });
  if (!sorts) return;

  // In a batch, the grid has not shown the earlier changes yet.
  const entries = widget.container.visibleChildren.map((item) => ({
    item,
    colstart: item.value('colstart'),
    colspan: colspanOf(item, layout.tracks),
    height: heights.get(item) ?? newEntryFor(item, layout).height,
    isLocked: isMoveLocked(item),
  }));
  saveOrder(
    tree,
    widget.container,
    settle(placedIn({ entries, boxes: placeFreely(entries, layout) }), layout),
  );
}
