import { Signal } from '../primitives/signal.js';

/** The drag, keyboard move or resize that is in progress. A dashboard has at most one. */
export class ActiveGesture {
  readonly started = new Signal();
  readonly ended = new Signal();

  #cancel?: () => void;

  get isActive(): boolean {
    return !!this.#cancel;
  }

  /** `cancel` must stop the gesture and call `end`. */
  start(cancel: () => void): void {
    this.#cancel = cancel;
    this.started.emit();
  }

  end(): void {
    this.#cancel = undefined;
    this.ended.emit();
  }

  cancel(): void {
    this.#cancel?.();
  }
}
