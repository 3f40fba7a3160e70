/**
 * Saving keeps these invariants. The random runs in `test/stores` and `test/user-data` check them.
 *
 * 1. Nothing is written over a layout that was not read and merged. Only a load or a reset replaces one on purpose.
 * 2. The state is `saved` only if the store has every change, and its layout could be read.
 * 3. A change is kept until a write that includes it has succeeded, also when the page is left.
 * 4. Nothing that was read from one store or owner, or changed while it was in use, is written to another.
 * 5. Nothing is written unless something has changed.
 *
 * A draft's changes count from when it is saved. If that fails, they are the draft's again, and no write has them.
 */

import type { Engine } from '../engine/engine.js';
import type { Transaction } from '../model/change.js';
import { onLeave, onReturn } from '../platform/page-lifecycle.js';
import { Signal } from '../primitives/signal.js';
import { waitAfterConflict, waitAfterFailure } from './backoff.js';
import { Ownership, type OwnerListener } from './ownership.js';
import { isConflict, permanent, type BuiltInStore, type InitialRead } from './store.js';
import { parseRead, type ReadResult } from './stored-layout.js';
import { TaskTimer } from './task-timer.js';
import { waitingKeys } from './waiting/keys.js';

/** The last three are failures. Each is named as the message that tells the user of it. */
export type SyncState = 'saved' | 'saving' | 'notSaved' | 'notLoaded' | 'savedLayoutUnreadable';

export interface SyncListener extends OwnerListener {
  /**
   * Returns a promise while a layout must not be shown, as during a drag. It resolves when that may have ended.
   * `isEmpty` says that there is no layout, and no change that waits.
   */
  waitUntilIdle(isEmpty: boolean): Promise<void> | undefined;
  /** The first read has been applied, or has failed. */
  ready(): void;
  stateChanged(state: SyncState): void;
  /** `data` is what the store held, if the error is that it cannot be read. */
  failed(error: unknown, data?: unknown): void;
}

export interface Failure {
  error: unknown;
}

type OpenStore = () => BuiltInStore | Promise<BuiltInStore>;

/** After this many conflicts in a row, something is wrong and the user is told. */
const MAX_CONFLICTS = 12;

/** A write costs as much as the layout is large, so typing is written when it pauses, or else at an interval. */
const TYPING_PAUSE_MS = 300;
const LONGEST_TYPING_WAIT_MS = 5000;

/** The least time between two reads for stores that a framework makes anew in each render. */
const RECHECK_INTERVAL_MS = 2000;

/** Keeps a dashboard and a store in sync. It makes one request at a time, so that responses come in order. */
export class StoreSync {
  readonly ownership: Ownership;
  /** The due requests have succeeded, or one has failed with more than a conflict. */
  readonly attempted = new Signal<Failure | undefined>();

  readonly #timer = new TaskTimer(() => void this.#run());
  readonly #recheckTimer = new TaskTimer(() => this.#recheck());
  /** A read has been shown or has failed, and no other is due. */
  readonly #upToDate = new Signal();
  readonly #open: OpenStore;
  #store?: BuiltInStore;
  /** Unset once the dashboard has switched to another store. */
  #listener?: SyncListener;

  /** The answer to the first read. Unset once it has been used, or may be out of date. */
  #initial?: InitialRead;
  #mustRead = true;
  #isRunning = false;
  #failures = 0;
  #conflicts = 0;
  #recheckedAt = 0;
  #watching?: AbortController;

