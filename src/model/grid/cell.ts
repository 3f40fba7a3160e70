/** A widget's cell in a grid, and the size that it has there. */

import { MIN_HEIGHT } from '../../format/sizes.js';

export interface GridOptions {
  tracks: number;
  /** Whether widgets share the tracks that are left over on their line. */
  justify?: boolean;
  /** In px. */
  width: number;
  gap: number;
}

/** What a widget asks of a grid. */
export interface Spans<Count = number | null> {
  colspan: Count;
  rowspan: Count;
  minWidth?: number | null;
  maxColspan?: number | null;
}

/** A widget's place in a grid. */
export interface Cell {
  /** Counts from 0. */
  line: number;
  rowspan: number;
  /** The number of lines that it would have spanned, if it has been cut down to one. */
  droppedRowspan?: number;
  /** Whether its line was too narrow for its widgets, so that its width does not show its `colspan`. */
  isBroken?: boolean;
  /** Fractions of the grid's width, from the side where reading starts. */
  start: number;
  end: number;
}

/** In px. A gap follows every cell but the last of a line, which is why the grid counts as one gap wider. */
export const widthOf = ({ start, end }: Pick<Cell, 'start' | 'end'>, { width, gap }: GridOptions): number =>
  (end - start) * (width + gap) - gap;

/**
 * A widget's `height` covers all the lines that it spans. While its row span is dropped, it shows one line's share.
 * All sizes are in px.
 */
export const shownHeight = (height: number, droppedRowspan: number | undefined, gap: number): number =>
  droppedRowspan ? Math.max((height + gap) / droppedRowspan - gap, Math.min(height, MIN_HEIGHT)) : height;

/** The `height` that shows as `shown`. */
export const savedHeight = (shown: number, droppedRowspan: number | undefined, gap: number): number =>
  droppedRowspan ? Math.round((shown + gap) * droppedRowspan - gap) : shown;
