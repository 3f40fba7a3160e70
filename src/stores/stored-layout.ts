import type { Engine } from '../engine/engine.js';
import { sameJson } from '../format/json.js';
import { emptyLayout, type Layout } from '../format/layout.js';
import { parseLayout } from '../format/parse.js';
import { splitSync, type SyncRecord, type Writes } from '../format/sync-record.js';
import type { Transaction } from '../model/change.js';
import { withFewestMoves } from '../model/fewest-moves.js';
import { toStoredJSON } from '../model/serialize.js';
import { hasUserData } from '../model/user-data.js';
import { randomId } from '../primitives/ids.js';
import { ChangeLog, type LogEntry } from './change-log.js';
import { causeOf, isConflict, LayoutConflictError, type BuiltInStore } from './store.js';

/** How many visits a layout's `writes` lists. */
const MAX_WRITERS = 32;

/** For this long, in ms, a layout that is older than the known one counts as stale. Later, it counts as restored. */
const STALE_READ_MS = 10_000;

/** What a read returned. It has no `layout` if the store has none. */
export interface ReadResult {
  layout?: Layout;
  sync?: SyncRecord;
}

/** A draft: changes that show on top of the unsaved ones, and are in no write. */
export interface HeldChanges {
  readonly entries: LogEntry[];
  markSaved(writes: Writes): void;
  /** Whether the draft must not show on what was read, since someone else may have signed in. */
  mayBeAnothers(read: ReadResult, isInDoubt: boolean): boolean;
}

/** Throws a `LayoutError` if the data cannot be read. */
export const parseRead = (data: unknown): ReadResult => (data == null ? {} : splitSync(parseLayout(data)));

/** What one store holds for one owner, and the changes that it lacks. `StoreSync` decides when this reads and writes. */
export class StoredLayout {
  readonly log = new ChangeLog();
  /** Set while the store holds data that is no layout. Only a reset may overwrite that. */
  isUnreadable = false;
  draft?: HeldChanges;

