import { inReadingOrder, keepInside, moveClearOf, type Box, type GridLibrary } from './library.js';

/** As `load()` does in gridstack 14: each item goes below any earlier one that is in its way. */
export const gridstack: GridLibrary = {
  arrange(boxes, columns) {
    const placed: Box[] = [];
    for (const box of boxes.sort(inReadingOrder)) {
      box.w = Math.max(Math.min(box.w, box.maxW ?? Infinity), box.minW ?? 1);
      box.h = Math.max(Math.min(box.h, box.maxH ?? Infinity), box.minH ?? 1);
      box.y = Math.max(0, box.y);
      keepInside(box, columns);
      if (box.isUnplaced) Object.assign(box, firstFreePlace(box, placed, columns));
      else moveClearOf(box, placed);
      placed.push(box);
    }
  },

  // Its margin is inside each item's cells, and is written as in CSS.
  gapOf: ([top, , bottom = top]) => top + bottom,
  heightOf: (cells, rowHeight, gap) => cells * rowHeight - gap,
};

function firstFreePlace(box: Box, placed: Box[], columns: number): Box {
  const candidates = Array.from({ length: columns - box.w + 1 }, (_, x) => ({ ...box, x, y: 0 }));
  for (const candidate of candidates) moveClearOf(candidate, placed);
  return candidates.sort(inReadingOrder)[0];
}
