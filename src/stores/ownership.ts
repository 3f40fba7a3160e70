/**
 * Unsaved changes reach only the layout that they were made to. If the store answers with another owner's, the page
 * shows that one and the changes wait. A new user's layout has no owner yet. Changes to it are merged with whatever
 * the store answers, unless someone else may have signed in meanwhile. Then they wait too, and the user is asked.
 */

import type { Engine } from '../engine/engine.js';
import { isMove } from '../model/step.js';
import { required } from '../primitives/required.js';
import type { LogEntry } from './change-log.js';
import { causeOf, type BuiltInStore, type InitialRead } from './store.js';
import { StoredLayout, type ReadResult } from './stored-layout.js';
import { waitingKeys } from './waiting/keys.js';
import { lazyWaiting } from './waiting/lazy.js';
import type { AskOwner, WaitingChanges } from './waiting/waiting-changes.js';

export interface OwnerListener {
  /** The name under which changes wait, for a store that has no address of its own. */
  readonly address: string;
  isReadonly(): boolean;
  /** Empties the page for another user. */
  clear(): void;
  askOwner: AskOwner;
  /** Loads the code that merges user data. It never rejects. */
  loadMerge(): Promise<unknown>;
}

export class Ownership {
  layout: StoredLayout;
  store?: BuiltInStore;
  /** Whether the host page answered the last read. The store then knows no version to check a write against. */
  isStoreUnread = false;

  readonly #engine: Engine;
  readonly #listener: OwnerListener;
  readonly #readAgain: () => void;
  #waitingChanges?: WaitingChanges;
  #isDetached = false;
  /** Whether someone else may have signed in since the last read. */
  #isInDoubt = false;
  /** Whether the host page has given the store other credentials since the last read. */
  #hasNewCredentials = false;
  /** Hashes of the store's credentials: at the last read, and at the first change to a layout with no owner. */
  #readAs?: string;
  #changedAs?: Promise<string | undefined>;

  constructor(engine: Engine, listener: OwnerListener, readAgain: () => void) {
    this.#engine = engine;
    this.#listener = listener;
    this.#readAgain = readAgain;
    this.layout = new StoredLayout(engine);
  }

  /** The name under which changes wait in the browser. */
  get address(): string {
    return this.store?.layoutAddress ?? this.#listener.address;
  }

  /** Call after each change. */
  changed(): void {
    if (!this.layout.owner) this.#changedAs ??= this.store?.hashCredentials?.();
  }

  /** Call when someone else may have signed in, as when the user has left the page with unsaved changes. */
  doubt(): void {
    if (!this.store?.isInBrowser) this.#isInDoubt = true;
  }

  /** Call when the user leaves the page. Someone else may come back to it. */
  left(): void {
    this.#waiting?.forgetClaims();
  }

  failed(error: unknown): void {
    lazyWaiting.preload();
    const { status, isSignedOut = status === 401 } = causeOf(error);
    if (isSignedOut) this.doubt();
  }

  detach(): void {
    this.#isDetached = true;
    this.layout.detach();
  }

  keepUnsaved(): void {
    this.#waiting?.keep(this.layout.log, this.layout.owner);
  }

  /** Call when the host page has set the store's headers. Resolves to whether they differ from the last read's. */
  async checkCredentials(): Promise<boolean> {
    const areNew = differ(this.#readAs, await this.store?.hashCredentials?.());
    this.#hasNewCredentials ||= areNew;
    return areNew;
  }

  /** Whether the store must be read before a write. Not if the layout has an owner: the write would then conflict. */
  async mustCheckBeforeWrite(): Promise<boolean> {
    if (this.isStoreUnread) return true;
    if (this.layout.owner) return false;
    return (
      this.#isInDoubt ||
      differ(await this.#changedAs, this.#changedAs && (await this.store?.hashCredentials?.()))
    );
  }

  /** Reads the store unless `initial` has the answer, and loads the code that showing the result may need. */
  async read(initial?: InitialRead): Promise<unknown> {
    const store = required(this.store, 'store');
    const keys = waitingKeys();
    if (keys.length || !store.isInBrowser) lazyWaiting.preload();
    const hasNewCredentials = this.#hasNewCredentials;
    this.#hasNewCredentials = false;
    this.#readAs = await store.hashCredentials?.();
    let data: unknown;
    try {
      data = await (initial ? (store.assume?.(initial) ?? initial.layout) : store.read());
      this.isStoreUnread = !!initial && !store.assume;
    } catch (error) {
      // The next user must not see this layout while theirs fails to load.
      if (hasNewCredentials && this.layout.isKnown) this.#startAgain();
      throw error;
    }
    if (differ(await this.#changedAs, this.#readAs)) this.doubt();

    const unsaved = this.layout.shownChanges;
    const hasWaiting = keys.some((key) => key.includes(this.address));
    if (hasWaiting || unsaved.some(editsTypedWidget)) await this.#listener.loadMerge();
    if (hasWaiting || (unsaved.length && this.#isInDoubt)) await lazyWaiting.load().catch(() => {});
    return data;
  }

  /** Shows what was read, with the changes that belong to it. */
  accept(read: ReadResult): void {
    const { isKnown, log, draft } = this.layout;
    // Two tabs may each give a new layout in the browser an owner, and neither see a conflict.
    const isSame = (this.store?.isInBrowser && !!read.layout) || this.layout.hasSameOwner(read);
    const mayBeAnothers =
      (this.#isInDoubt && (isKnown || log.hasUnsaved)) || draft?.mayBeAnothers(read, this.#isInDoubt);
    if (isSame === false || (!isSame && mayBeAnothers)) this.#startAgain();
    this.#isInDoubt = false;

    const { layout } = this;
    const waiting = this.#isDetached || this.#listener.isReadonly() ? undefined : this.#waiting;
    layout.accept(read, waiting?.changesFor(read, layout.log));
    if (layout.owner) this.#changedAs = undefined;
    this.#waiting?.dropSaved(layout.log);
    void waiting
      ?.askAboutUnknown(read, layout.log, (time) => this.#listener.askOwner(time))
      .then((hasClaimed) => hasClaimed && this.#readAgain());
  }

  async write(): Promise<void> {
    const { layout } = this;
    await layout.writeTo(required(this.store, 'store'));
    if (layout.owner || !layout.log.hasUnsaved) {
      this.#isInDoubt = false;
      this.#changedAs = undefined;
    }
    this.#waiting?.dropSaved(layout.log);
  }

  get #waiting(): WaitingChanges | undefined {
    const { module } = lazyWaiting;
    if (module && this.store)
      this.#waitingChanges ??= new module.WaitingChanges(this.#engine.tree, this.address);
    return this.#waitingChanges;
  }

  /** Keeps the unsaved changes in the browser for their owner, and empties the dashboard. */
  #startAgain(): void {
    this.keepUnsaved();
    this.#waiting?.forgetAnswers();
    this.layout.detach();
    this.layout = new StoredLayout(this.#engine);
    this.#changedAs = undefined;
    if (this.#isDetached) this.layout.detach();
    else this.#listener.clear();
  }
}

/** Whether two hashes of credentials differ. A hash that is missing counts as no difference. */
const differ = (a: string | undefined, b: string | undefined): boolean => !!a && !!b && a !== b;

const editsTypedWidget = (entry: LogEntry): boolean =>
  'steps' in entry && entry.steps.some((step) => !isMove(step) && step.item.type && step.to.settings);
