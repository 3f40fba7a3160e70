import type { ReactiveController } from 'lit';
import type { Source } from '../../engine/outcome.js';
import '../../locales/en.js';
import { requireBinding } from '../../markup/binding.js';
import { emit } from '../../markup/events.js';
import type { Transaction } from '../../model/change.js';
import { onLeave } from '../../platform/page-lifecycle.js';
import { equalValues } from '../../primitives/equal-values.js';
import { ChangeLog } from '../../stores/change-log.js';
import type { Failure, StoreSync } from '../../stores/store-sync.js';
import type { DraftState } from '../../stores/store.js';
import { entriesToJson } from '../../stores/waiting/entry-json.js';
import type { Notices } from '../notices/notices.js';
import type { Services } from '../services.js';
import { lazyMerge } from '../user-data/lazy.js';
import { Draft } from './draft.js';
import { applyEditPanels, closeEditPanels } from './edit-panels.js';
import { forgetDraft, keepDraft, keptDrafts, type KeptDraft } from './kept-drafts.js';
import { belongsTo, showEntries, unsavedEntries } from './resume-draft.js';
import { explainFailure, writeDraft } from './write-draft.js';

export type DraftsHost = Services<
  'dashboard' | 'engine' | 'gesture' | 'messages' | 'announce' | 'isHydrating'
> & {
  readonly dashboard: { readonly readonly: boolean; readonly manualSave: boolean };
  readonly notices: Pick<Notices, 'show' | 'warn'>;
};

/** What drafts need to know about where the dashboard saves. */
export interface DraftStorage {
  readonly sync?: StoreSync;
  /** Equal for two choices of the same store. */
  readonly storeIdentity?: unknown;
  /** The name under which changes wait, for a store that has no address of its own. */
  readonly pageAddress: string;
  /** Whether the dashboard saves to its own base layout. */
  readonly isPublishing: boolean;
  askOwner(time: number): Promise<boolean | undefined>;
  /** Call when `hasFailed` has changed. */
  updateState(): void;
}

/** The writers whose drafts are open in a connected dashboard. No other dashboard may take those over. */
const openWriters = new Set<string>();

/** Opens, saves and discards a dashboard's draft, and brings back one that was kept. */
export class Drafts implements ReactiveController {
  /** Whether the last try to save the open draft has failed. */
  hasFailed = false;

  readonly #host: DraftsHost;
  readonly #storage: DraftStorage;
  /** Successive drafts of a layout share a log, so that they take one place in its `writes`. */
  #log = new ChangeLog();
  #draft?: Draft;
  #address = '';
  #saving?: Promise<boolean>;
  #reportedState: DraftState = 'none';
  #connection?: AbortController;
  #watched?: StoreSync;
  /** The layout and the owner for which the kept drafts were last searched. */
  #searched?: { layout: unknown; owner: unknown; done: Promise<void> };
  /** The store of each draft that was kept by this page. Custom stores have no address to tell them apart. */
  readonly #storeOf = new Map<string, unknown>();

