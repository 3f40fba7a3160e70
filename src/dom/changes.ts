import { perform, type Change } from '../layout/change.js';
import type { Layout } from '../layout/format.js';
import { planReversal, type Deed, type Direction } from '../layout/history.js';
import type { Item } from '../layout/item.js';
import { sameJson } from '../layout/json.js';
import { replay } from '../layout/replay.js';
import { serialize } from '../layout/serialize.js';
import { SizeGuard } from '../layout/size-guard.js';
import { invert, isMove, type Step } from '../layout/tree.js';
import { formatWidth } from '../layout/widths.js';
import { viewOf } from './binding.js';
import type { Board } from './board.js';
import { emit, withLayout, type Source } from './events.js';
import { foresee, report } from './outcome.js';

/** Plans a deed against the tree as it is now; `undefined` is a refusal. */
type Planner = () => Deed | undefined;

interface Batch {
  deeds: Deed[];
  source: Source;
}

/** The one path that every change takes: locks, `beforechange`, DOM, history, its event, `layoutchange`. */
export class Changes {
  readonly #board: Board;
  readonly #sizeGuard = new SizeGuard();
  #batch?: Batch;
  /** How many of our events are being dispatched. What a listener calls is its own doing, not the batch's. */
  #listening = 0;

  constructor(board: Board) {
    this.#board = board;
  }