  /** `open` may have to fetch code. If it fails, it is retried like a read. */
  constructor(engine: Engine, open: OpenStore, initial: InitialRead | undefined, listener: SyncListener) {
    this.ownership = new Ownership(engine, listener, () => this.#readAgain());
    this.#open = open;
    this.#initial = initial;
    this.#listener = listener;
    void this.#run();
  }

  save(transactions: Transaction[]): void {
    if (!this.ownership.layout.addChanges(transactions)) return;
    this.ownership.changed();
    if (!this.#failures && transactions.every(isTyping))
      this.#timer.postpone(TYPING_PAUSE_MS, LONGEST_TYPING_WAIT_MS);
    else this.#timer.runIn(this.#store?.debounceMs ?? 0);
    // The change's own events must come before `savestatechange`.
    queueMicrotask(() => this.#reportState());
  }

  /** Call after a change that a write must leave out. */
  skip(): void {
    this.ownership.layout.skipChange();
  }

  /** Reads, and then writes what is unsaved, without waiting for more changes or for a retry. */
  syncNow(): void {
    this.#timer.cancel();
    this.#readAgain();
    this.#reportState();
  }

  /**
   * Call when the store has new headers, or is replaced by one that was made alike. Either may be for another user.
   * It resolves once the page shows that user's layout, or the read has failed.
   */
  async checkUser(replacement?: BuiltInStore): Promise<void> {
    const previous = this.#store;
    let hasCookieAlone = false;
    this.#initial = undefined;
    if (replacement && !previous) {
      this.#setStore(replacement);
    } else if (previous && replacement?.continueFrom) {
      hasCookieAlone = !replacement.continueFrom(previous);
      this.#store = this.ownership.store = replacement;
    }

    if (await this.ownership.checkCredentials()) {
      this.syncNow();
    } else if (hasCookieAlone) {
      if (this.#failures) this.ownership.doubt();
      this.#recheckTimer.runIn(Math.max(0, this.#recheckedAt + RECHECK_INTERVAL_MS - Date.now()));
    } else {
      return replacement ? undefined : this.#retry();
    }
    if (this.#watching) await this.#upToDate.next();
  }

  /** Watches the store and the document, until `pause`. */
  watch(): void {
    if (this.#watching) return;
    const { signal } = (this.#watching = new AbortController());
    onLeave(() => this.#leave(), signal);
    onReturn(() => this.#retry(), signal);
    addEventListener('online', () => this.#retry(), { signal });
    if (!this.#store) return this.#retry();
    this.#watchStore(this.#store, signal);
    this.#readAgain();
  }

  /** Writes what is unsaved, and leaves no listener or timer behind. */
  pause(): void {
    this.#watching?.abort();
    this.#watching = undefined;
    this.#timer.cancel();
    this.#recheckTimer.cancel();
    this.#upToDate.emit();
    if (this.#failures) this.ownership.doubt();
    this.#flush();
  }

  /** Pauses permanently. A write that is still in progress no longer affects the dashboard. */
  close(): void {
    this.#listener?.ready();
    this.#listener = undefined;
    this.ownership.detach();
    this.pause();
  }

  #setStore(store: BuiltInStore): void {
    if (typeof store.read !== 'function')
      throw permanent(new TypeError('store needs read() and write(). For localStorage, set storage-key.'));
    this.#store = this.ownership.store = store;
    if (this.#watching) this.#watchStore(store, this.#watching.signal);
  }

  #watchStore(store: BuiltInStore, signal: AbortSignal): void {
    const stop = store.watch?.(() => this.#readAgain());
    signal.onabort = () => stop?.();
  }

  #retry(): void {
    if (this.#failures) this.#timer.runIn(0);
  }

  #readAgain(): void {
    this.#mustRead = true;
    this.#timer.runIn(0);
  }

  #recheck(): void {
    this.#recheckedAt = Date.now();
    this.#readAgain();
  }

  #leave(): void {
    this.ownership.left();
    if (!this.ownership.layout.log.hasUnsaved) return;
    this.#store?.hurry?.();
    this.#flush();
    // The write above is still made as this user. Someone else may sign in before any later write.
    this.ownership.doubt();
  }

  #flush(): void {
    if (!this.ownership.layout.log.hasUnsaved) return;
    this.#timer.cancel();
    this.ownership.keepUnsaved();
    void this.#run();
  }

  async #run(): Promise<void> {
    if (this.#isRunning || this.#timer.isPending) return;
    const ownership = this.ownership;
    this.#isRunning = true;
    let waitMs = 0;
    try {
      // Opening the store may fetch code. Only the changes that wait for it need that first.
      if (this.#initial && !waitingKeys().length) await this.#show(this.#initial.layout);
      const opened = this.#store ?? (await this.#open());
      if (!this.#store) this.#setStore(opened);
      if (this.#mustRead || (await ownership.mustCheckBeforeWrite())) await this.#read();
      if (ownership.layout.canWrite && !ownership.isStoreUnread) await ownership.write();
      this.#failures = this.#conflicts = 0;
      if (ownership.layout.canWrite) waitMs = this.#store?.debounceMs ?? 0;
      this.attempted.emit(undefined);
    } catch (error) {
      waitMs = this.#handleError(error);
    }

    this.#isRunning = false;
    // A change that was made during the request must not shorten the wait.
    if (waitMs) this.#timer.cancel();
    const hasWork = ownership.layout.canWrite || (this.#mustRead && this.#listener);
    if (hasWork && waitMs < Infinity) this.#timer.runIn(waitMs);
    this.#reportState();
  }

  async #read(): Promise<void> {
    const initial = this.#initial;
    this.#initial = undefined;
    this.#mustRead = false;
    await this.#show(this.ownership.read(initial));
    if (!this.#mustRead) this.#upToDate.emit();
  }

  async #show(reading: unknown): Promise<void> {
    const data = await reading;
    const isEmpty = data == null && !waitingKeys().length;
    for (let busy; (busy = this.#listener?.waitUntilIdle(isEmpty));) await busy;

    const result = this.#parse(data);
    if (result) this.ownership.accept(result);
    this.#reportState();
    this.#listener?.ready();
  }

  #parse(data: unknown): ReadResult | undefined {
    try {
      return parseRead(data);
    } catch (error) {
      const { layout } = this.ownership;
      if (!layout.isUnreadable) this.#listener?.failed(error, data);
      layout.isUnreadable = true;
      return undefined;
    }
  }

  /** Returns how long to wait before the next try, in ms. */
  #handleError(error: unknown): number {
    // Only a read can tell whether a failed write has arrived, and whose layout the store now holds.
    this.#mustRead = true;
    this.#initial = undefined;
    if (isConflict(error) && ++this.#conflicts < MAX_CONFLICTS) return waitAfterConflict(this.#conflicts);
    this.ownership.failed(error);
    if (!this.#failures++) this.#listener?.failed(error);
    this.attempted.emit({ error });
    this.#reportState();
    this.#listener?.ready();
    this.#upToDate.emit();
    return this.#watching && !this.#store?.isInBrowser ? waitAfterFailure(this.#failures, error) : Infinity;
  }

  #reportState(): void {
    this.#listener?.stateChanged(this.#state);
  }

  get #state(): SyncState {
    const { isKnown, isUnreadable, canWrite, log } = this.ownership.layout;
    if (isUnreadable && !canWrite) return 'savedLayoutUnreadable';
    if (this.#failures && !isKnown && !isUnreadable) return 'notLoaded';
    if (!log.hasUnsaved) return 'saved';
    return this.#failures ? 'notSaved' : 'saving';
  }
}

/** Whether a widget's content has saved text, as it does for each keystroke. */
const isTyping = ({ change }: Transaction): boolean =>
  change.type === 'edit' &&
  !!change.basedOn &&
  Object.values(change.patch.settings ?? {}).some((value) => typeof value === 'string');
