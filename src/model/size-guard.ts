import { byteLengthOf, BYTES_PER_UNIT, checkCount, checkSize, MAX_BYTES } from '../format/limits.js';
import { difference } from './patch.js';
import { serialize } from './serialize.js';
import { invert, isMove, type Step } from './step.js';
import type { Tree } from './tree.js';

/** More characters than the keys and punctuation of any one entry. */
const ENTRY_OVERHEAD = 120;

/** More characters than a first setting needs around it, or a default that a layout spells out. */
const KEY_OVERHEAD = 16;

/**
 * Refuses a change after which the layout would be too large to read back. Measuring means serialising, so this
 * keeps a cheap upper bound on the size, and measures only when the bound passes the limit.
 */
export class SizeGuard {
  #upperBound = Infinity;

  /** Call when the tree may have grown in a way that `check` did not see. */
  reset(): void {
    this.#upperBound = Infinity;
  }

  /** Call with `steps` applied to `tree`. Throws a `LayoutError`. */
  check(tree: Tree, steps: Step[]): void {
    if (steps.some((step) => isMove(step) && !step.from.parent)) checkCount(tree.size);
    for (const step of steps) this.#upperBound += BYTES_PER_UNIT * growthOf(step);
    if (this.#upperBound <= MAX_BYTES) return;
    const text = JSON.stringify(serialize(tree));
    checkSize(text);
    // A listener may still cancel this change, so count the bytes that it removes as still present.
    this.#upperBound = invert(steps).reduce(
      (sum, step) => sum + BYTES_PER_UNIT * growthOf(step),
      byteLengthOf(text),
    );
  }
}

/** The most characters that a step can add to the layout. Typing in a long text adds only what was typed. */
function growthOf(step: Step): number {
  if (isMove(step))
    return JSON.stringify([step.item.id, step.values, step.to.formerPlace]).length + ENTRY_OVERHEAD;
  const [before, after] = [difference(step.to, step.from), difference(step.from, step.to)].map((patch) =>
    JSON.stringify(patch),
  );
  const shorter = Math.min(before.length, after.length);
  let same = 0;
  while (same < shorter && before[same] === after[same]) same++;
  for (let back = 1; same < shorter && before.at(-back) === after.at(-back); back++) same++;
  return after.length - same + KEY_OVERHEAD;
}
