/** Where a free grid's widgets go. This is a pure function of their order, tracks and heights. */

import { effectiveColspan } from '../grid/grid.js';

export interface FreeGridOptions {
  tracks: number;
  /** In px. */
  gap: number;
}

/** What a widget asks of a free grid. */
export interface FreeWidget {
  /** Counts from 1. With none, the widget takes the highest place that fits. */
  colstart?: number | null;
  colspan?: number | null;
  /** In px. */
  height: number;
}

/** A widget's place in a free grid. */
export interface FreeBox {
  /** The lines between tracks, counted from 0 on the side where reading starts. */
  start: number;
  end: number;
  /** In px. */
  top: number;
  bottom: number;
}

/** Edges that are closer than this, in px, count as level. Measured heights are fractions. */
export const LEVEL = 0.5;

/** The line nearest to `start` from which `span` tracks fit. */
export const clampStart = (start: number, span: number, tracks: number): number =>
  Math.max(0, Math.min(start, tracks - span));

/** Puts widgets down one by one. Each rests under the lowest one so far in its tracks. */
export class FreePlacer {
  readonly #gap: number;
  /** For each track, where its next widget would start. */
  readonly #tops: number[];

  constructor({ tracks, gap }: FreeGridOptions) {
    this.#gap = gap;
    this.#tops = Array<number>(tracks).fill(0);
  }

  /** Where a widget would go if it came next. */
  boxFor({ colstart, colspan, height }: FreeWidget): FreeBox {
    const tracks = this.#tops.length;
    const span = effectiveColspan(colspan, tracks);
    const topAt = (start: number): number => Math.max(...this.#tops.slice(start, start + span));
    let start = clampStart((colstart || 1) - 1, span, tracks);
    for (let other = 1; !colstart && other + span <= tracks; other++)
      if (topAt(other) < topAt(start) - LEVEL) start = other;
    const top = topAt(start);
    // A widget with no height would be level with the one below it.
    return { start, end: start + span, top, bottom: top + Math.max(1, height) };
  }

  add(widget: FreeWidget): FreeBox {
    const box = this.boxFor(widget);
    this.#tops.fill(box.bottom + this.#gap, box.start, box.end);
    return box;
  }
}

/** Returns one box for each widget, in the same order. */
export function placeFreely(widgets: FreeWidget[], options: FreeGridOptions): FreeBox[] {
  const placer = new FreePlacer(options);
  return widgets.map((widget) => placer.add(widget));
}

export const bottomOf = (boxes: FreeBox[]): number =>
  boxes.reduce((lowest, { bottom }) => Math.max(lowest, bottom), 0);

export const sharesTracks = (a: Pick<FreeBox, 'start' | 'end'>, b: Pick<FreeBox, 'start' | 'end'>): boolean =>
  a.start < b.end && b.start < a.end;
