import type { Cell, GridOptions, Spans } from './cell.js';

/**
 * Fills lines in order, as CSS grid's sparse auto-placement does, so a later widget never goes back to fill a gap.
 * A row span counts only the lines on which some widget starts, so it never adds an empty line.
 */
export function fillLines(spans: Spans<number>[], { tracks, justify }: GridOptions): Cell[] {
  const cells: Cell[] = [];
  /** For each track, the cell that last took it, and how many more lines that cell asks for. */
  const taken = Array.from({ length: tracks }, () => ({ cell: undefined as Cell | undefined, linesLeft: 0 }));

  for (let line = 0; cells.length < spans.length;) {
    const countBefore = cells.length;
    const fromAbove = new Set(taken.map(({ cell, linesLeft }) => (linesLeft > 0 ? cell : undefined)));

    // Each pass fills one run of free tracks.
    for (let start = 0, end = 0; start < tracks; start = ++end) {
      while (end < tracks && taken[end].linesLeft <= 0) end++;
      const colspans: number[] = [];
      let free = end - start;
      for (
        let next;
        (next = spans[cells.length + colspans.length]) && next.colspan <= free;
        free -= next.colspan
      )
        colspans.push(next.colspan);
      // The widgets take turns at the spare tracks, each up to its limit.
      for (let turn = 0; justify && free && turn < tracks * colspans.length; turn++) {
        const index = turn % colspans.length;
        if (colspans[index] === spans[cells.length + index].maxColspan) continue;
        colspans[index]++;
        free--;
      }

      for (const colspan of colspans) {
        const cell = { line, rowspan: 1, start: start / tracks, end: (start + colspan) / tracks };
        const linesLeft = spans[cells.length].rowspan;
        for (const last = start + colspan; start < last; start++) taken[start] = { cell, linesLeft };
        cells.push(cell);
      }
    }

    for (const track of taken) track.linesLeft--;
    if (cells.length === countBefore) continue;
    for (const cell of fromAbove) if (cell) cell.rowspan++;
    line++;
  }
  return cells;
}
