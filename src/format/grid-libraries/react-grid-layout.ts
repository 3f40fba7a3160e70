import {
  bottomOf,
  inReadingOrder,
  keepInside,
  moveClearOf,
  overlap,
  sharesColumns,
  type Box,
  type GridLibrary,
} from './library.js';

/**
 * As its default, vertical compaction does. Apps use `y: -1` to put an item first, and so it does here, although the
 * component of release 2.4 reads that as 0.
 */
export const reactGridLayout: GridLibrary = {
  arrange(boxes, columns) {
    const statics = boxes.filter(({ isStatic }) => isStatic);
    const seen = [...statics];
    for (const box of boxes) keepInside(box, columns);
    const isLast = ({ y, isUnplaced }: Box): number => Number(isUnplaced && y === Infinity);
    for (const box of boxes.toSorted((a, b) => isLast(a) - isLast(b))) {
      if (box.y === Infinity) box.y = bottomOf(seen.filter(({ y }) => y < Infinity));
      if (box.isStatic) moveClearOf(box, seen);
      else seen.push(box);
    }
    compact(boxes.sort(inReadingOrder), statics);
  },

  // Its margin is between the cells, and is written as `[x, y]`.
  gapOf: ([x, y = x]) => y,
  heightOf: (cells, rowHeight, gap) => cells * rowHeight + (cells - 1) * gap,
};

function compact(sorted: Box[], statics: Box[]): void {
  /** The later boxes that it would run into are pushed ahead of it, so that they stay below it. */
  const pushDown = (index: number, y: number): void => {
    const box = sorted[index];
    box.y++;
    for (let later = index + 1; later < sorted.length; later++) {
      const other = sorted[later];
      if (!statics.length && other.y > box.y + box.h) break;
      if (!other.isStatic && overlap(box, other)) pushDown(later, y + box.h);
    }
    box.y = y;
  };

  const placed = [...statics];
  sorted.forEach((box, index) => {
    if (box.isStatic) return;
    const firstInTheWay = (): Box | undefined => placed.find((other) => overlap(box, other));
    box.y = Math.max(0, Math.min(box.y, bottomOf(placed)));
    if (!firstInTheWay())
      box.y = bottomOf(placed.filter((other) => sharesColumns(box, other) && other.y < box.y));
    for (let other; (other = firstInTheWay());) pushDown(index, other.y + other.h);
    placed.push(box);
  });
}
