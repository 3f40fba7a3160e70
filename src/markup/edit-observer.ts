import { onParserProgress } from '../platform/parser.js';

/** Notices the host page's edits of child lists, and tells them from the toolkit's own writes. */
export class EditObserver {
  readonly #observer = new MutationObserver((records) => this.#handle(records));
  readonly #sync: () => void;
  readonly #onRecord?: (record: MutationRecord) => void;
  #isStale = true;
  #isSyncScheduled = false;
  #isWriting = false;

  constructor(sync: () => void, onRecord?: (record: MutationRecord) => void) {
    this.#sync = sync;
    this.#onRecord = onRecord;
  }

  observe(element: Element, options: MutationObserverInit = { childList: true }): void {
    this.#observer.observe(element, options);
  }

  /** Marks the markup as possibly changed, and schedules a sync. */
  invalidate(): void {
    this.#isStale = true;
    if (this.#isSyncScheduled) return;
    this.#isSyncScheduled = true;
    const sync = (): void => {
      this.#isSyncScheduled = false;
      this.#sync();
    };
    if (document.readyState !== 'loading') return queueMicrotask(sync);
    // The parser runs microtasks after every element. One sync a frame is enough, and still comes before the paint.
    onParserProgress(sync);
  }

  /** Calls `read` if there has been an edit since it was last called. */
  ifStale<Result>(read: () => Result): Result | undefined {
    if (this.#isWriting) return undefined;
    this.#handle(this.#observer.takeRecords());
    if (!this.#isStale) return undefined;
    this.#isStale = false;
    return this.unobserved(read);
  }

  /** Runs the toolkit's own DOM writes, which must not be taken for the host page's edits. */
  unobserved<Result>(write: () => Result): Result {
    const wasWriting = this.#isWriting;
    if (!wasWriting) this.#handle(this.#observer.takeRecords());
    this.#isWriting = true;
    try {
      return write();
    } finally {
      this.#observer.takeRecords();
      this.#isWriting = wasWriting;
    }
  }

  #handle(records: MutationRecord[]): void {
    for (const record of records) this.#onRecord?.(record);
    if (records.length) this.invalidate();
  }
}
