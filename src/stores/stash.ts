/** Carries a layout that may not have reached its server over to the next visit, in `localStorage`. */

import type { Layout } from '../layout/format.js';
import { isObject } from '../layout/json.js';

/** A short digest of a layout's text, whatever spacing and key order a server gives it back in. */
export function fingerprint(text: string): string {
  const sorted = (_: string, value: unknown): unknown =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  try {
    text = JSON.stringify(JSON.parse(text), sorted);
  } catch {
    // Text that is not JSON stands for itself.
  }
  // FNV-1a.
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `${text.length}:${hash >>> 0}`;
}

/**
 * A stash is good only while the server holds what it was made from. Otherwise it would undo a later change,
 * or go to the next person who signs in on this browser.
 */
export class Stash {
  readonly #key: string;
  /** The entry that this tab put or took. Another tab's is not ours to clear. */
  #entry?: string | null;

  constructor(url: string) {
    this.#key = `widget-interface unsent ${url}`;
  }

  /** `after` are the marks of the writes that the server may hold, if nobody else writes meanwhile. */
  put(layout: Layout, after: string[]): void {
    this.clear();
    const entry = (this.#entry = JSON.stringify({ after, layout }));
    attempt(() => localStorage.setItem(this.#key, entry));
  }

  /** The layout, if it carries on from the server's. One that does not may be waiting for its owner's return. */
  take(current: { mark?: string; print?: string }): unknown {
    return attempt(() => {
      const entry = localStorage.getItem(this.#key);
      if (!entry) return undefined;
      const { after, layout } = JSON.parse(entry) as { after: unknown[]; layout: unknown };
      const hasArrived = fingerprint(JSON.stringify(layout)) === current.print;
      if (!hasArrived && !after.includes(current.mark)) return undefined;
      this.#entry = entry;
      return hasArrived ? this.clear() : layout;
    });
  }

  clear(): void {
    const entry = this.#entry;
    this.#entry = undefined;
    if (entry) attempt(() => localStorage.getItem(this.#key) === entry && localStorage.removeItem(this.#key));
  }
}

/** Storage may be full or blocked. A stash is a second line of defence, so that is no error. */
function attempt(act: () => unknown): unknown {
  try {
    return act();
  } catch {
    return undefined;
  }
}
