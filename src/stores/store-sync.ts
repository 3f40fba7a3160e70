import type { Board } from '../dom/board.js';
import type { SaveState } from '../dom/events.js';
import { emptyLayout, type Layout } from '../layout/format.js';
import type { Deed } from '../layout/history.js';
import { sameJson } from '../layout/json.js';
import { parseLayout } from '../layout/parse.js';
import { shortest } from '../layout/shortest.js';
import { isMove } from '../layout/tree.js';
import { waitAfterConflict, waitAfterFailure } from './backoff.js';
import { RunTimer } from './run-timer.js';
import { isConflict, type BuiltInStore } from './store.js';
import { Unsaved } from './unsaved.js';
import { onLeave, onReturn } from './visibility.js';

export interface SyncListener {
  /** The first read has been applied, or has failed. */
  ready(): void;
  stateChanged(state: SaveState, isUnreadable: boolean): void;
  /** `data` is what the store held, if the trouble is that it cannot be read. */
  failed(error: unknown, data?: unknown): void;
}

/** After so many conflicts in a row, something is wrong and the person is told. */
const MAX_CONFLICTS = 10;

/** Keeps a board and a store in step, by one request at a time, so that none overtakes another. */
export class StoreSync {
  readonly #board: Board;
  readonly #unsaved = new Unsaved();
  /** The changes that each write was the first to carry, in case the store loses it. */
  readonly #carried = new WeakMap<Layout, readonly Deed[]>();
  readonly #timer = new RunTimer(() => void this.#run());
  readonly #open: () => BuiltInStore | Promise<BuiltInStore>;
  #store?: BuiltInStore;
  /** Gone once the board has moved on to another store. */
  #listener?: SyncListener;

  /** What the store held when it was last read or written. Nothing is written until that is known. */
  #stored?: Layout;
  /** A write that failed may have arrived all the same, so a layout equal to `#stored` still has to be written. */
  #mustWrite = false;
  /** What an earlier visit left unsent, until it has been written. */
  #recovered?: Deed;
  /** What was read is waiting for a drag to end, so the board lacks changes that the store has. */
  #isBehind = false;
  #isStale = true;
  #isUnreadable = false;
  #isBusy = false;
  #failures = 0;
  #conflicts = 0;
  #watching?: AbortController;

  /** `open` may have code to fetch. If it fails, it is tried again as a read is. */
  constructor(board: Board, open: () => BuiltInStore | Promise<BuiltInStore>, listener: SyncListener) {
    this.#board = board;
    this.#open = open;
    this.#listener = listener;
    void this.#run();
  }

