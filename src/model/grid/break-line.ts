/** What a line of a grid becomes on a narrow screen. */

import { widthOf, type Cell, type GridOptions, type Spans } from './cell.js';

/** In a grid narrower than this, in px, a widget needs its share of this width. */
export const NARROW_GRID = 600;
/** The least width that a widget needs in such a grid, in px. */
const NARROW_WIDGET = 120;

/** The width below which a widget is too narrow, in px, less a little for rounding. */
export function requiredWidth({ colspan, minWidth }: Spans<number>, { tracks, width }: GridOptions): number {
  const share = width < NARROW_GRID ? Math.max(NARROW_WIDGET, (NARROW_GRID * colspan) / tracks) : 0;
  return (minWidth || share) - 0.01;
}

/** In a grid at least this wide, in px, no widget is too narrow. It is unknown if any widget has a `min-width`. */
export const unbrokenWidthOf = (widgets: Spans[]): number =>
  widgets.some(({ minWidth }) => minWidth) ? Infinity : NARROW_GRID;

interface Split {
  lines: Cell[][];
  /** The sum of the squares of the lines' span totals, which is least when the totals are most even. */
  cost: number;
}

/**
 * Breaks a line into the fewest lines that fit. Their counts differ by at most one, and each fills the width. Of
 * such breaks it takes the one with the most even span totals, and then the one whose longer lines come first.
 */
export function breakLine(spans: Spans<number>[], options: GridOptions): Cell[] {
  const known = new Map<string, Split | undefined>();

  /** The best way to put the widgets from `first` on in `lineCount` lines. */
  const split = (first: number, lineCount: number): Split | undefined => {
    if (!lineCount) return { lines: [], cost: 0 };
    const key = `${first} ${lineCount}`;
    if (known.has(key)) return known.get(key);
    const average = (spans.length - first) / lineCount;
    let best: Split | undefined;
    for (const count of new Set([Math.ceil(average), Math.floor(average)])) {
      const widgets = spans.slice(first, first + count);
      const line = fitOnOneLine(widgets, options);
      const rest = line && split(first + count, lineCount - 1);
      if (!rest) continue;
      const cost = totalOf(widgets) ** 2 + rest.cost;
      if (!best || cost < best.cost) best = { lines: [line, ...rest.lines], cost };
    }
    known.set(key, best);
    return best;
  };

  // One widget on each line always fits.
  for (let lineCount = 1; ; lineCount++) {
    const best = split(0, lineCount);
    if (best) return best.lines.flatMap((cells, line) => cells.map((cell) => ({ ...cell, line })));
  }
}

const totalOf = (spans: Spans<number>[]): number => spans.reduce((sum, { colspan }) => sum + colspan, 0);

/** Shares the whole width in proportion to the spans. Returns nothing if that leaves a widget too narrow. */
function fitOnOneLine(spans: Spans<number>[], options: GridOptions): Cell[] | undefined {
  const total = totalOf(spans);
  let used = 0;
  const cells = spans.map(({ colspan }) => ({
    line: 0,
    rowspan: 1,
    start: used / total,
    end: (used += colspan) / total,
  }));
  const fits = cells.every((cell, index) => widthOf(cell, options) >= requiredWidth(spans[index], options));
  return fits || spans.length === 1 ? cells : undefined;
}
