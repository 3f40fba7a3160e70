import type { Engine } from '../../engine/engine.js';
import { isEmpty, sameJson } from '../../format/json.js';
import type { Writes } from '../../format/sync-record.js';
import type { Transaction } from '../../model/change.js';
import { replay } from '../../model/replay.js';
import { toJSON } from '../../model/serialize.js';
import { invert, isMove } from '../../model/step.js';
import type { ChangeLog, LogEntry } from '../../stores/change-log.js';
import type { StoreSync } from '../../stores/store-sync.js';
import type { HeldChanges, ReadResult, StoredLayout } from '../../stores/stored-layout.js';
import { splitUserData, userDataIn } from './split-user-data.js';

/** The widgets whose user data is part of a draft: all, or those with these ids. */
export type HeldWidgets = true | string[];

/**
 * Changes that wait for a command to save them. The page shows the stored layout, then its unsaved changes, and then
 * these. So another device's change merges under a draft, and a write has everything but the draft.
 */
export class Draft implements HeldChanges {
  /** The layout that the changes were made to, if the dashboard has a store. */
  readonly layout?: StoredLayout;
  /** Whether saving would change anything. */
  isChanged = false;
  /** Whether the user has been away, so that someone else may have signed in. */
  wasLeft = false;

  readonly #engine: Engine;
  readonly #isPublishing: boolean;
  /** What the draft started from: the stored layout and the base. */
  readonly #startedFrom: unknown[];
  /** The changes as they were made, to take them back with their events. The log has them in a form to replay. */
  #transactions: Transaction[] = [];
  /** For each widget that the draft has touched, whether it or its user data came from the draft. */
  readonly #isHeld = new Map<string, boolean>();
  /** After an exact load or an erasing reset, no widget is one from before the draft. */
  #replacesUserData = false;
  /** The position of the last change that is being saved, and so is in the layout's own log. */
  #submitted = 0;

  constructor(
    engine: Engine,
    readonly log: ChangeLog,
    readonly sync: StoreSync | undefined,
    isPublishing: boolean,
  ) {
    this.#engine = engine;
    this.#isPublishing = isPublishing;
    this.layout = sync?.ownership.layout;
    if (this.layout) this.layout.draft = this;
    this.#startedFrom = this.#foundation;
  }

  get entries(): LogEntry[] {
    return this.log.unsaved.filter(({ position }) => position > this.#submitted);
  }

  get heldWidgets(): HeldWidgets {
    return this.#replacesUserData || [...this.#isHeld.keys()].filter((id) => this.#isHeld.get(id));
  }

  /** Takes a change. What it writes in a widget from before the draft is saved at once. */
  add(transaction: Transaction): void {
    const { change } = transaction;
    const isHeld = this.#isPublishing || this.#replacesUserData || this.#isHeld.get(change.item.id);
    const { userData, rest } = isHeld ? { rest: transaction } : splitUserData(this.#engine.tree, transaction);
    if (userData) this.sync?.save([userData]);
    if (!rest) return;
    this.log.append(rest);
    this.#noteHeldWidgets(rest);
    this.#remember(rest);
  }

  /** Continues a draft that was kept. `shown` is the transaction by which its entries were shown. */
  continueFrom(entries: LogEntry[], held: HeldWidgets, shown: Transaction): void {
    const { writer, positions } = this.log;
    let position = positions[writer] ?? 0;
    this.log.include(entries.map((entry) => ({ ...entry, writer, position: ++position })));
    if (held === true) this.#replacesUserData = true;
    else for (const id of held) this.#isHeld.set(id, true);
    this.#remember(shown);
  }

  /** Returns copies of the entries to save, and the function to call with the result. Later changes stay in the draft. */
  submit(): { entries: LogEntry[]; finish(isSaved: boolean): void } {
    const { entries } = this;
    const count = this.#transactions.length;
    this.log.seal();
    this.#submitted = this.log.positions[this.log.writer];
    return {
      entries: entries.map((entry) => ({ ...entry })),
      finish: (isSaved) => {
        this.#submitted = 0;
        if (!isSaved) return;
        this.log.drop(entries);
        this.#transactions.splice(0, count);
        this.#checkIfChanged();
      },
    };
  }

  /** A write may have arrived although it was reported as failed. Its changes must not be applied twice. */
  markSaved(writes: Writes): void {
    this.log.drop(this.entries.filter(({ writer, position }) => position <= writes[writer]));
    if (!this.log.hasUnsaved) this.#forgetChanges();
  }

  /** Call only for a read whose owner cannot be told from the layout's. */
  mayBeAnothers({ sync }: ReadResult, isInDoubt: boolean): boolean {
    return (
      this.isChanged && (isInDoubt || (this.wasLeft && !!sync && !this.sync?.ownership.store?.isInBrowser))
    );
  }

  /** Ends the draft, and takes back the changes that it still has. */
  takeBack(): void {
    const transactions = this.#transactions;
    this.log.dropUnsaved();
    this.release();
    if (transactions.length) this.#engine.takeBack(transactions);
    // What arrived under the draft may have been hidden by it.
    if (!sameJson(this.#startedFrom, this.#foundation)) this.layout?.showAgain();
  }

  /** Ends the draft, and leaves the page as it is. */
  release(): void {
    if (this.layout) this.layout.draft = undefined;
  }

  get #foundation(): unknown[] {
    return [this.layout?.stored, this.#engine.tree.defaults.base];
  }

  #remember(transaction: Transaction): void {
    this.#transactions.push(transaction);
    this.sync?.skip();
    this.sync?.ownership.changed();
    const { change, isInverse } = transaction;
    // The check costs as much as the layout is large, which is too much for each key that is typed.
    const isTyping = change.type === 'edit' && change.basedOn && !isInverse;
    if (!this.isChanged || !isTyping) this.#checkIfChanged();
  }

  #noteHeldWidgets({ change, steps, isInverse }: Transaction): void {
    const { tree } = this.#engine;
    if ('layout' in change && !change.keepsUserData && !isInverse) this.#replacesUserData = true;
    for (const step of steps.filter(({ item }) => item.isWidget)) {
      const { id } = step.item;
      if (isMove(step)) {
        if (!this.#isHeld.has(id)) this.#isHeld.set(id, tree.isGone(step.from.parent));
      } else if (!isEmpty(userDataIn(tree, step))) {
        this.#isHeld.set(id, true);
      }
    }
  }

  /** Changes that cancel each other out are forgotten, or they would replace what another device has changed. */
  #checkIfChanged(): void {
    const { tree } = this.#engine;
    const before = tree.dryRun(() => {
      for (const { steps } of this.#transactions.toReversed()) replay(tree, invert(steps), 'ours');
      return toJSON(tree);
    });
    // A load or a reset that shows no difference still replaces a stored layout that could not be read.
    const isUnknown = !!this.layout && (this.layout.isUnreadable || !this.layout.isKnown);
    const replacesUnknown = isUnknown && this.entries.some((entry) => 'layout' in entry);
    this.isChanged = !!this.#submitted || replacesUnknown || !sameJson(before, toJSON(tree));
    if (!this.isChanged) this.#forgetChanges();
  }

  #forgetChanges(): void {
    this.isChanged = false;
    this.log.dropUnsaved();
    this.#transactions = [];
    this.#isHeld.clear();
    this.#replacesUserData = false;
  }
}
