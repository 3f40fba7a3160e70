import { COLOR } from './color.js';
import { copyJson, defined, isObject, type Fields } from './json.js';
import type { Kind } from './kinds.js';
import { LayoutError, quote } from './layout-error.js';
import { isSize, isSpan, isTrackCount, parseSpan, parseTracks } from './sizes.js';
import { formatWidth, parseWidth, type Width } from './widths.js';

/** Validates an untrusted value, and returns it in the form that is saved. */
export type Reader<T = unknown> = (value: unknown, path: string) => T;

export function refuse(value: unknown, path: string, expected: string): never {
  throw new LayoutError(
    path,
    value === undefined ? `missing; expected ${expected}` : `${quote(value)} is not ${expected}`,
  );
}

export const reader =
  <T>(expected: string, test: (value: unknown) => unknown): Reader<T> =>
  (value, path) =>
    test(value) ? (value as T) : refuse(value, path, expected);

const orNull =
  (read: Reader): Reader =>
  (value, path) =>
    value === null ? null : read(value, path);

const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const readText = orNull(reader('text', (value) => typeof value === 'string'));

export const readId = reader<string>('an id', isName);
export const readObject = reader<Fields>('an object', isObject);
export const readList = reader<unknown[]>('a list', Array.isArray);
export const readIndex = reader<number>('an index', (value) => Number.isInteger(value) && Number(value) >= 0);

export const readParsedWidth: Reader<Width> = (value, path) =>
  parseWidth(value) ?? refuse(value, path, 'a width');

export const readWidth: Reader<string> = (value, path) => formatWidth(readParsedWidth(value, path));

const readBoolean = reader('true or false', isBoolean);

const readCount =
  (parse: typeof parseSpan, expected: string): Reader =>
  (value, path) => {
    const count = parse(value);
    return count === undefined ? refuse(value, path, expected) : count;
  };
const readHeight = orNull(reader('a height in px', isSize));
const readSpan = readCount(parseSpan, 'a whole number from 1');

/** The values that each kind of item saves. */
export const VALUE_READERS: Record<Kind, Record<string, Reader>> = {
  page: { label: readText },
  row: { heading: readText, collapsed: readBoolean },
  column: {
    width: readWidth,
    grid: readCount(parseTracks, 'a number of tracks from 1 to 24'),
    free: orNull(readBoolean),
  },
  widget: {
    type: reader('the name of a type', isName),
    heading: readText,
    color: orNull(reader('a colour', (value) => typeof value === 'string' && COLOR.test(value))),
    height: readHeight,
    narrowHeight: readHeight,
    colstart: readSpan,
    colspan: readSpan,
    rowspan: readSpan,
    collapsed: readBoolean,
    settings: (value, path) => copyJson(readObject(value, path), path),
  },
};

/**
 * The keys that joined version 1 of the format after its first release, and the values that fit each besides null.
 * An older layout may use such a key for something else, so a value that does not fit is kept and ignored.
 */
export const LATER_KEYS: Record<string, Record<string, (value: unknown) => boolean> | undefined> = {
  row: { heading: (value) => typeof value === 'string', collapsed: isBoolean },
  column: { grid: isTrackCount, free: isBoolean },
  widget: { colstart: isSpan, colspan: isSpan, rowspan: isSpan, narrowHeight: isSize },
};

/** Copies an object, each key through its reader. A key without one may hold any JSON. */
export function readFields(fields: Fields, readers: Record<string, Reader>, path: string): Fields {
  return Object.fromEntries(
    Object.entries(defined(fields)).map(([key, value]) => {
      const read = Object.hasOwn(readers, key) ? readers[key] : copyJson;
      return [key, read(value, path ? `${path}.${key}` : key)];
    }),
  );
}