  save(deeds: Deed[]): void {
    // A load that changed nothing has nothing to save, unless the first read has yet to come and change things.
    if (this.#stored && deeds.every(({ change, steps }) => change.kind === 'load' && !steps.length)) return;
    this.#unsaved.add(deeds);
    this.#timer.runIn(this.#store?.patience ?? 0);
    // Not from within the change, whose own events come first.
    queueMicrotask(() => this.#tellState());
  }

  /** Follows the store and the page, until `pause`. */
  watch(): void {
    if (this.#watching) return;
    const { signal } = (this.#watching = new AbortController());
    const retry = (): void => void (this.#failures && this.#timer.runIn(0));
    onLeave(() => this.#flush(), signal);
    onReturn(retry, signal);
    addEventListener('online', retry, { signal });
    if (!this.#store) return retry();
    this.#watchStore(signal);
    this.#refresh();
  }

  /** Writes what is unsaved, and then leaves no listener or timer behind. */
  pause(): void {
    this.#watching?.abort();
    this.#watching = undefined;
    this.#timer.cancel();
    this.#flush();
  }

  /** Pauses for good. What is still being written no longer touches the board. */
  retire(): void {
    this.pause();
    this.#listener?.ready();
    this.#listener = undefined;
  }

  #adopt(store: BuiltInStore): BuiltInStore {
    if (typeof store.read !== 'function') {
      const error = new TypeError('store needs read() and write(). For localStorage, set storage-key.');
      throw Object.assign(error, { retryAfter: Infinity });
    }
    this.#store = store;
    if (this.#watching) this.#watchStore(this.#watching.signal);
    return store;
  }

  #watchStore(signal: AbortSignal): void {
    const stop = this.#store!.watch?.(() => this.#refresh());
    signal.onabort = () => stop?.();
  }

  #refresh(): void {
    this.#isStale = true;
    this.#timer.runIn(0);
  }

  #flush(): void {
    if (this.#unsaved.isEmpty) return;
    this.#timer.cancel();
    if (this.#stored && this.#canWrite && !this.#isBehind) this.#store?.stash?.(this.#layoutToWrite());
    void this.#run();
  }

  async #run(): Promise<void> {
    if (this.#isBusy || this.#timer.isWaiting) return;
    this.#isBusy = true;
    let wait = 0;
    try {
      const store = this.#store ?? this.#adopt(await this.#open());
      if (this.#isStale) await this.#read(store);
      if (this.#canWrite) await this.#write(store);
      this.#failures = this.#conflicts = 0;
      if (this.#canWrite) wait = store.patience ?? 0;
    } catch (error) {
      wait = this.#waitAfter(error);
    }

    this.#isBusy = false;
    // A change made meanwhile must not cut the wait short.
    if (wait) this.#timer.cancel();
    const hasWork = this.#canWrite || (this.#isStale && this.#listener);
    if (hasWork && wait < Infinity) this.#timer.runIn(wait);
    this.#tellState();
  }

  get #canWrite(): boolean {
    return !this.#unsaved.isEmpty && (!this.#isUnreadable || this.#unsaved.hasReset);
  }

  async #read(store: BuiltInStore): Promise<void> {
    const board = this.#board;
    this.#isStale = false;
    let data: unknown;
    try {
      data = await store.read();
    } catch (error) {
      this.#isStale = true;
      throw error;
    }
    this.#isBehind = true;
    while (this.#listener && (board.move || board.host.deferHydration)) await board.landed.next();
    this.#isBehind = false;

    const isFirst = !this.#stored;
    const previous = this.#stored ?? emptyLayout();
    try {
      this.#stored = data == null ? emptyLayout() : parseLayout(data);
      this.#isUnreadable = false;
    } catch (error) {
      if (!this.#isUnreadable) this.#listener?.failed(error, data);
      this.#isUnreadable = true;
      return this.#listener?.ready();
    }

    const lost = store.takeLostWrites?.().flatMap((layout) => this.#carried.get(layout) ?? []) ?? [];
    this.#unsaved.addEarlier(lost);
    this.#mustWrite ||= lost.length > 0;
    if (isFirst || this.#recovered) this.#recoverStash(store);
    if (this.#listener && (this.#recovered || !sameJson(previous, this.#stored)))
      this.#show(this.#stored, isFirst);
    this.#listener?.ready();
  }

  /** A stash replaces the whole layout, so it is checked against each read until it has been written. */
  #recoverStash(store: BuiltInStore): void {
    this.#unsaved.withdraw(this.#recovered);
    try {
      const layout = parseLayout(store.takeStash?.());
      this.#recovered = { change: { kind: 'load', item: this.#board.tree.root, layout }, steps: [] };
      this.#unsaved.addEarlier([this.#recovered]);
    } catch {
      this.#recovered = undefined;
    }
  }

  #show(layout: Layout, isFirst: boolean): void {
    const { tree, changes, history } = this.#board;
    // Each tab stays on its own page.
    const base = isFirst ? layout : { ...layout, activePage: tree.activePage?.id };
    const steps = changes.receive({ kind: 'load', item: tree.root, layout }, () =>
      shortest(tree, () => this.#unsaved.replayOnto(tree, base)),
    );
    history.forgetMoves(new Set(steps.filter(isMove).map(({ item }) => item)));
  }

  async #write(store: BuiltInStore): Promise<void> {
    const deeds = [...this.#unsaved.deeds];
    const layout = this.#layoutToWrite();
    if (this.#isUnreadable || this.#mustWrite || !sameJson(layout, this.#stored)) {
      const copy = structuredClone(layout);
      this.#carried.set(copy, deeds);
      this.#mustWrite = true;
      await store.write(copy);
    }
    this.#stored = layout;
    this.#isUnreadable = this.#mustWrite = false;
    this.#recovered = undefined;
    this.#unsaved.drop(deeds.length);
    if (this.#unsaved.isEmpty) store.dropStash?.();
  }

  #layoutToWrite(): Layout {
    const board = this.#board;
    const { resetLayout } = this.#unsaved;
    if (resetLayout) return resetLayout;
    board.markup.follow();
    if (this.#listener) return board.toJSON();
    return board.tree.trial(() => {
      this.#unsaved.replayOnto(board.tree, this.#stored ?? emptyLayout());
      return board.toJSON();
    });
  }

  /** Returns how long to wait before the next try. */
  #waitAfter(error: unknown): number {
    if (isConflict(error)) {
      this.#isStale = true;
      this.#mustWrite = false;
      if (++this.#conflicts < MAX_CONFLICTS) return waitAfterConflict(this.#conflicts);
    }
    this.#fail(error);
    return this.#watching && !this.#store?.failsForGood ? waitAfterFailure(this.#failures, error) : Infinity;
  }

  #fail(error: unknown): void {
    if (!this.#failures++) this.#listener?.failed(error);
    this.#listener?.ready();
  }

  #tellState(): void {
    const isStuck = this.#failures > 0 || !this.#canWrite;
    this.#listener?.stateChanged(
      this.#unsaved.isEmpty ? 'saved' : isStuck ? 'failed' : 'saving',
      this.#isUnreadable,
    );
  }
}
