/** Where a grid's widgets go. This is a pure function of their spans and the grid's width. */

import { MAX_ROWSPAN } from '../../format/sizes.js';
import { breakLine, requiredWidth } from './break-line.js';
import { fillLines } from './fill-lines.js';
import { widthOf, type Cell, type GridOptions, type Spans } from './cell.js';

/** The number of tracks that a widget takes. One that is too large is clamped. */
export const effectiveColspan = (
  colspan: number | null | undefined,
  tracks: number,
  maxColspan?: number | null,
): number => Math.min(colspan || (tracks > 6 ? Math.round(tracks / 3) : 1), tracks, maxColspan || tracks);

/** Returns one cell for each widget, in the same order. Every line has at least one cell that starts on it. */
export function layOutGrid(widgets: Partial<Spans>[], options: GridOptions): Cell[] {
  const spans = widgets.map(({ colspan, rowspan, minWidth, maxColspan }) => ({
    colspan: effectiveColspan(colspan, options.tracks, maxColspan),
    rowspan: Math.min(rowspan || 1, MAX_ROWSPAN),
    minWidth,
    maxColspan,
  }));
  const filled = fillLines(spans, options);
  const cells: Cell[] = [];
  let nextLine = 0;

  for (const band of bandsOf(filled)) {
    const firstLine = filled[band[0][0]].line;
    const indexes = band.flat();
    const isTooNarrow = (index: number): boolean =>
      widthOf(filled[index], options) < requiredWidth(spans[index], options);
    // A row span can leave a gap beside it that no widget fits in. `justify` allows none, unless a widget has a limit.
    const area = indexes.reduce(
      (sum, index) => sum + (filled[index].end - filled[index].start) * filled[index].rowspan,
      0,
    );
    const hasGap =
      options.justify && area < band.length - 1e-6 && !indexes.some((index) => spans[index].maxColspan);
    const isBroken = indexes.some(isTooNarrow);

    if (hasGap || isBroken) {
      for (const line of band) {
        const broken = breakLine(
          line.map((index) => spans[index]),
          options,
        );
        broken.forEach((cell, position) => {
          const { rowspan } = filled[line[position]];
          cells.push({
            ...cell,
            line: nextLine + cell.line,
            isBroken,
            ...(rowspan > 1 && { droppedRowspan: rowspan }),
          });
        });
        nextLine = cells[cells.length - 1].line + 1;
      }
    } else {
      for (const index of indexes)
        cells.push({ ...filled[index], line: nextLine + filled[index].line - firstLine });
      nextLine += band.length;
    }
  }
  return cells;
}

/** Groups the lines that row spans join. Each line is a list of the indexes of the cells that start on it. */
function bandsOf(cells: Cell[]): number[][][] {
  const bands: number[][][] = [];
  let bandEnd = 0;
  cells.forEach(({ line, rowspan }, index) => {
    if (line >= bandEnd) bands.push([]);
    const band = bands[bands.length - 1];
    if (line !== cells[index - 1]?.line) band.push([]);
    band[band.length - 1].push(index);
    bandEnd = Math.max(bandEnd, line + rowspan);
  });
  return bands;
}
