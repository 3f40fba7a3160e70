/** Runs a task later. A pending run keeps its time, so that new changes do not hasten a retry. */
export class TaskTimer {
  readonly #task: () => void;
  #timer = 0;
  #pendingSince = 0;

  constructor(task: () => void) {
    this.#task = task;
  }

  get isPending(): boolean {
    return !!this.#timer;
  }

  runIn(delayMs: number): void {
    if (this.#timer) return;
    if (!delayMs) return queueMicrotask(this.#task);
    this.#pendingSince = Date.now();
    this.#timer = setTimeout(() => {
      this.#timer = 0;
      this.#task();
    }, delayMs);
  }

  /** Moves a pending run back to `delayMs` from now, unless it has waited for `longestMs`. */
  postpone(delayMs: number, longestMs: number): void {
    const since = this.#timer ? this.#pendingSince : Date.now();
    if (Date.now() - since >= longestMs) return;
    this.cancel();
    this.runIn(delayMs);
    this.#pendingSince = since;
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = 0;
  }
}