  /** The source of a method that is called now. */
  get source(): Source {
    return (!this.#listening && this.#batch?.source) || 'api';
  }

  /** Returns false on a refusal. Successive edits that give the same `run` are one undo step. */
  commit(change: Change, source = this.source, run?: unknown): boolean {
    const board = this.#board;
    const plan = (): Deed | undefined => this.#plan(change);
    board.markup.follow();
    const deed = plan();
    if (!deed) return false;

    if (this.#changesNothing(deed)) {
      // Values may still have become overrides, and a store may hold something other than what shows.
      // What has been removed is in no layout, and keeps its values for an undo.
      const isRemoved = ({ parent }: Item): boolean => !parent || parent === board.tree.removed;
      board.apply(deed.steps.filter((step) => isMove(step) || !isRemoved(step.item)));
      if (change.item === board.tree.root) board.committed.emit([{ change, steps: [] }]);
      return true;
    }

    const batch = this.#batch;
    const made = this.#enact(deed, plan, source, (deed) => {
      if (batch) batch.deeds.push(deed);
      else this.#record([deed], run);
    });
    if (made && !batch) this.fireLayoutChange(source);
    return made;
  }

  batch(act: () => unknown, source = this.source): void {
    const outer = this.#batch;
    const listening = this.#listening;
    const deeds: Deed[] = [];
    this.#batch = { deeds, source };
    this.#listening = 0;
    try {
      if (act() instanceof Promise) throw new TypeError('batch: the function must be synchronous');
    } catch (error) {
      this.#rollBack(deeds);
      throw error;
    } finally {
      this.#batch = outer;
      this.#listening = listening;
    }

    if (outer) {
      for (const deed of deeds) outer.deeds.push(deed);
    } else if (deeds.length) {
      this.#record(deeds);
      this.fireLayoutChange(source);
    }
  }

  canTravel(direction: Direction): boolean {
    const { tree, history, markup } = this.#board;
    markup.follow();
    return history
      .entries(direction)
      .toReversed()
      .some((entry) => entry.some((deed) => planReversal(tree, deed).length));
  }

  /** Undoes or redoes the latest entry that still applies. Returns false if there is none, or on a refusal. */
  travel(direction: Direction): boolean {
    const { tree, history, markup, committed } = this.#board;
    if (this.#batch) throw new Error(`${direction}: cannot be called within a batch`);
    markup.follow();

    for (const entry of history.entries(direction).toReversed()) {
      const reversal: Deed[] = [];
      let refused = false;
      for (const original of entry.toReversed()) {
        const plan = (): Deed | undefined => {
          const steps = planReversal(tree, original);
          return steps.length ? { ...original, steps, reversed: !original.reversed } : undefined;
        };
        const deed = plan();
        const record = (deed: Deed): void => {
          reversal.push(deed);
          committed.emit([deed]);
        };
        if (deed && !this.#enact(deed, plan, 'history', record)) refused = true;
      }
      if (refused && !reversal.length) return false;
      history.turn(direction, entry, reversal);
      if (reversal.length) {
        this.fireLayoutChange('history');
        return true;
      }
    }
    return false;
  }

  /** Shows what a store holds. It is no undo step and is not saved. Returns the steps that it took. */
  receive(change: Change, arrange: () => void): Step[] {
    const board = this.#board;
    const plan = (): Deed => ({ change, steps: board.tree.plan(arrange) });
    board.markup.follow();
    let deed = plan();
    if (this.#changesNothing(deed)) board.apply(deed.steps);
    else if (this.#enact(deed, plan, 'store', (made) => (deed = made))) this.fireLayoutChange('store');
    else return [];
    board.markAllSaved(change.kind !== 'reset');
    this.#sizeGuard.reset();
    return deed.steps;
  }

  markupChanged(): void {
    this.#sizeGuard.reset();
  }

  fireLayoutChange(source: Source): void {
    const { host } = this.#board;
    const detail = withLayout({ dashboard: host, source }, () => this.#layout());
    this.#dispatching(() => emit(host, 'layoutchange', detail));
  }

  #plan(change: Change): Deed | undefined {
    const { tree } = this.#board;
    return tree.trial((steps) => {
      if (!perform(tree, change)) return undefined;
      this.#sizeGuard.check(tree, steps);
      return { change, steps };
    });
  }

  /** Whether the layout would read the same afterwards. */
  #changesNothing({ change, steps }: Deed): boolean {
    const { tree } = this.#board;
    if (!steps.length) return true;
    if (change.kind === 'resize') {
      return change.item.children.every(
        ({ width }, index) => formatWidth(width) === formatWidth(change.widths[index]),
      );
    }
    if (change.item !== tree.root) return false;
    const after = tree.trial(() => {
      tree.run(steps);
      return serialize(tree);
    });
    return sameJson(serialize(tree), after);
  }

  #enact(planned: Deed, plan: Planner, source: Source, record: (deed: Deed) => void): boolean {
    const { tree, markup } = this.#board;
    const { version } = tree;
    let pending = true;
    // A listener may have changed the tree, by a method or in the DOM.
    const current = (): Deed | undefined => {
      markup.follow();
      return tree.version === version ? planned : plan();
    };

    const allowed = this.#ask(planned, source, () => (pending ? current()?.steps : undefined) ?? []);
    const deed = allowed && current();
    if (!deed) return false;
    pending = false;
    this.#make(deed, source, record);
    return true;
  }

  #ask(deed: Deed, source: Source, stepsAhead: () => Step[]): boolean {
    const { tree, host } = this.#board;
    const { action, item } = foresee(tree, deed, source);
    const element = viewOf(item)?.element ?? host;
    const detail = withLayout({ dashboard: host, source, action, item: element }, () =>
      this.#layout(stepsAhead()),
    );
    return this.#dispatching(() => emit(tree.isLive(item) ? element : host, 'beforechange', detail));
  }

  #make(deed: Deed, source: Source, record?: (deed: Deed) => void): void {
    const board = this.#board;
    const outcome = foresee(board.tree, deed, source);
    board.changing.emit(outcome);
    board.apply(deed.steps);
    board.markAllSaved(deed.change.kind !== 'reset' || !!deed.reversed);
    record?.(deed);
    this.#dispatching(() => {
      report(board.tree, outcome);
      board.changed.emit(outcome);
    });
  }

  #record(deeds: Deed[], run?: unknown): void {
    this.#board.history.push(deeds, run);
    this.#board.committed.emit(deeds);
  }

  /** Listeners have heard of these deeds, so they hear of their reversal too. They cannot refuse it. */
  #rollBack(deeds: Deed[]): void {
    const { tree, markup } = this.#board;
    for (const deed of deeds.toReversed()) {
      markup.follow();
      const steps = tree.plan(() => replay(tree, invert(deed.steps), 'ours'));
      if (steps.length) this.#make({ ...deed, steps, reversed: true }, 'history');
    }
  }

  #layout(ahead: Step[] = []): Layout {
    const board = this.#board;
    return board.tree.trial(() => {
      board.tree.run(ahead);
      return board.toJSON();
    });
  }

  #dispatching<Result>(act: () => Result): Result {
    this.#listening++;
    try {
      return act();
    } finally {
      this.#listening--;
    }
  }
}
