/**
 * Turns boxes into a CSS grid template. Each widget has a named area, so a new layout is one style on the column, and
 * restyles no widget.
 */

import { bottomOf, type FreeBox } from '../../model/free-grid/place.js';

/** The area that all widgets are in. It keeps a footer out of the rows that are only gaps. */
export const EXTENT = 'extent';

/** Boxes by the names of their areas. */
export type Areas = [name: string, box: FreeBox][];

export function columnTemplate(areas: Areas, tracks: number): string {
  const lines = Array.from({ length: tracks + 1 }, (): string[] => []);
  for (const [name, { start, end }] of areas) {
    lines[start].push(`${name}-start`);
    lines[end].push(`${name}-end`);
  }
  return lines.map(lineNames).join(' minmax(0, 1fr) ');
}

/** There is a line at every upper and lower edge. `sizeOf` gives the track size for the px between two of them. */
export function rowTemplate(areas: Areas, gapBelow: number, sizeOf: (pixels: number) => string): string {
  const lines = new Map<number, string[]>();
  const add = (position: number, name: string): void => {
    // Browsers lay out in steps of about this size.
    const rounded = Math.round(position * 64) / 64;
    lines.set(rounded, [...(lines.get(rounded) ?? []), name]);
  };
  for (const [name, { top, bottom }] of areas) {
    add(top, `${name}-start`);
    add(bottom, `${name}-end`);
  }
  add(0, `${EXTENT}-start`);
  add(bottomOf(areas.map(([, box]) => box)) + gapBelow || 1 / 64, `${EXTENT}-end`);

  const sorted = [...lines].sort(([a], [b]) => a - b);
  return sorted
    .map(
      ([position, names], index) =>
        `${index ? sizeOf(position - sorted[index - 1][0]) : ''} ${lineNames(names)}`,
    )
    .join(' ');
}

const lineNames = (names: string[]): string => (names.length ? `[${names.join(' ')}]` : '');