  constructor(host: DraftsHost, storage: DraftStorage) {
    this.#host = host;
    this.#storage = storage;
    host.engine.cleared.listen(() => this.#setAside());
    host.dashboard.addController(this);
    host.dashboard.requestUpdate();
  }

  get state(): DraftState {
    return !this.#draft ? 'none' : this.#draft.isChanged ? 'changed' : 'unchanged';
  }

  hostConnected(): void {
    this.#connection?.abort();
    this.#connection = new AbortController();
    onLeave(() => this.#noteLeaving(), this.#connection.signal);
    if (this.#draft) openWriters.add(this.#log.writer);
  }

  hostUpdated(): void {
    void this.resume();
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#noteLeaving();
    openWriters.delete(this.#log.writer);
  }

  start(): void {
    const { engine, messages } = this.#host;
    if (this.#draft || !this.#isAllowed) return;
    this.#open();
    this.#host.announce(messages.draftStarted);
    this.#report(engine.source);
  }

  /** Takes the transactions that must not be saved now. Returns whether it did. */
  take(transactions: Transaction[]): boolean {
    const changes = transactions.filter((transaction) => !switchesPage(transaction));
    if (!this.#draft && this.#storage.isPublishing && changes.some(needsDraftToPublish)) {
      this.#open();
      this.#host.announce(this.#host.messages.draftStarted);
    }
    const draft = this.#draft;
    if (!draft) return false;
    draft.sync?.skip();
    for (const transaction of changes) draft.add(transaction);
    this.#keep();
    // The change's own events must come before `draftchange`.
    queueMicrotask(() => this.#report(changes.some(({ isByUser }) => isByUser) ? 'user' : 'api'));
    return true;
  }

  async save(source = this.#host.engine.source): Promise<boolean> {
    const { dashboard, engine, gesture } = this.#host;
    const draft = this.#draft;
    // A batch hands its changes over as it ends.
    if (engine.isInBatch) await Promise.resolve();
    if (this.#saving && !(await this.#saving)) return false;
    if (!draft || draft !== this.#draft) return !!draft && !draft.isChanged;
    if (dashboard.readonly) return false;
    if (this.#saving) return this.save(source);

    gesture.cancel();
    if (!applyEditPanels(dashboard) || draft !== this.#draft) return false;
    if (!draft.isChanged) {
      this.#close(source, this.#host.messages.draftUnchanged, () => draft.takeBack());
      return true;
    }
    this.#setFailed(false);
    let resolve: (isSaved: boolean) => void;
    const saving = (this.#saving = new Promise<boolean>((resolver) => (resolve = resolver)));
    writeDraft(draft, (failure) => {
      resolve(!failure);
      if (draft === this.#draft) this.#finishSaving(draft, source, failure);
      else if (!draft.isChanged) forgetDraft(draft.log.writer);
    });
    return saving;
  }

  discard(source = this.#host.engine.source): void {
    const { engine, messages } = this.#host;
    const draft = this.#draft;
    if (!draft) return;
    // A write cannot be called back, and a batch hands its changes over as it ends.
    const busy = this.#saving ?? (engine.isInBatch ? Promise.resolve() : undefined);
    if (busy) return void busy.then(() => draft === this.#draft && this.discard(source));
    const result = draft.isChanged ? messages.draftDiscarded : messages.draftUnchanged;
    this.#close(source, result, () => draft.takeBack());
  }

  /** Opens the draft that was kept for the layout that shows, if there is one. It does not wait for a user's answer. */
  resume(): Promise<void> | undefined {
    const { dashboard, engine, isHydrating } = this.#host;
    const { sync } = this.#storage;
    if (sync !== this.#watched) sync?.attempted.listen(() => sync === this.#watched && this.#storeAnswered());
    this.#watched = sync;

    const layout = sync?.ownership.layout;
    const isShown =
      (!layout || layout.isKnown || layout.isUnreadable) && engine.tree.defaults.base !== 'unknown';
    if (!isShown || isHydrating || !dashboard.isConnected || !this.#isAllowed) return undefined;
    if (!this.#searched || this.#searched.layout !== layout || this.#searched.owner !== layout?.owner)
      this.#searched = { layout, owner: layout?.owner, done: this.#search() };
    return this.#searched.done;
  }

  get #isAllowed(): boolean {
    const { readonly, manualSave } = this.#host.dashboard;
    return !readonly && (manualSave || this.#storage.isPublishing);
  }

  get #currentAddress(): string {
    return this.#storage.sync?.ownership.address ?? this.#storage.pageAddress;
  }

  async #search(): Promise<void> {
    const { sync, storeIdentity } = this.#storage;
    const log = this.#log;
    const candidates = keptDrafts(this.#currentAddress).filter(
      ({ writer }) =>
        !openWriters.has(writer) &&
        (!this.#storeOf.has(writer) || equalValues(this.#storeOf.get(writer), storeIdentity)),
    );
    const own = candidates.find((kept) => belongsTo(sync?.ownership, kept));
    const kept = own ?? candidates.find((kept) => belongsTo(sync?.ownership, kept) === undefined);
    if (!kept || this.#draft?.isChanged) return;
    await lazyMerge.load().catch(() => {});
    // Another store or another user gets a new log.
    if (log !== this.#log) return;
    if (own) return this.#reopen(own);

    void this.#storage.askOwner(kept.time).then((isClaimed) => {
      const owner = sync?.ownership.layout.owner;
      if (log !== this.#log) return;
      if (isClaimed) this.#reopen(kept);
      else if (isClaimed === false && owner)
        keepDraft({ ...kept, declinedBy: [...(kept.declinedBy ?? []), owner] });
    });
  }

  #reopen(kept: KeptDraft): void {
    const { engine, gesture, messages, notices } = this.#host;
    const isStillKept = keptDrafts(kept.address).some(({ writer }) => writer === kept.writer);
    if (!isStillKept || this.#draft?.isChanged || !this.#isAllowed) return;
    gesture.cancel();
    try {
      const entries = unsavedEntries(engine, this.#storage.sync?.ownership, kept);
      if (!entries.length) return forgetDraft(kept.writer);
      showEntries(engine, entries, (shown) => {
        forgetDraft(kept.writer);
        (this.#draft ?? this.#open()).continueFrom(entries, kept.heldWidgets, shown);
      });
    } catch (error) {
      console.error('widget-interface: a draft from before the reload cannot be read.', error);
    }
    if (this.#draft?.isChanged) {
      this.#keep();
      this.#host.announce(messages.draftRestored);
      notices.show({ text: messages.draftRestored });
    }
    this.#report('store');
  }

  #open(): Draft {
    const { dashboard, engine } = this.#host;
    const { sync, isPublishing, storeIdentity } = this.#storage;
    engine.history.clear();
    if (dashboard.isConnected) openWriters.add(this.#log.writer);
    this.#storeOf.set(this.#log.writer, storeIdentity);
    this.#address = this.#currentAddress;
    return (this.#draft = new Draft(engine, this.#log, sync, isPublishing));
  }

  #finishSaving(draft: Draft, source: Source, failure?: Failure): void {
    const { dashboard, messages, notices } = this.#host;
    this.#saving = undefined;
    this.#keep();
    if (failure) {
      this.#setFailed(true);
      notices.warn(explainFailure(messages, draft, failure));
    } else if (!draft.isChanged && applyEditPanels(dashboard) && !draft.isChanged) {
      const result = this.#storage.isPublishing ? messages.draftPublished : messages.draftSaved;
      this.#close(source, result, () => draft.release());
    }
  }

  #close(source: Source, announcement: string, end: () => void): void {
    const { dashboard, engine, gesture } = this.#host;
    gesture.cancel();
    closeEditPanels(dashboard);
    this.#draft = undefined;
    openWriters.delete(this.#log.writer);
    forgetDraft(this.#log.writer);
    engine.history.clear();
    end();
    this.#host.announce(announcement);
    this.#report(source);
  }

  /** The page has been emptied for another store or another user. The draft is kept already, and waits for its own. */
  #setAside(): void {
    this.#draft?.release();
    openWriters.delete(this.#log.writer);
    this.#draft = this.#saving = this.#searched = undefined;
    this.#log = new ChangeLog();
    this.#report('store');
  }

  /** The layout may have got its owner, or turned out to have the draft's changes. */
  #storeAnswered(): void {
    this.#keep();
    queueMicrotask(() => {
      this.#report('store');
      void this.resume();
    });
  }

  #noteLeaving(): void {
    if (this.#draft) this.#draft.wasLeft = true;
  }

  #keep(): void {
    const draft = this.#draft;
    if (!draft) return;
    const { writer, unsaved, changedAt } = draft.log;
    if (!draft.isChanged) return forgetDraft(writer);
    keepDraft({
      writer,
      address: this.#address,
      owner: draft.layout?.owner,
      entries: entriesToJson(this.#host.engine.tree, unsaved),
      heldWidgets: draft.heldWidgets,
      time: changedAt || Date.now(),
    });
  }

  #setFailed(hasFailed: boolean): void {
    if (hasFailed === this.hasFailed) return;
    this.hasFailed = hasFailed;
    this.#storage.updateState();
  }

  #report(source: Source): void {
    const { dashboard } = this.#host;
    const draftState = this.state;
    if (draftState !== 'changed') this.#setFailed(false);
    if (draftState === this.#reportedState) return;
    this.#reportedState = draftState;
    requireBinding(dashboard).setState('draft', draftState !== 'none');
    dashboard.requestUpdate();
    emit(dashboard, 'draftchange', { dashboard, source, draftState });
  }
}

/** Which page shows is no change of the layout that a user would save or cancel. */
const switchesPage = ({ change }: Transaction): boolean =>
  change.type === 'edit' && 'activePage' in change.patch;

/** Outside a draft, an administrator may write in a widget, use the host page's own controls, or finish a transfer. */
function needsDraftToPublish({ change, isByUser, shared }: Transaction): boolean {
  if (change.type !== 'edit') return !!(isByUser || shared);
  return !!change.basedOn || (!!isByUser && !('collapsed' in change.patch));
}
