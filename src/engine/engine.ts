import { emptyLayout, type Layout } from '../format/layout.js';
import { perform, type Change, type Transaction } from '../model/change.js';
import { followBase, followDefaults } from '../model/follow-defaults.js';
import { History, type Direction } from '../model/history.js';
import { planInverse } from '../model/inverse.js';
import type { Item } from '../model/item.js';
import { replay } from '../model/replay.js';
import type { SavedItems } from '../model/saved-items.js';
import { toJSON, toJSONAfter } from '../model/serialize.js';
import { SizeGuard } from '../model/size-guard.js';
import { invert, movedItems, type Step } from '../model/step.js';
import type { Tree } from '../model/tree.js';
import { hasUserData } from '../model/user-data.js';
import { Signal } from '../primitives/signal.js';
import { Batches } from './batches.js';
import { isNoOp, silentSteps } from './no-op.js';
import { outcomeOf, type Outcome, type Source } from './outcome.js';

/** All that the engine needs of the host page. `markup/dom-adapter.ts` implements it for the DOM. */
export interface EngineHost {
  /** Applies the host page's own edits to the tree. Returns the items that it moved, or nothing if it made no edit. */
  readMarkup(): Set<Item> | undefined;
  /** Shows steps that have just been run on the tree. */
  render(steps: Step[]): void;
  /** Fires `beforechange`. Returns false if a listener canceled it. */
  beforeChange(outcome: Outcome, getLayout: () => Layout): boolean;
  /** Fires the change's own event, such as `move`. */
  afterChange(outcome: Outcome): void;
  /** Fires `layoutchange`. */
  layoutChanged(source: Source, getLayout: () => Layout): void;
}

/** Plans a transaction against the tree as it is now. Returning nothing refuses it. */
type Planner = () => Transaction | undefined;

/** The one path of every change: locks, `beforechange`, the DOM, history, the change's event, `layoutchange`. */
export class Engine {
  readonly history = new History();
  /** The stored layout that the tree was arranged from, until a user or a method changes anything. */
  unchangedLayout?: Layout = emptyLayout();

  /** The tree has been updated with the host page's own edits. */
  readonly synced = new Signal();
  /** A change is about to be applied, and can no longer be canceled. */
  readonly changing = new Signal<Outcome>();
  /** A change has been applied, and its event fired. */
  readonly changed = new Signal<Outcome>();
  /** `switchPage` has made another page active. */
  readonly pageSwitched = new Signal<Source>();
  /** A feature whose state is not in the tree calls `onRollBack` now, so that it is restored after the tree. */
  readonly batchStarted = new Signal();
  /** The layout has been emptied for another store or another user. Features must drop what they still show of it. */
  readonly cleared = new Signal();
  /** There are transactions to save. */
  readonly committed = new Signal<Transaction[]>();

  readonly #tree: Tree;
  readonly #savedItems: SavedItems;
  readonly #host: EngineHost;
  readonly #sizeGuard = new SizeGuard();
  readonly #batches = new Batches();
  /** Set while the tree and the page disagree, or a plan must stay valid. */
  #isSyncPaused = false;

  constructor(tree: Tree, savedItems: SavedItems, host: EngineHost) {
    this.#tree = tree;
    this.#savedItems = savedItems;
    this.#host = host;
  }

  /** The tree, always up to date with the host page's own edits. */
  get tree(): Tree {
    this.sync();
    return this.#tree;
  }

  /** The source of a method that is called now. */
  get source(): Source {
    return this.#batches.source;
  }

  get isInBatch(): boolean {
    return !!this.#batches.open;
  }

  /** Reads the host page's own edits now. It costs almost nothing when there are none. */
  sync(): void {
    const moved = !this.#isSyncPaused && !this.#tree.isInDryRun && this.#host.readMarkup();
    if (!moved) return;
    this.history.forgetMoves(moved);
    this.#followLateMarkup();
    this.#sizeGuard.reset();
    this.synced.emit();
  }

  /** Calls `listener` whenever the tree has changed, for any reason. Returns the function that stops that. */
  watch(listener: () => void): () => void {
    const stops = [this.changed, this.synced, this.pageSwitched].map((signal) => signal.listen(listener));
    return () => stops.forEach((stop) => stop());
  }

