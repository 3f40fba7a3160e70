import { waitAfterFailure } from './backoff.js';
import type { LayoutStore } from './store.js';
import { TaskTimer } from './task-timer.js';

/** Reads a store that the dashboard never writes to, and reads it again when it changes or after a failure. */
export class StoreWatcher {
  /** Resolves once a read has been handled or has failed, or at `close`. */
  readonly ready: Promise<void>;

  readonly #open: () => Promise<LayoutStore>;
  readonly #received: (data: unknown) => Promise<void>;
  readonly #failed: (error: unknown) => void;
  readonly #timer = new TaskTimer(() => void this.#read());
  #resolveReady = (): void => {};
  #store?: LayoutStore;
  #stopWatching?: () => void;
  #isWatching = false;
  #failures = 0;
  /** Counts the reads, so that a slow response cannot replace a later one. */
  #latest = 0;

  constructor(
    open: () => Promise<LayoutStore>,
    received: (data: unknown) => Promise<void>,
    failed: (error: unknown) => void,
  ) {
    this.#open = open;
    this.#received = received;
    this.#failed = failed;
    this.ready = new Promise((resolve) => (this.#resolveReady = resolve));
    void this.#read();
  }

  watch(): void {
    this.#isWatching = true;
    if (this.#store || this.#failures) this.#timer.runIn(0);
  }

  pause(): void {
    this.#isWatching = false;
    this.#timer.cancel();
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  /** Pauses, and ignores a read that is in progress. */
  close(): void {
    this.pause();
    this.#latest = Infinity;
    this.#resolveReady();
  }

  readNow(): void {
    this.#timer.cancel();
    this.#timer.runIn(0);
  }

  retry(): void {
    if (this.#failures) this.#timer.runIn(0);
  }

  async #read(): Promise<void> {
    const number = ++this.#latest;
    const isLatest = (): boolean => number === this.#latest && number < Infinity;
    try {
      const store = (this.#store ??= await this.#open());
      if (this.#isWatching) this.#stopWatching ??= store.watch?.(() => this.#timer.runIn(0));
      const data = await store.read();
      this.#failures = 0;
      if (isLatest()) await this.#received(data);
    } catch (error) {
      if (!isLatest()) return;
      if (!this.#failures++) this.#failed(error);
      const waitMs = waitAfterFailure(this.#failures, error);
      if (this.#isWatching && waitMs < Infinity) this.#timer.runIn(waitMs);
    }
    if (isLatest()) this.#resolveReady();
  }
}
