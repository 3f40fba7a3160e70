import { checkCount, checkSize, MAX_BYTES } from './limits.js';
import { serialize } from './serialize.js';
import { isMove, type Step, type Tree } from './tree.js';

/** More than the keys and punctuation of any one entry. */
const ENTRY_OVERHEAD = 120;

/**
 * Refuses a change after which the layout could not be read back. Measuring means serialising, so it keeps a
 * cheap upper bound instead, and measures only when that passes the limit.
 */
export class SizeGuard {
  #bound = Infinity;

  /** The tree grew in some way that `check` did not see. */
  reset(): void {
    this.#bound = Infinity;
  }

  /** Call with `steps` applied to `tree`. */
  check(tree: Tree, steps: Step[]): void {
    if (steps.some((step) => isMove(step) && !step.from.parent)) checkCount(tree.size);
    for (const step of steps) {
      const written = [step.item.id, step.item.values, isMove(step) && step.to.origin];
      this.#bound += 3 * JSON.stringify(written).length + ENTRY_OVERHEAD;
    }
    if (this.#bound <= MAX_BYTES) return;
    const bytes = checkSize(JSON.stringify(serialize(tree)));
    // The change may yet be canceled, so a measure that it lowered is no bound. Adding back what it took is.
    const taken = steps.map((step) => [step.item.id, isMove(step) ? step.item.values : step.from]);
    this.#bound = bytes + 3 * JSON.stringify(taken).length + ENTRY_OVERHEAD * steps.length;
  }
}