  /** Returns false if a lock or a listener refuses. Consecutive edits with the same `undoGroup` are one undo step. */
  commit(change: Change, source = this.source, undoGroup?: unknown): boolean {
    const { tree } = this;
    const plan: Planner = () =>
      tree.dryRun((steps) => {
        const isByUser = source === 'user';
        if (!perform(tree, change, isByUser)) return undefined;
        this.#sizeGuard.check(tree, steps);
        return { change, steps, isByUser };
      });
    const transaction = plan();
    if (!transaction) return false;

    if (isNoOp(tree, transaction)) {
      this.#runWithoutEvents(silentSteps(tree, transaction.steps));
      // The store may hold something other than what is shown, so a load or a reset is still saved.
      if (change.item === tree.root) this.#save({ change, steps: [] });
      return true;
    }

    const batch = this.#batches.open;
    const applied = this.#applyUnlessCanceled(transaction, plan, source, (applied) => {
      if (batch) batch.undoable.push(applied);
      else this.#record([applied], undoGroup);
      this.#save(applied);
      this.onRollBack(() => this.#rollBack(applied));
    });
    if (applied && !batch) this.#fireLayoutChange(source);
    return !!applied;
  }

  /** As `commit`, for this dashboard's part of a change to two. `record` puts their shared step in the history. */
  applyShared(plan: Planner, source: Source, record?: () => void): boolean {
    const transaction = plan();
    const applied =
      transaction &&
      this.#applyUnlessCanceled(transaction, plan, source, (applied) => {
        this.#sizeGuard.reset();
        record?.();
        this.#save(applied);
      });
    if (applied) this.#fireLayoutChange(source);
    return !!applied;
  }

  /** Makes the changes in `act` one undo step and one `layoutchange`. If it throws, they are rolled back. */
  batch(act: () => unknown, source = this.source): void {
    this.sync();
    const batch = this.#batches.run(() => {
      this.batchStarted.emit();
      return act();
    }, source);
    if (!batch?.toSave.length) return;
    if (batch.undoable.length) this.#record(batch.undoable);
    this.committed.emit(batch.toSave);
    if (batch.toSave.some(({ steps }) => steps.length)) this.#fireLayoutChange(source);
  }

  /** Calls `restore` if the batch in progress is rolled back. The latest is called first. */
  onRollBack(restore: () => void): void {
    this.#batches.open?.rollBacks.push(restore);
  }

  canUndoOrRedo(direction: Direction): boolean {
    const { tree, history } = this;
    return history
      .entries(direction)
      .some((entry) => entry.some((original) => original.shared?.canInvert() ?? planInverse(tree, original)));
  }

  /** Inverts the latest entry that still applies. Returns false if there is none, or a listener refuses. */
  undoOrRedo(direction: Direction): boolean {
    if (this.#batches.open) throw new Error(`${direction}: cannot be called within a batch`);
    const { tree, history } = this;

    for (const entry of history.entries(direction)) {
      if (entry[0].shared?.canInvert()) return entry[0].shared.invert(direction);
      const inverse: Transaction[] = [];
      const record = (applied: Transaction): void => {
        inverse.push(applied);
        this.committed.emit([applied]);
      };
      let wasCanceled = false;
      for (const original of entry.toReversed()) {
        const plan: Planner = () => planInverse(tree, original);
        const transaction = plan();
        if (transaction && !this.#applyUnlessCanceled(transaction, plan, 'history', record))
          wasCanceled = true;
      }
      if (wasCanceled && !inverse.length) return false;
      history.transfer(direction, entry, inverse);
      if (inverse.length) {
        this.#fireLayoutChange('history');
        return true;
      }
    }
    return false;
  }

  /** Reverts transactions that were never saved, with their events. That is no undo step and cannot be canceled. */
  takeBack(transactions: Transaction[]): void {
    for (const transaction of transactions.toReversed())
      this.#rollBack({ ...transaction, isDiscarded: true });
    this.#fireLayoutChange('history');
  }

  /** Makes a page active. That is saved, but it is no undo step and cannot be canceled. */
  switchPage(page: Item, source: Source): void {
    const { tree } = this;
    if (page === tree.activePage) return;
    const change: Change = { type: 'edit', item: tree.root, patch: { activePage: page.id } };
    const steps = tree.plan(() => tree.assign(tree.root, { ...tree.root.values, activePage: page.id }));
    const announce = (source: Source): void => this.#batches.dispatch(() => this.pageSwitched.emit(source));
    this.onRollBack(() => announce('history'));
    this.#runWithoutEvents(steps);
    this.#save({ change, steps, isByUser: source === 'user' });
    announce(source);
    if (!this.#batches.open) this.#fireLayoutChange(source);
  }

  /**
   * Shows what a store holds, as `arrange` lays it out. That is no undo step and is not saved. Returns false if a
   * listener cancels it. Otherwise `onApply` is called before any listener hears of the result.
   */
  applyFromStore(change: Change, arrange: () => void, onApply?: () => void): boolean {
    const { tree } = this;
    const plan = (): Transaction => ({ change, steps: tree.plan(arrange) });
    const finish = ({ steps }: Transaction): void => {
      this.history.forgetMoves(movedItems(steps));
      this.#savedItems.markAll(change.type !== 'reset');
      this.#sizeGuard.reset();
      onApply?.();
    };
    const transaction = plan();
    if (isNoOp(tree, transaction)) {
      this.#runSteps(transaction.steps);
      finish(transaction);
      return true;
    }
    const applied = this.#applyUnlessCanceled(transaction, plan, 'store', finish);
    if (applied) this.#fireLayoutChange('store');
    return !!applied;
  }

  /** Markup that arrives after its layout gets its defaults now. Like any edit by the host page, it fires no event. */
  #followLateMarkup(): void {
    const tree = this.#tree;
    if (!tree.defaults.hasLateMarkup) return;
    // The first merge dropped the containers that were missing then, and only the stored layout still has their order.
    const stored = tree.defaults.hasLateContainer && this.unchangedLayout;
    const steps = tree.plan(() =>
      stored ? followBase(tree, tree.defaults.base, stored) : followDefaults(tree, tree.root.values.madeFrom),
    );
    this.#runSteps(steps);
    this.history.forgetMoves(movedItems(steps));
  }

  /** Fires `beforechange`, and then applies the transaction. Returns what it applied. */
  #applyUnlessCanceled(
    planned: Transaction,
    plan: Planner,
    source: Source,
    record?: (applied: Transaction) => void,
  ): Transaction | undefined {
    const { version } = this.#tree;
    // A listener may change the tree, by a method or in the DOM. The change must then be planned again.
    const current: Planner = () => (this.tree.version === version ? planned : plan());
    let isApplied = false;
    const getLayout = (): Layout => toJSONAfter(this.#tree, isApplied ? [] : (current()?.steps ?? []));

    const outcome = outcomeOf(this.#tree, planned, source);
    const isAllowed = this.#batches.dispatch(() => this.#host.beforeChange(outcome, getLayout));
    const transaction = isAllowed || !outcome.isCancelable ? current() : undefined;
    if (!transaction) return undefined;
    isApplied = true;
    this.#apply(transaction, source, record);
    return transaction;
  }

  #apply(transaction: Transaction, source: Source, record?: (applied: Transaction) => void): void {
    const outcome = outcomeOf(this.#tree, transaction, source);
    this.#withoutSync(() => {
      if (source !== 'store') this.unchangedLayout = undefined;
      this.changing.emit(outcome);
      this.#runSteps(transaction.steps);
      const { change, isInverse } = transaction;
      this.#savedItems.markAll(change.type !== 'reset' || isInverse || hasUserData(this.#tree));
      record?.(transaction);
    });
    this.#batches.dispatch(() => {
      this.#host.afterChange(outcome);
      this.changed.emit(outcome);
    });
  }

  #runSteps(steps: Step[]): void {
    this.#tree.run(steps);
    this.#withoutSync(() => this.#host.render(steps));
  }

  #record(transactions: Transaction[], undoGroup?: unknown): void {
    for (const { change } of transactions) if ('place' in change) this.#tree.defaults.markMoved(change.item);
    this.history.push(transactions, undoGroup);
  }

  #save(transaction: Transaction): void {
    const batch = this.#batches.open;
    if (batch) batch.toSave.push(transaction);
    else this.committed.emit([transaction]);
  }

  #runWithoutEvents(steps: Step[]): void {
    if (steps.length) this.unchangedLayout = undefined;
    this.#runSteps(steps);
    this.onRollBack(() => this.#runSteps(this.#planRollBack(steps)));
  }

  /** Listeners have had events for the transaction, so they get events for the rollback. They cannot cancel it. */
  #rollBack(transaction: Transaction): void {
    const steps = this.#planRollBack(transaction.steps);
    if (steps.length) this.#apply({ ...transaction, steps, isInverse: !transaction.isInverse }, 'history');
  }

  #planRollBack(steps: Step[]): Step[] {
    const { tree } = this;
    return tree.plan(() => replay(tree, invert(steps), 'ours'));
  }

  #fireLayoutChange(source: Source): void {
    this.#batches.dispatch(() => this.#host.layoutChanged(source, () => toJSON(this.#tree)));
  }

  #withoutSync(act: () => void): void {
    const wasPaused = this.#isSyncPaused;
    this.#isSyncPaused = true;
    try {
      act();
    } finally {
      this.#isSyncPaused = wasPaused;
    }
  }
}
