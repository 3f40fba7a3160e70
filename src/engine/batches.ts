import type { Transaction } from '../model/change.js';
import type { Source } from './outcome.js';

/** What a batch has done so far, oldest first. */
export class Batch {
  readonly undoable: Transaction[] = [];
  /** Includes the transactions that are no undo step, such as a page switch. */
  readonly toSave: Transaction[] = [];
  readonly rollBacks: (() => void)[] = [];

  constructor(readonly source: Source) {}
}

/** Knows which batch a change belongs to, and so which source it has. */
export class Batches {
  /** The innermost batch in progress. */
  open?: Batch;
  /** How many events are being dispatched. A method that a listener calls does not take the batch's source. */
  #dispatchDepth = 0;

  /** The source of a method that is called now. */
  get source(): Source {
    return (!this.#dispatchDepth && this.open?.source) || 'api';
  }

  /** Returns the batch, unless it has become part of an outer one. If `act` throws, the batch is rolled back. */
  run(act: () => unknown, source: Source): Batch | undefined {
    const outer = this.open;
    const dispatchDepth = this.#dispatchDepth;
    const batch = (this.open = new Batch(source));
    this.#dispatchDepth = 0;
    try {
      if (act() instanceof Promise) throw new TypeError('batch: the function must be synchronous');
    } catch (error) {
      for (const rollBack of batch.rollBacks.toReversed()) rollBack();
      throw error;
    } finally {
      this.open = outer;
      this.#dispatchDepth = dispatchDepth;
    }
    if (!outer) return batch;
    for (const list of ['undoable', 'toSave', 'rollBacks'] as const)
      for (const entry of batch[list]) (outer[list] as unknown[]).push(entry);
    return undefined;
  }

  /** Call around anything that fires an event. */
  dispatch<Result>(act: () => Result): Result {
    this.#dispatchDepth++;
    try {
      return act();
    } finally {
      this.#dispatchDepth--;
    }
  }
}
