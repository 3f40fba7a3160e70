import type { ReactiveController } from 'lit';
import { defined, sameJson } from '../../format/json.js';
import { emptyLayout } from '../../format/layout.js';
import { advise } from '../../markup/advice/lazy.js';
import { elementOf, viewOf } from '../../markup/binding.js';
import { emit } from '../../markup/events.js';
import { perform, type Change, type Transaction } from '../../model/change.js';
import { isBeingParsed, onParserProgress } from '../../platform/parser.js';
import { equalValues } from '../../primitives/equal-values.js';
import { Signal } from '../../primitives/signal.js';
import { StoreSync, type SyncState } from '../../stores/store-sync.js';
import type { SaveState } from '../../stores/store.js';
import type { Drafts, DraftsHost, DraftStorage } from '../drafts/drafts.js';
import { lazyDrafts } from '../drafts/lazy.js';
import { LoadingState, type LoadingHost } from '../loading/loading-state.js';
import type { Notices } from '../notices/notices.js';
import type { Services } from '../services.js';
import { lazyConfirm } from '../user-actions/user-actions.js';
import { lazyMerge } from '../user-data/lazy.js';
import { BaseLayout, type BaseListener } from './base-layout.js';
import { initialRead, type InitialProperties } from './initial-layout.js';
import { lastSteps } from './last-steps.js';
import { chooseStore, editsBase, usesDrafts, type DraftProperties } from './storage-properties.js';

type Host = DraftsHost &
  LoadingHost &
  Services<'dashboard' | 'engine' | 'gesture' | 'factory' | 'messages' | 'isHydrating'> & {
    readonly dashboard: DraftProperties & InitialProperties;
    readonly notices: Pick<Notices, 'show' | 'warn'>;
  };

/** Connects a dashboard to its store and its base layout, and reports the state of saving. */
export class Persistence implements ReactiveController, DraftStorage {
  sync?: StoreSync;
  storeIdentity?: unknown;
  /** Set once a dashboard that uses drafts has loaded their code. `ready` waits for that. */
  drafts?: Drafts;
  readonly loading: LoadingState;

  readonly #host: Host;
  readonly #hydrated = new Signal();
  readonly #listener: BaseListener = {
    waitUntilIdle: (isEmpty) => {
      const { dashboard, gesture, isHydrating } = this.#host;
      // Merged with half of the markup, a layout would count the other half as taken out by the author.
      if (!isEmpty && isBeingParsed(dashboard))
        return new Promise((resolve) => onParserProgress(() => resolve()));
      return (gesture.isActive ? gesture.ended : isHydrating ? this.#hydrated : undefined)?.next();
    },
    failed: (error, data) => {
      const { dashboard } = this.#host;
      emit(dashboard, 'layouterror', { dashboard, source: 'store', ...defined({ error, data }) });
    },
  };
  readonly #base: BaseLayout;
  #storeState: SyncState = 'saved';
  #state: SyncState | 'baseNotLoaded' = 'saved';
  #draftsLoaded?: Promise<unknown>;
  /** Set until the store and the base layout have been read. */
  #reading?: Promise<unknown>;
  #headers?: unknown;
  #store?: unknown;
  #hasStarted = false;
  #hasHadStore = false;
  #resolveReady = (): void => {};
  #storeReady = this.#newReadyPromise();
  #loaded: Promise<void>;
  #ready: Promise<void>;

