import type { Layout } from '../layout/format.js';
import { LayoutConflictError, type LayoutStore } from './store.js';
import { onReturn } from './visibility.js';

export interface CookieOptions {
  /** `/` by default. */
  path?: string;
  domain?: string;
  /** In seconds. A year by default, counted from the last change. */
  maxAge?: number;
  /** `Lax` by default. */
  sameSite?: 'Strict' | 'Lax' | 'None';
}

/** What browsers allow for a cookie's name and value together. They drop a larger one without a word. */
const MAX_BYTES = 4096;

/** Keeps a layout in one cookie, as URL-encoded JSON, so that a server sees it with the request for the page. */
export class CookieLayoutStore implements LayoutStore {
  /** @internal */
  readonly failsForGood = true;

  readonly #name: string;
  readonly #options: CookieOptions;
  /** The value as last read or written. */
  #known?: string | null;

  constructor(name: string, options: CookieOptions = {}) {
    if (typeof name !== 'string' || !/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
      throw new TypeError(`CookieLayoutStore: ${JSON.stringify(name)} is not a valid name for a cookie`);
    }
    this.#name = name;
    this.#options = options;
  }

  read(): string | null {
    const value = (this.#known = this.#value);
    try {
      return value && decodeURIComponent(value);
    } catch {
      // As it is, to be reported as unreadable.
      return value;
    }
  }

  write(layout: Layout): void {
    if (this.#known !== undefined && this.#value !== this.#known) throw new LayoutConflictError();
    // Brackets and colons are allowed in a cookie, and a layout is full of them.
    const value = encodeURIComponent(JSON.stringify(layout)).replace(/%(3A|[57][BD])/g, decodeURIComponent);
    const cookie = `${this.#name}=${value}`;
    if (cookie.length > MAX_BYTES) {
      throw new Error(`The layout needs ${cookie.length} bytes, and a cookie holds ${MAX_BYTES}.`);
    }

    const { path = '/', domain, maxAge = 365 * 24 * 60 * 60, sameSite = 'Lax' } = this.#options;
    const secure = location.protocol === 'https:' || sameSite === 'None';
    const attributes = [
      `Path=${path}`,
      domain && `Domain=${domain}`,
      `Max-Age=${maxAge}`,
      `SameSite=${sameSite}`,
    ];
    document.cookie = [cookie, ...attributes, secure && 'Secure'].filter(Boolean).join('; ');
    if (this.#value !== value) throw new Error(`The browser did not keep the cookie "${this.#name}".`);
    this.#known = value;
  }

  watch(changed: () => void): () => void {
    const watching = new AbortController();
    const { signal } = watching;
    const check = (): void => void (this.#value !== this.#known && changed());
    // Only a secure page has `cookieStore`.
    window.cookieStore?.addEventListener('change', check, { signal });
    onReturn(check, signal);
    return () => watching.abort();
  }

  get #value(): string | null {
    const prefix = `${this.#name}=`;
    const cookie = document.cookie.split(/; */).find((cookie) => cookie.startsWith(prefix));
    return cookie?.slice(prefix.length) || null;
  }
}
