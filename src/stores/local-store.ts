import type { Layout } from '../format/layout.js';
import { onReturn } from '../platform/page-lifecycle.js';
import { Signal } from '../primitives/signal.js';
import { splitRevision } from './revision.js';
import { LayoutConflictError, type LayoutStore } from './store.js';

/** Notifies other dashboards in this tab, because a `storage` event reaches only other tabs. */
const written = new Signal<LocalLayoutStore>();

/**
 * Keeps a layout's JSON in `localStorage`, under exactly the given key.
 *
 * Each tab works on its own copy of the storage, so two can write at once and neither see a conflict. The
 * overwritten tab then finds its change missing from the layout's `sync.writes`, and applies it again.
 */
export class LocalLayoutStore implements LayoutStore {
  /** @internal */
  readonly isInBrowser = true;
  /** @internal */
  readonly layoutAddress: string;
  /** @internal */
  readonly madeWith?: string;

  readonly #key: string;
  /** The text as last read or written. */
  #known?: string | null;

  constructor(key: string) {
    if (typeof key !== 'string' || !key)
      throw new TypeError('LocalLayoutStore: key must be a non-empty string');
    this.#key = key;
    this.layoutAddress = `key ${key}`;
    if (new.target === LocalLayoutStore) this.madeWith = this.layoutAddress;
  }

  read(): unknown {
    const text = (this.#known = localStorage.getItem(this.#key));
    return splitRevision(text).layout ?? text;
  }

  write(layout: Layout): void {
    if (this.#known !== undefined && localStorage.getItem(this.#key) !== this.#known)
      throw new LayoutConflictError();
    const text = JSON.stringify(layout);
    localStorage.setItem(this.#key, text);
    this.#known = text;
    written.emit(this);
  }

  watch(changed: () => void): () => void {
    const watching = new AbortController();
    const { signal } = watching;
    // A null key means that the storage was cleared.
    addEventListener('storage', ({ key }) => (key ?? this.#key) === this.#key && changed(), { signal });
    onReturn(changed, signal);
    signal.onabort = written.listen((writer) => writer !== this && writer.#key === this.#key && changed());
    return () => watching.abort();
  }
}
