import { LayoutError, quote } from './layout-error.js';
import type { Json } from './layout.js';
import { MAX_DEPTH } from './limits.js';

export type Fields = Record<string, unknown>;

export const isObject = (value: unknown): value is Fields =>
  Object.prototype.toString.call(value) === '[object Object]';

/** Reads a key without inheriting from `Object.prototype`, since it may be named `constructor` or similar. */
export const own = (object: object, key: string): unknown =>
  Object.hasOwn(object, key) ? (object as Fields)[key] : undefined;

/** Copies without the keys whose value is `undefined`. `fromEntries` keeps `__proto__` an ordinary key. */
export const defined = <T extends object>(object: T): T =>
  Object.values(object).includes(undefined)
    ? (Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T)
    : { ...object };

export const isEmpty = (object: object): boolean => !Object.keys(object).length;

/** Parses JSON, and returns any other text as it is. */
export function parseOrKeep(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => sameJson(own(a, key), own(b, key)))
  );
}

/** Deep-copies a value. Throws a `LayoutError` for anything that cannot be saved as JSON. */
export function copyJson(value: unknown, path: string, depth = 1): Json {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (Number.isFinite(value)) return (value as number) + 0;
  if (depth > MAX_DEPTH) throw new LayoutError(path, `nested more than ${MAX_DEPTH} levels deep`);
  if (Array.isArray(value)) return Array.from(value, (member) => copyJson(member, path, depth + 1));
  if (!isObject(value)) throw new LayoutError(path, `holds ${quote(value)}, which is not JSON`);
  return Object.fromEntries(
    Object.entries(defined(value)).map(([key, member]) => [key, copyJson(member, path, depth + 1)]),
  );
}
