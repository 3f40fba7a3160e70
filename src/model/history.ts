import type { Transaction } from './change.js';
import type { Item } from './item.js';
import { difference, patched } from './patch.js';
import { isMove, type Step, type ValuesStep } from './step.js';

const MAX_ENTRIES = 200;

export type Direction = 'undo' | 'redo';

/** The transactions of one change or one batch. */
export type HistoryEntry = Transaction[];

/** The undo and redo stacks. */
export class History {
  readonly #stacks: Record<Direction, HistoryEntry[]> = { undo: [], redo: [] };
  #lastGroup?: unknown;

  /** Adds an entry. Consecutive edits of one item that have the same `group` become one entry. */
  push(entry: HistoryEntry, group?: unknown): void {
    const { undo, redo } = this.#stacks;
    const earlier = group !== undefined && group === this.#lastGroup ? undo.at(-1)?.[0] : undefined;
    const joined = earlier && joinEdits([...earlier.steps, ...entry[0].steps]);
    if (joined) earlier.steps = [joined];
    else if (undo.push(entry) > MAX_ENTRIES) undo.shift();
    redo.length = 0;
    this.#lastGroup = group;
  }

  /** The entries that can be undone or redone, the next one first. */
  entries(direction: Direction): HistoryEntry[] {
    return this.#stacks[direction].toReversed();
  }

  /** Takes an entry off its stack. The transactions that inverted it, if any, go on the other stack. */
  transfer(direction: Direction, entry: HistoryEntry, inverse: HistoryEntry): void {
    this.#stacks[direction] = this.#stacks[direction].filter((other) => other !== entry);
    if (inverse.length) this.#stacks[direction === 'undo' ? 'redo' : 'undo'].push(inverse);
    this.#lastGroup = undefined;
  }

  /** Call for items that a store or the host page has moved. Undo must not move those items back. */
  forgetMoves(items: Set<Item>): void {
    if (!items.size) return;
    for (const transaction of Object.values(this.#stacks).flat(2)) {
      transaction.steps = transaction.steps.filter((step) => !isMove(step) || !items.has(step.item));
    }
  }

  clear(): void {
    this.#stacks.undo = [];
    this.#stacks.redo = [];
    this.#lastGroup = undefined;
  }
}

/**
 * Joins two edits into one step. A change from elsewhere that came between them is left out, so an undo keeps it.
 * Returns nothing if that change and the first edit touched the same setting, or if a conflict has added a step.
 */
function joinEdits(steps: Step[]): ValuesStep | undefined {
  const [first, second, ...others] = steps;
  if (!second || others.length || isMove(first) || isMove(second)) return undefined;
  const between = difference(first.to, second.from);
  const edited = Object.keys(difference(first.from, first.to).settings ?? {});
  if (edited.some((key) => Object.hasOwn(between.settings ?? {}, key))) return undefined;
  return { ...second, from: patched(first.from, between) };
}
