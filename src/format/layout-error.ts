/** A layout, or a change to one, that the format does not allow. */
export class LayoutError extends Error {
  override readonly name = 'LayoutError';

  /** Where the problem is, such as `rows[0].columns[2].width`; empty when it concerns the whole layout. */
  readonly path: string;

  constructor(path: string, problem: string, options?: ErrorOptions) {
    super(path ? `${path}: ${problem}` : problem, options);
    this.path = path;
  }
}

/** A short description of a value, for an error message. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  return value && typeof value === 'object' ? 'an object' : String(value);
}

/** Adds to the parser's error which layout it concerns. */
export function unreadable(name: string, cause: unknown): LayoutError {
  const { path, message } = cause as LayoutError;
  return Object.assign(new LayoutError('', `${name} cannot be read: ${message}`, { cause }), { path });
}
