import { own, sameJson } from '../../format/json.js';

/** The path to the one string in which two JSON values differ. It is undefined if they differ in any other way. */
export function editedText(before: unknown, after: unknown): string[] | undefined {
  if (typeof after === 'string') return [];
  if (!before || !after || typeof before !== 'object' || typeof after !== 'object') return undefined;
  if (Array.isArray(after) && after.length !== (before as unknown[]).length) return undefined;
  const keys = Object.keys({ ...before, ...after }).filter(
    (key) => !sameJson(own(before, key), own(after, key)),
  );
  const path = keys.length === 1 ? editedText(own(before, keys[0]), own(after, keys[0])) : undefined;
  return path && [...keys, ...path];
}
