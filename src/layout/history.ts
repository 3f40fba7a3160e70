import type { Change } from './change.js';
import type { Item } from './item.js';
import { canCollapse, canRemove, isOpenTo, isPinned } from './locks.js';
import { turnAway } from './places.js';
import { replay } from './replay.js';
import { invert, isMove, type Step, type Tree } from './tree.js';

const MAX_ENTRIES = 200;

/** A change that has been made, and the steps that it took. */
export interface Deed {
  change: Change;
  steps: Step[];
  /** Whether the steps take the change back. */
  reversed?: boolean;
}

export type Direction = 'undo' | 'redo';

/** The undo and redo stacks. An entry is all the deeds of one change or batch. */
export class History {
  readonly #stacks: Record<Direction, Deed[][]> = { undo: [], redo: [] };
  #run?: unknown;

  /** Adds an entry. Successive edits of one item that give the same `run` become one. */
  push(deeds: Deed[], run?: unknown): void {
    const { undo, redo } = this.#stacks;
    const earlier = run !== undefined && run === this.#run ? undo.at(-1)?.[0].steps : undefined;
    if (earlier) earlier[0] = { ...earlier[0], to: deeds[0].steps[0].to } as Step;
    else if (undo.push(deeds) > MAX_ENTRIES) undo.shift();
    redo.length = 0;
    this.#run = run;
  }

  /** The entries that can be taken back or made again, the next one last. */
  entries(direction: Direction): readonly Deed[][] {
    return this.#stacks[direction];
  }

  /** Takes an entry off its stack, and puts what was done to reverse it, if anything, on the other. */
  turn(direction: Direction, entry: Deed[], reversal: Deed[]): void {
    this.#stacks[direction] = this.#stacks[direction].filter((other) => other !== entry);
    if (reversal.length) this.#stacks[direction === 'undo' ? 'redo' : 'undo'].push(reversal);
    this.#run = undefined;
  }

  /** Gives up the moves of items that have since been moved elsewhere. */
  forgetMoves(items: Set<Item>): void {
    if (!items.size) return;
    for (const deed of Object.values(this.#stacks).flat(2)) {
      deed.steps = deed.steps.filter((step) => !isMove(step) || !items.has(step.item));
    }
  }

  clear(): void {
    this.#stacks.undo = [];
    this.#stacks.redo = [];
    this.#run = undefined;
  }
}

/** The steps that take a deed back today: none if it has been overtaken, or a lock now forbids it. */
export function planReversal(tree: Tree, deed: Deed): Step[] {
  const { kind } = deed.change;
  const item = tree.get(deed.change.item.id) ?? deed.change.item;
  const takenOut = item.isGhost || item.parent === tree.absent;
  if (takenOut) return [];

  const isWhole = kind === 'load' || kind === 'reset';
  const steps = tree.plan(() => {
    replay(tree, invert(deed.steps), 'theirs');
    // A lock that has come since does not stop a whole layout, but wins over it as it would in a load.
    if (isWhole) for (const step of deed.steps.filter(isMove)) turnAway(tree, step.item);
  });
  if (isWhole || kind === 'resize') return steps;

  // The other steps only make room for the item's own, and go with it.
  const own = steps.findLast((step) => step.item === item && (kind === 'edit' || isMove(step)));
  return own && isAllowed(own, deed) ? steps : [];
}

function isAllowed(step: Step, { change, reversed }: Deed): boolean {
  const { item } = step;
  if (!isMove(step)) return canCollapse(item) || step.from.collapsed === step.to.collapsed;
  const { parent } = step.to;
  if (change.kind === 'move') {
    return !isPinned(item) && (parent === item.home ? !isPinned(parent) : isOpenTo(parent!, item));
  }
  const entersAgain = (change.kind === 'add' || change.kind === 'restore') && reversed;
  if (entersAgain && parent !== item.home && !isOpenTo(parent!, item)) return false;
  // Taking back an addition is no removal, whatever locks the item came with.
  const removes = change.kind === 'remove' ? reversed : change.kind === 'restore' && !reversed;
  return !removes || canRemove(item);
}
