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

export class Stash {
  readonly #key: string;
  #isOurs = false;

  constructor(url: string) {
    this.#key = `widget-interface unsent ${url}`;
  }

  /** `after` are the fingerprints of what the server may hold, if nobody else writes meanwhile. */
  put(layout: Layout, after: string[]): void {
    this.#isOurs = true;
    attempt(() => localStorage.setItem(this.#key, JSON.stringify({ after, layout })));
  }

  /**
   * The layout, only if the server still holds what it was made from. Otherwise it would undo a later change,
   * or go to the next person who signs in on this browser.
   */
  take(current: string | undefined): unknown {
    return attempt(() => {
      const stashed = JSON.parse(localStorage.getItem(this.#key)!) as {
        after: unknown[];
        layout: unknown;
      } | null;
      if (!stashed) return undefined;
      // It stays until it has been written.
      this.#isOurs = true;
      if (stashed.after.includes(current)) return stashed.layout;
      this.clear();
    });
  }

  clear(): void {
    if (this.#isOurs) attempt(() => localStorage.removeItem(this.#key));
    this.#isOurs = false;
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
