import type { Layout } from '../format/layout.js';
import { byteLengthOf } from '../format/limits.js';
import { withoutMadeFrom } from '../format/made-from.js';
import { splitSync } from '../format/sync-record.js';
import { onReturn } from '../platform/page-lifecycle.js';
import { LayoutConflictError, type LayoutStore } from './store.js';

export interface CookieOptions {
  /** `/` by default. */
  path?: string;
  domain?: string;
  /** In seconds. A year by default, counted from the last visit. */
  maxAge?: number;
  /** `Lax` by default. */
  sameSite?: 'Strict' | 'Lax' | 'None';
}

/** The browsers' limit for a cookie's name and value together. They silently drop a larger cookie. */
const MAX_BYTES = 4096;

/**
 * nginx and Apache refuse every request whose `Cookie` header is over 8 KB. The rest is room for `HttpOnly` cookies,
 * which scripts cannot see.
 */
const MAX_TOTAL_BYTES = 7000;

/** Keeps a layout in one cookie, as URL-encoded JSON, so that a server sees it with the request for the page. */
export class CookieLayoutStore implements LayoutStore {
  /** @internal */
  readonly isInBrowser = true;
  /** @internal */
  readonly layoutAddress: string;
  /** @internal */
  readonly madeWith?: string;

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
    this.layoutAddress = `cookie ${name}`;
    if (new.target === CookieLayoutStore) this.madeWith = JSON.stringify([this.layoutAddress, options]);
  }

  read(): string | null {
    const value = this.#value;
    // The first read renews the cookie, which would otherwise expire however often the user comes.
    if (value && this.#known === undefined) this.#set(value);
    this.#known = value;
    try {
      return value && decodeURIComponent(value);
    } catch {
      // Return the raw value, so that the dashboard reports it as unreadable.
      return value;
    }
  }

  write(stored: Layout): void {
    if (this.#known !== undefined && this.#value !== this.#known) throw new LayoutConflictError();
    const { layout, sync } = splitSync(stored);
    // A write here never has an unknown result, so `writes` would only take room. The fullest form that fits is kept.
    const owned = sync ? { ...layout, sync: { owner: sync.owner } } : layout;
    const forms = [owned, withoutMadeFrom(owned), withoutMadeFrom(layout)].map(encode);
    const value = forms.find((form) => !this.#sizeError(form));
    if (!value) throw this.#sizeError(forms[2]);
    this.#set(value);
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

  #set(value: string): void {
    const { path = '/', domain, maxAge = 365 * 24 * 60 * 60, sameSite = 'Lax' } = this.#options;
    const secure = location.protocol === 'https:' || sameSite === 'None';
    const attributes = [
      `Path=${path}`,
      domain && `Domain=${domain}`,
      `Max-Age=${maxAge}`,
      `SameSite=${sameSite}`,
    ];
    document.cookie = [`${this.#name}=${value}`, ...attributes, secure && 'Secure']
      .filter(Boolean)
      .join('; ');
  }

  #sizeError(value: string): Error | undefined {
    const bytes = `${this.#name}=${value}`.length;
    if (bytes > MAX_BYTES)
      return new Error(`The layout needs ${bytes} bytes, and a cookie holds ${MAX_BYTES}.`);
    const growth = bytes - (this.#value ? `${this.#name}=${this.#value}`.length : -'; '.length);
    const total = byteLengthOf(document.cookie) + growth;
    if (growth <= 0 || total <= MAX_TOTAL_BYTES) return undefined;
    return new Error(
      `With this layout the site's cookies would take ${total} bytes. Above ${MAX_TOTAL_BYTES}, its server may refuse every request.`,
    );
  }

  get #value(): string | null {
    const prefix = `${this.#name}=`;
    const cookie = document.cookie.split(/; */).find((cookie) => cookie.startsWith(prefix));
    return cookie?.slice(prefix.length) || null;
  }
}

/** Leaves brackets and colons unescaped to save space: cookies allow them, and a layout has many. */
const encode = (layout: Layout): string =>
  encodeURIComponent(JSON.stringify(layout)).replace(/%(3A|[57][BD])/g, decodeURIComponent);
