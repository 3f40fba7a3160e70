/** Tells the toolkit's own parts of something, with no DOM event for a page to hear. */
export class Signal<Value = void> {
  readonly #listeners = new Set<(value: Value) => void>();

  /** Returns the function that stops listening. */
  listen(listener: (value: Value) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  next(): Promise<Value> {
    return new Promise((resolve) => {
      const stop = this.listen((value) => {
        stop();
        resolve(value);
      });
    });
  }

  /** As with a DOM event, a listener that is added or stopped by an earlier one is not called. */
  emit(value: Value): void {
    for (const listener of [...this.#listeners]) if (this.#listeners.has(listener)) listener(value);
  }
}
