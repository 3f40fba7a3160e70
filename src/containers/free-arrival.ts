/** How a widget from elsewhere fits into a free grid. */

import { sameJson } from '../format/json.js';
import { elementOf, frameOf } from '../markup/binding.js';
import { placeFreely } from '../model/free-grid/place.js';
import { saveOrder } from '../model/free-grid/save.js';
import { settle } from '../model/free-grid/settle.js';
import { widthOf } from '../model/grid/cell.js';
import type { Item } from '../model/item.js';
import { isMoveLocked } from '../model/locks.js';
import type { Tree } from '../model/tree.js';
import { colspanOf, type SizedWidget } from './column-layout.js';
import { placedIn, spanOnArrival, unscaledHeightOf, type FreeEntry, type FreeLayout } from './free-layout.js';
import { naturalHeightsAt } from './measure.js';

// Estimates for a widget that is not on the page yet, in px.
const UNKNOWN_HEIGHT = 120;
const HEADER_HEIGHT = 41;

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

/**
 * Puts a column in the order that the eye reads, after a change with no plan of its own has put a widget in it. It does
 * nothing if no widget would move on screen, or if one is hidden, whose place that order might change.
 */
export function sortAfterArrival(tree: Tree, column: Item, layout: FreeLayout): void {
  const widgets = column.visibleChildren;
  if (widgets.length < column.children.length) return;
  const before = placedIn({ ...layout, boxes: placeFreely(layout.entries, layout) });
  const shown = new Map(before.map((placed) => [placed.widget.item, placed]));

  // In a batch, the grid has not shown the earlier changes yet.
  const entries = widgets.map((item) => ({
    item,
    colstart: item.value('colstart'),
    colspan: colspanOf(item, layout.tracks),
    height: (shown.get(item)?.widget ?? newEntryFor(item, layout)).height,
    isLocked: isMoveLocked(item),
  }));
  const placed = placedIn({ entries, boxes: placeFreely(entries, layout) });
  if (placed.some(({ widget, box }) => !sameJson(box, shown.get(widget.item)?.box)))
    saveOrder(tree, column, settle(placed, layout));
}