  readonly #engine: Engine;
  /** What the store held when it was last read or written. Nothing is written until that is known. */
  #stored?: Layout;
  #sync?: SyncRecord;
  #knownAt = 0;
  /** Whether the dashboard shows the stored layout with the unsaved changes, and nothing else. */
  #isShown = true;
  #isDetached = false;
  /** A failed write may still reach the store, so even a layout equal to `#stored` must be written. */
  #mustWrite = false;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  get isKnown(): boolean {
    return !!this.#stored;
  }

  get stored(): Layout | undefined {
    return this.#stored;
  }

  get writes(): Writes | undefined {
    return this.#sync?.writes;
  }

  /** All that shows on top of the stored layout. */
  get shownChanges(): LogEntry[] {
    return [...this.log.unsaved, ...(this.draft?.entries ?? [])];
  }

  /** A new user's layout has no owner until it has been written. */
  get owner(): string | undefined {
    return this.#sync?.owner;
  }

  get canWrite(): boolean {
    return this.isUnreadable ? this.log.unsaved.some(isReset) : this.log.hasUnsaved;
  }

  /** Returns whether there is anything new to save. */
  addChanges(transactions: Transaction[]): boolean {
    // A load that changed nothing need not be saved, unless the store may hold something other than what is shown.
    const isEmptyLoad = transactions.every(({ change, steps }) => change.type === 'load' && !steps.length);
    if (isEmptyLoad && this.#stored && this.#isShown) return false;
    for (const transaction of transactions) this.log.append(transaction);
    return true;
  }

  /** Call after a change that a write must leave out. */
  skipChange(): void {
    this.#isShown = false;
  }

  /** Call when the dashboard switches to another store. */
  detach(): void {
    this.#isDetached = true;
    this.#isShown = false;
  }

  /** Whether a read returned the layout that the changes were made to, or nothing if that cannot be told. */
  hasSameOwner({ layout, sync }: ReadResult): boolean | undefined {
    if (sync?.writes?.[this.log.writer]) return true;
    return this.owner && (sync || !layout) ? sync?.owner === this.owner : undefined;
  }

  /** Shows what a read returned, with the unsaved changes. `adopted` are those that another visit left. */
  accept({ layout = emptyLayout(), sync }: ReadResult, adopted: LogEntry[] = []): void {
    if (Date.now() - this.#knownAt < STALE_READ_MS && isOlder(sync, this.#sync))
      throw new LayoutConflictError('The store returned an outdated layout.');
    const previous = this.#stored;
    const unsavedBefore = this.log.unsaved.length;
    this.#remember(layout, sync);
    this.log.adopt(adopted);
    if (sync?.writes) for (const changes of [this.log, this.draft]) changes?.markSaved(sync.writes);
    const hasOtherChanges = adopted.length || this.log.unsaved.length > unsavedBefore;
    if (hasOtherChanges || !sameJson(previous ?? emptyLayout(), layout)) this.#show(layout, !previous);
  }

  showAgain(): void {
    this.#show(this.#stored ?? emptyLayout(), false);
  }

  async writeTo(store: BuiltInStore): Promise<void> {
    const layout = this.#layoutToWrite();
    if (!this.isUnreadable && !this.#mustWrite && sameJson(layout, this.#stored))
      return this.log.dropUnsaved();

    const writes = withLatest(this.#sync?.writes, this.log.positions);
    const sync = { owner: this.owner ?? randomId() + randomId(), writes };
    const unseal = this.log.seal();
    this.#mustWrite = true;
    try {
      // A layout that uses the `sync` key for something else keeps its own value.
      await store.write(structuredClone({ ...layout, sync: layout.sync ?? sync }));
    } catch (error) {
      if (store.isInBrowser || (causeOf(error).status ?? 500) < 500) unseal();
      if (isConflict(error)) this.#mustWrite = false;
      throw error;
    }
    this.#mustWrite = false;
    this.#remember(layout, layout.sync == null ? sync : undefined);
    this.log.markSaved(writes);
  }

  #remember(layout: Layout, sync: SyncRecord | undefined): void {
    this.#stored = layout;
    this.#sync = sync;
    this.#knownAt = Date.now();
    this.isUnreadable = false;
  }

  #layoutToWrite(): Layout {
    const { tree } = this.#engine;
    const last = this.log.unsaved.at(-1);
    const serialize = (): Layout =>
      last && isReset(last) && !hasUserData(tree) ? emptyLayout() : toStoredJSON(tree);
    if (this.#isShown) return serialize();
    return tree.dryRun(() => {
      this.log.replayOnto(tree, this.#stored ?? emptyLayout());
      return serialize();
    });
  }

  #show(layout: Layout, isFirst: boolean): void {
    if (this.#isDetached) return;
    const { tree } = this.#engine;
    // Each browser tab keeps its own active page.
    const shown = isFirst || !tree.hasPages ? layout : { ...layout, activePage: tree.activePage?.id };
    // A `beforechange` listener may cancel this, or switch to another store.
    const arrange = (): void => {
      if (!this.#isDetached) withFewestMoves(tree, () => this.log.replayOnto(tree, shown, this.shownChanges));
    };
    this.#isShown = false;
    this.#engine.applyFromStore({ type: 'load', item: tree.root, layout }, arrange, () => {
      if (this.#isDetached) return;
      this.#isShown = !this.draft;
      this.#engine.unchangedLayout = this.shownChanges.length ? undefined : shown;
    });
  }
}

const isReset = (entry: LogEntry): boolean => 'layout' in entry && !!entry.isReset;

/** Whether a layout has only changes that the known one has too, but not all of them. */
function isOlder(read: SyncRecord | undefined, known: SyncRecord | undefined): boolean {
  if (!read?.writes || !known?.writes || read.owner !== known.owner) return false;
  const { writes } = known;
  return (
    !sameJson(read.writes, writes) && Object.entries(read.writes).every(([id, count]) => count <= writes[id])
  );
}

/** Merges two `writes`, and keeps the most recent writers. `earlier` may be ahead for a tab that is still open. */
function withLatest(earlier: Writes = {}, latest: Writes): Writes {
  const others = Object.entries(earlier).filter(([writer]) => !(writer in latest));
  const updated = Object.entries(latest).map(([writer, position]) => [
    writer,
    Math.max(position, earlier[writer] ?? 0),
  ]);
  return Object.fromEntries([...others, ...updated].slice(-MAX_WRITERS)) as Writes;
}
