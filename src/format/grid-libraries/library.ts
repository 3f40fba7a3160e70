/** A saved item, in cells. */
export interface Box {
  id: string;
  x: number;
  y: number;
  w: number;
  h: number;
  /** Whether it has no position, and the library chooses one. */
  isUnplaced: boolean;
  /** react-grid-layout's `static`: the others make way for it. */
  isStatic: boolean;
  minW?: number;
  minH?: number;
  maxW?: number;
  maxH?: number;
}

/** How a library shows what it has saved. */
export interface GridLibrary {
  /** Gives each box the size and the place that the library would, so that none overlap. Gaps may remain. */
  arrange(boxes: Box[], columns: number): void;
  /** The space between two items, one above the other, for a `margin` as the library takes it. Both are in px. */
  gapOf(margins: number[]): number;
  /** The height in px of an item that is `cells` tall. */
  heightOf(cells: number, rowHeight: number, gap: number): number;
}

/** Both libraries have the same. */
export const DEFAULT_MARGIN = 10;

/** Two boxes with an infinite `y` give NaN, and so are compared by `x`. */
export const inReadingOrder = (a: Box, b: Box): number => a.y - b.y || a.x - b.x;

export const sharesColumns = (a: Box, b: Box): boolean => a.x < b.x + b.w && b.x < a.x + a.w;

export const overlap = (a: Box, b: Box): boolean =>
  a !== b && sharesColumns(a, b) && a.y < b.y + b.h && b.y < a.y + a.h;

export const bottomOf = (boxes: Box[]): number =>
  boxes.reduce((lowest, { y, h }) => Math.max(lowest, y + h), 0);

export function keepInside(box: Box, columns: number): void {
  box.w = Math.min(box.w, columns);
  box.x = Math.max(0, Math.min(box.x, columns - box.w));
}

/** Moves a box down to the first place where it overlaps none of the others. */
export function moveClearOf(box: Box, others: Box[]): void {
  for (let other; (other = others.find((other) => overlap(box, other)));) box.y = other.y + other.h;
}

/** Rests each box on those above it, as a free grid will, and sorts the boxes as the eye then reads them. */
export function closeGaps(boxes: Box[], columns: number): void {
  const tops = Array<number>(columns).fill(0);
  for (const box of boxes.sort(inReadingOrder)) {
    box.y = Math.max(...tops.slice(box.x, box.x + box.w));
    tops.fill(box.y + box.h, box.x, box.x + box.w);
  }
  boxes.sort(inReadingOrder);
}
