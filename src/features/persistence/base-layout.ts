import { sameJson } from '../../format/json.js';
import { unreadable } from '../../format/layout-error.js';
import { emptyLayout, type Layout } from '../../format/layout.js';
import { parseLayout } from '../../format/parse.js';
import type { Base } from '../../model/defaults/defaults.js';
import { followBase } from '../../model/follow-defaults.js';
import { forgetPrintedChoices } from '../../model/printed-markup.js';
import { warnOnce } from '../../platform/warn.js';
import { Signal } from '../../primitives/signal.js';
import type { StoreWatcher } from '../../stores/store-watcher.js';
import type { Services } from '../services.js';
import {
  chooseBase,
  lazyUrlStores,
  openBaseUrl,
  type BaseSource,
  type StorageProperties,
} from './storage-properties.js';

type Host = Services<'dashboard' | 'engine'> & { readonly dashboard: StorageProperties };

export interface BaseListener {
  /** Returns a promise while a layout must not be shown. It resolves when that may have ended. */
  waitUntilIdle(isEmpty?: boolean): Promise<void> | undefined;
  failed: (error: unknown, data?: unknown) => void;
}

/** How long the page waits for `base-url` before it shows what it has, in ms. The user is told within 3 s. */
const LONGEST_WAIT = 2500;

/** Keeps the model's base layout in step with `baseLayout` or `base-url`. */
export class BaseLayout {
  /** Resolves once the current base has been applied, or has failed to load, or is overdue. */
  ready = Promise.resolve();
  /** Whether the dashboard shows without the base that it should have. */
  isMissing = false;
  readonly missingChanged = new Signal();
  /** The `initial-layout`, which the markup may be printed from. It shows before the base, so that nothing moves twice. */
  initial?: { layout: Layout; shown: Promise<void> };

  readonly #host: Host;
  readonly #listener: BaseListener;
  #source?: BaseSource;
  #watcher?: StoreWatcher;
  /** The last data that could not be read, so that it is reported once. */
  #unreadable?: unknown;
  #hasStarted = false;
  /** Whether the current source has given a base, or said that there is none. */
  #isLoaded = false;
  #overdueTimer?: number;

  constructor(host: Host, listener: BaseListener) {
    this.#host = host;
    this.#listener = listener;
    // A tab that stays visible does not hear of a new base, and a reset must not return to the old one.
    host.engine.committed.listen((transactions) => {
      if (transactions.some(({ change }) => 'layout' in change)) this.#watcher?.readNow();
    });
  }

  /** Switches to another base, if the dashboard's properties now ask for one. Returns whether they did. */
  update(): boolean {
    const { dashboard, engine } = this.#host;
    const source = chooseBase(dashboard);
    const isSame = sameJson(source, this.#source);
    if (source) engine.tree.defaults.baseArrival ??= this.#hasStarted ? 'late' : 'start';
    this.#hasStarted = true;
    this.#source = source;
    if (isSame) return false;

    clearTimeout(this.#overdueTimer);
    this.#isLoaded = false;
    this.#setMissing(false);
    this.#watcher?.close();
    this.#watcher = undefined;
    // Until the new base has loaded, neither the layout nor its record of the defaults changes.
    if (source) engine.tree.defaults.base ??= 'unknown';
    const isCurrent = (): boolean => sameJson(source, this.#source);
    if (source?.url) {
      this.ready = Promise.race([this.#watchUrl(source.url, isCurrent), this.#whenOverdue()]);
    } else {
      this.ready = this.#accept(source?.layout, isCurrent);
    }
    return true;
  }

  /**
   * Call before the reset for another store. A base that is on its way out must not reach that store, whatever a
   * listener cancels: an administrator's earlier choices would be recorded as defaults, and dropped.
   */
  dropIfOutdated(): void {
    const { dashboard, engine } = this.#host;
    if (!sameJson(chooseBase(dashboard), this.#source)) engine.tree.defaults.base = undefined;
  }

  watch(): void {
    this.#watcher?.watch();
  }

  pause(): void {
    this.#watcher?.pause();
  }

  retry(): void {
    this.#watcher?.retry();
  }

  /** Resolves once the first read has been handled, or has failed. */
  #watchUrl(url: string, isCurrent: () => boolean): Promise<void> {
    const { dashboard } = this.#host;
    return new Promise((resolve) =>
      lazyUrlStores.require(({ StoreWatcher }) => {
        if (!isCurrent()) return resolve();
        this.#watcher ??= new StoreWatcher(
          () => openBaseUrl(url, dashboard),
          (data) => this.#accept(data, isCurrent),
          (error) => {
            this.#setMissing(!this.#isLoaded);
            this.#listener.failed(error);
          },
        );
        if (dashboard.isConnected) this.#watcher.watch();
        resolve(this.#watcher.ready);
      }),
    );
  }

  #whenOverdue(): Promise<void> {
    return new Promise((resolve) => {
      this.#overdueTimer = setTimeout(() => {
        this.#setMissing(true);
        resolve();
      }, LONGEST_WAIT);
    });
  }

  #setMissing(isMissing: boolean): void {
    if (isMissing === this.isMissing) return;
    this.isMissing = isMissing;
    this.missingChanged.emit();
  }

  async #accept(data: unknown, isCurrent: () => boolean): Promise<void> {
    if (isCurrent()) clearTimeout(this.#overdueTimer);
    if (this.initial) await this.initial.shown;
    for (let busy; (busy = this.#listener.waitUntilIdle());) await busy;
    if (!isCurrent()) return;
    let base: Base;
    try {
      // The active page, and any other top-level value, is the administrator's own.
      const { version, rows, pages, closed, absent, removed, madeFrom } =
        data == null ? emptyLayout() : parseLayout(data);
      base = data == null ? undefined : { version, rows, pages, closed, absent, removed, madeFrom };
    } catch (cause) {
      const error = unreadable('the base layout', cause);
      if (!this.#source?.url) warnOnce(this.#host.dashboard, error.message, 'base-layout');
      if (!sameJson(data, this.#unreadable)) this.#listener.failed(error, data);
      this.#unreadable = data;
      this.#setMissing(!this.#isLoaded);
      return;
    }
    this.#unreadable = undefined;
    this.#isLoaded = true;
    this.#setMissing(false);
    this.#apply(base);
  }

  #apply(base: Base): void {
    const { engine } = this.#host;
    const { tree } = engine;
    const { defaults } = tree;
    if (sameJson(base, defaults.base)) return;
    if (this.initial && typeof base === 'object') forgetPrintedChoices(tree, this.initial.layout, base);
    this.initial = undefined;
    const change = { type: 'load', item: tree.root, layout: emptyLayout() } as const;
    engine.applyFromStore(
      change,
      () => followBase(tree, base, engine.unchangedLayout),
      () => (defaults.base = base),
    );
  }
}
