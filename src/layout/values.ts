import { COLOR } from './color.js';
import type { Kind, Values } from './format.js';
import { copyJson, defined, isObject, type Fields } from './json.js';
import { LayoutError, quote } from './layout-error.js';
import { formatWidth, parseWidth } from './widths.js';

/** Checks a value from outside, and returns it as it is saved. */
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

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const readText = orNull(reader('text', (value) => typeof value === 'string'));

export const readId = reader<string>('an id', isName);
export const readObject = reader<Fields>('an object', isObject);
export const readList = reader<unknown[]>('a list', Array.isArray);
export const readIndex = reader<number>('an index', (value) => Number.isInteger(value) && Number(value) >= 0);

export const readWidth: Reader<string> = (value, path) =>
  formatWidth(parseWidth(value) ?? refuse(value, path, 'a width'));

/** The values that each kind of item saves. */
export const VALUE_READERS: Record<Kind, Record<string, Reader>> = {
  page: { label: readText },
  row: {},
  column: { width: readWidth },
  widget: {
    type: reader('the name of a type', isName),
    heading: readText,
    color: orNull(reader('a colour', (value) => typeof value === 'string' && COLOR.test(value))),
    height: orNull(reader('a height in px', (value) => Number.isFinite(value) && Number(value) > 0)),
    collapsed: reader('true or false', (value) => typeof value === 'boolean'),
    settings: (value, path) => copyJson(readObject(value, path), path),
  },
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

/** An edit. `undefined` drops an override, here and among the keys of `settings`. */
export type Patch = Omit<Values, 'settings'> & { settings?: Fields };

export function patched(values: Values, patch: Patch): Values {
  const settings =
    'settings' in patch ? patch.settings && { ...values.settings, ...patch.settings } : values.settings;
  const kept = settings && defined(settings);
  return defined({
    ...values,
    ...patch,
    settings: kept && Object.keys(kept).length ? kept : undefined,
  }) as Values;
}