  constructor(host: Host) {
    const { dashboard, engine, factory } = (this.#host = host);
    this.#base = new BaseLayout(host, this.#listener);
    this.#base.missingChanged.listen(() => this.updateState());
    this.#loaded = this.#whenArranged();
    // Later by a microtask, so that the widgets show before it resolves.
    this.#ready = this.#loaded.then();
    dashboard.addController(this);
    this.loading = new LoadingState(host);
    this.loading.overdueChanged.listen(() => this.updateState());
    engine.committed.listen((transactions) => this.#save(transactions));
    engine.changed.listen(({ transaction: { change }, item, source }) => {
      const isNewWidget = change.type === 'add' && item.isWidget && source !== 'history';
      if (!this.sync || !isNewWidget || item.isUnresolved || factory.canResolve(item)) return;
      const element = elementOf(item);
      advise(({ warnCannotRebuild }) => warnCannotRebuild(element, item.id));
    });
  }

  /** A change counts at once, although `savestatechange` waits for the change's own events. */
  get state(): SaveState {
    const state = this.#reportedState;
    return state === 'saved' && this.sync?.ownership.layout.log.hasUnsaved ? 'saving' : state;
  }

  get #reportedState(): SaveState {
    return this.#state === 'saved' || this.#state === 'saving' ? this.#state : 'failed';
  }

  get ready(): Promise<void> {
    this.updateStore();
    return this.#ready;
  }

  get pageAddress(): string {
    return `page ${location.pathname}#${this.#host.dashboard.id}`;
  }

  get isPublishing(): boolean {
    return editsBase(this.#host.dashboard);
  }

  hostConnected(): void {
    this.sync?.watch();
    this.#base.watch();
  }

  hostDisconnected(): void {
    this.sync?.pause();
    this.#base.pause();
  }

  hostUpdate(): void {
    this.updateStore();
    this.#hasStarted = true;
    // Without a store or a base layout, nothing else would hide the widgets for these steps.
    if (!this.#host.dashboard.hasUpdated && !this.#lastSteps().next().done)
      void this.loading.waitFor(this.#loaded);
    if (!this.sync) this.#resolveReady();
    if (!this.#host.isHydrating) this.#hydrated.emit();
  }

  /** Switches to another store or base layout, if the dashboard's properties now ask for one. */
  updateStore(): void {
    const hasNewStore = this.#switchStore();
    const checking = this.#checkUser(hasNewStore);
    const loadsDrafts = this.#loadDrafts();
    const hasNewLayouts = this.#base.update() || hasNewStore;
    if (hasNewLayouts) this.#loaded = this.loading.waitFor(this.#whenArranged());
    if (hasNewLayouts || checking || loadsDrafts)
      this.#ready = Promise.all([this.#loaded, checking, this.#draftsLoaded]).then(() =>
        this.drafts?.resume(),
      );
  }

  updateState(): void {
    this.#setState(this.#storeState);
  }

  /** Resolves once the widgets are where the reader left them. */
  async #whenArranged(): Promise<void> {
    const reading = (this.#reading = Promise.all([this.#storeReady, this.#base.ready]));
    await reading;
    if (reading === this.#reading) this.#reading = undefined;
    for (const step of this.#lastSteps()) await step();
  }

  #lastSteps(): ReturnType<typeof lastSteps> {
    return lastSteps(this.#host, () => this.#draftsLoaded?.then(() => this.drafts?.resume()));
  }

  #save(transactions: Transaction[]): void {
    const { dashboard } = this.#host;
    if (dashboard.readonly) return this.sync?.skip();
    // A snapshot of the page, such as Turbo's, must not start from a layout that is out of date.
    dashboard.removeAttribute('initial-layout');
    if (this.drafts?.take(transactions)) return;
    // Outside a draft, what the user collapses is not kept. Nor is an administrator's writing, if drafts failed to load.
    const needsDraft = ({ change, isByUser }: Transaction): unknown =>
      change.type === 'edit' &&
      (change.basedOn
        ? this.isPublishing
        : isByUser && ('collapsed' in change.patch || 'activePage' in change.patch));
    if (usesDrafts(dashboard) && transactions.every(needsDraft)) this.sync?.skip();
    else this.sync?.save(transactions);
  }

  /** Returns whether the dashboard has just begun to use drafts. */
  #loadDrafts(): boolean {
    if (this.#draftsLoaded || !usesDrafts(this.#host.dashboard)) return false;
    this.#draftsLoaded = new Promise((resolve) => {
      lazyDrafts.require(({ Drafts }) => resolve((this.drafts = new Drafts(this.#host, this))));
      lazyDrafts.load().catch(resolve);
    });
    return true;
  }

  /** New headers, or a new object for the same store, may mean that another user has signed in. */
  #checkUser(hasNewStore: boolean): Promise<void> | undefined {
    const { store, storageHeaders } = this.#host.dashboard;
    const replacement = store && store !== this.#store ? store : undefined;
    const hasNewHeaders = !sameJson(storageHeaders, this.#headers);
    this.#store = store;
    this.#headers = storageHeaders;
    if (hasNewHeaders) this.#base.retry();
    return !hasNewStore && (replacement || hasNewHeaders) ? this.sync?.checkUser(replacement) : undefined;
  }

  #switchStore(): boolean {
    const { dashboard, engine } = this.#host;
    const choice = chooseStore(dashboard);
    if (equalValues(choice?.identity, this.storeIdentity)) return false;
    this.storeIdentity = choice?.identity;

    this.loading.restart();
    if (this.#hasStarted) this.#closeStore();
    this.#hasStarted = true;
    // A listener has chosen yet another store.
    if (choice?.identity !== this.storeIdentity) return false;
    if (!choice) {
      this.#resolveReady();
      return true;
    }
    // A later store may be another user's.
    const initial = this.#hasHadStore ? undefined : initialRead(dashboard, this.#listener.failed);
    this.#hasHadStore = true;
    if (initial?.layout) this.#base.initial = { layout: initial.layout, shown: this.#storeReady };
    this.sync = new StoreSync(engine, choice.open, initial, {
      ...this.#listener,
      ready: this.#resolveReady,
      stateChanged: (state) => this.#setState(state),
      address: this.pageAddress,
      isReadonly: () => dashboard.readonly,
      clear: () => this.#clear(),
      askOwner: (time) => this.askOwner(time),
      loadMerge: () => lazyMerge.load().catch(() => {}),
    });
    if (dashboard.isConnected) this.sync.watch();
    return true;
  }

  #closeStore(): void {
    this.sync?.close();
    this.sync = undefined;
    this.#storeReady = this.#newReadyPromise();
    this.#base.initial = undefined;
    this.#base.dropIfOutdated();
    this.#clear();
    this.#setState('saved');
  }

  /** The next layout may be another user's, so nothing of this one or its history may remain. */
  #clear(): void {
    const { engine, gesture, notices } = this.#host;
    gesture.cancel();
    notices.show(undefined);
    const { tree } = engine;
    const reset: Change = { type: 'reset', item: tree.root, layout: emptyLayout() };
    engine.applyFromStore(
      reset,
      () => perform(tree, reset),
      () => {
        engine.history.clear();
        engine.unchangedLayout = reset.layout;
      },
    );
    for (const item of tree.items) viewOf(item)?.editPanel?.close('api');
    engine.cleared.emit();
  }

  async askOwner(time: number): Promise<boolean | undefined> {
    const module = await lazyConfirm.load().catch(() => undefined);
    return this.#host.dashboard.isConnected ? module?.confirmOwner(this.#host, time) : undefined;
  }

  #newReadyPromise(): Promise<void> {
    return new Promise((resolve) => (this.#resolveReady = resolve));
  }

  #setState(storeState: SyncState): void {
    this.#storeState = storeState;
    if (this.loading.isOverdue && this.#reading) storeState = 'notLoaded';
    if (this.drafts?.hasFailed) storeState = 'notSaved';
    const isStoreWorking = storeState === 'saved' || storeState === 'saving';
    const state = isStoreWorking && this.#base.isMissing ? 'baseNotLoaded' : storeState;
    if (state === this.#state) return;
    const { dashboard, notices, messages } = this.#host;
    const previous = this.#reportedState;
    this.#state = state;
    if (state !== 'saved' && state !== 'saving') notices.warn(messages[state]);
    else if (previous === 'failed') notices.warn(undefined);
    if (this.#reportedState === previous) return;
    emit(dashboard, 'savestatechange', { dashboard, source: 'store', saveState: this.#reportedState });
  }
}
