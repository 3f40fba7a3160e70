/**
 * Reads sizes as attributes, properties and methods give them. Each function returns null for a value that means
 * "not set", and `undefined` for one that it cannot read.
 */

export const DEFAULT_TRACKS = 12;
export const MAX_TRACKS = 24;
export const MAX_ROWSPAN = 12;

/** Frameworks pass these for a property that they have no value for, and some write them to an attribute as text. */
const isUnset = (value: unknown): boolean => !value || value === '0' || value === 'false';

const toNumber = (value: unknown): unknown => (typeof value === 'string' ? Number(value) : value);

export const isSize = (value: unknown): boolean => Number.isFinite(value) && (value as number) > 0;

export const isSpan = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) > 0;

export const isTrackCount = (value: unknown): value is number => isSpan(value) && value <= MAX_TRACKS;

export function parseSpan(value: unknown): number | null | undefined {
  if (Number.isNaN(value)) return undefined;
  const span = toNumber(value);
  return isUnset(value) ? null : isSpan(span) ? span : undefined;
}

export function parseTracks(value: unknown): number | null | undefined {
  if (value === '' || value === true || value === 'true') return DEFAULT_TRACKS;
  const tracks = parseSpan(value);
  return tracks === null || isTrackCount(tracks) ? tracks : undefined;
}

/** Reads `240`, `'240'` or `'240px'`. */
export function parsePixels(value: unknown): number | null | undefined {
  const pixels = Number(String(value).replace(/px\s*$/i, ''));
  return isUnset(value) ? null : isSize(pixels) ? pixels : undefined;
}

/** Reads `1.5`, `'1.5'` or `'16/9'`. */
export function parseRatio(value: unknown): number | null | undefined {
  const [width, height = 1, ...more] = String(value).split('/').map(Number);
  return isUnset(value) ? null : isSize(width) && isSize(height) && !more.length ? width / height : undefined;
}

const SPAN = { parse: parseSpan, expected: 'a whole number from 1' };
const PIXELS = { parse: parsePixels, expected: 'a number of px' };

/** How to read each size that a widget or its type gives. */
export const SIZES = {
  colspan: SPAN,
  height: PIXELS,
  minWidth: PIXELS,
  minHeight: PIXELS,
  maxColspan: SPAN,
  maxHeight: PIXELS,
  aspectRatio: { parse: parseRatio, expected: 'a ratio such as 16/9' },
  hideBelow: PIXELS,
};

export type SizeKey = keyof typeof SIZES;

/** The least height that the user can choose by default, in px. It leaves a header and one line of content. */
export const MIN_HEIGHT = 88;
