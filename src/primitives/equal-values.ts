const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/**
 * Compares what a framework makes anew in each render. Functions and instances are compared by identity, since what
 * they hide may be another user's id. So is whatever lies deeper than `depth`, which ends a cycle.
 */
export function equalValues(a: unknown, b: unknown, depth = 4): boolean {
  if (a === b || !depth || !isPlain(a) || !isPlain(b)) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => equalValues(a[key], b[key], depth - 1));
}
