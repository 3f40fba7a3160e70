import { Signal } from './signal.js';

export interface Registry<Value> {
  readonly entries: Map<string, Value>;
  readonly changed: Signal;
}

/**
 * A table that every copy of the toolkit on a page shares. A locale module, or a second copy of the script,
 * then reaches the copy that defined the tags.
 */
export function sharedRegistry<Value>(name: string): Registry<Value> {
  const page = globalThis as Record<symbol, Registry<Value> | undefined>;
  return (page[Symbol.for(`widget-interface ${name}`)] ??= { entries: new Map(), changed: new Signal() });
}
