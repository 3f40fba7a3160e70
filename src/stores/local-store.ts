import { Signal } from '../dom/signal.js';
import type { Layout } from '../layout/format.js';
import { freshId } from '../layout/item.js';
import { isResetLayout, splitRevision } from './revision.js';
import { LayoutConflictError, type LayoutStore } from './store.js';
import { onReturn } from './visibility.js';

/** How many writes each of the latest tabs has made. A layout with a tab's number has that tab's changes. */
type Revision = Record<string, unknown>;

const MAX_TABS = 16;

/** How long a write can yet turn out to have been overwritten, in ms. Tabs catch up within milliseconds. */
const RACE_WINDOW = 30_000;

/** A `storage` event reaches only other tabs. This reaches the other dashboards of this one. */
const written = new Signal<LocalLayoutStore>();

/**
 * Keeps a layout's JSON in `localStorage`, under exactly the given key.
 *
 * Each tab works on its own copy of the storage, so two can write at once and neither see a conflict. The
 * layout therefore carries a `revision`, by which the loser sees that its change is missing.
 */
export class LocalLayoutStore implements LayoutStore {
  /** @internal */
  readonly failsForGood = true;

  readonly #key: string;
  readonly #tab = freshId();
  /** The text as last read or written. */
  #known?: string | null;
  #revision: Revision = {};
  #writes = 0;
  #recent: { layout: Layout; number: number; time: number }[] = [];
  #lost: Layout[] = [];

  constructor(key: string) {
    if (typeof key !== 'string' || !key)
      throw new TypeError('LocalLayoutStore: key must be a non-empty string');
    this.#key = key;
  }

  read(): unknown {
    const text = (this.#known = localStorage.getItem(this.#key));
    const { revision, layout } = splitRevision(text);
    if (!revision) {
      // A reset, or someone else's write: either replaces ours on purpose.
      this.#recent = [];
      return text;
    }
    const seen = Number(revision[this.#tab] ?? 0);
    this.#forgetOld();
    this.#lost.push(...this.#recent.filter(({ number }) => number > seen).map(({ layout }) => layout));
    this.#recent = this.#recent.filter(({ number }) => number <= seen);
    this.#revision = revision;
    return layout;
  }

  write(layout: Layout): void {
    if (this.#known !== undefined && localStorage.getItem(this.#key) !== this.#known)
      throw new LayoutConflictError();
    const number = this.#writes + 1;
    const others = Object.entries(this.#revision).filter(([tab]) => tab !== this.#tab);
    const revision = Object.fromEntries([...others.slice(1 - MAX_TABS), [this.#tab, number]]);
    const isReset = isResetLayout(layout);
    const text = JSON.stringify(isReset ? layout : { ...layout, revision });

    localStorage.setItem(this.#key, text);
    this.#known = text;
    this.#revision = revision;
    this.#writes = number;
    this.#forgetOld();
    this.#recent = isReset ? [] : [...this.#recent, { layout, number, time: Date.now() }];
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

  /** @internal */
  takeLostWrites(): Layout[] {
    return this.#lost.splice(0);
  }

  #forgetOld(): void {
    this.#recent = this.#recent.filter(({ time }) => Date.now() - time < RACE_WINDOW);
  }
}
