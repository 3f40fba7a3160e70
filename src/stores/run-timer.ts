/** Runs a task later. A run that is waiting keeps its time, so that changes neither delay a write nor hasten a retry. */
export class RunTimer {
  readonly #task: () => void;
  #timer = 0;

  constructor(task: () => void) {
    this.#task = task;
  }

  get isWaiting(): boolean {
    return !!this.#timer;
  }

  runIn(delay: number): void {
    if (this.#timer) return;
    if (!delay) return queueMicrotask(this.#task);
    this.#timer = setTimeout(() => {
      this.#timer = 0;
      this.#task();
    }, delay);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = 0;
  }
}
