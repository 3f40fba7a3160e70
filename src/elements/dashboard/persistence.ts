import type { ReactiveController } from 'lit';
import { viewOf } from '../../dom/binding.js';
import { emit, type SaveState } from '../../dom/events.js';
import { warnOnce } from '../../dom/warn.js';
import { perform } from '../../layout/change.js';
import { emptyLayout } from '../../layout/format.js';
import { defined } from '../../layout/json.js';
import { LocalLayoutStore } from '../../stores/local-store.js';
import { StoreSync } from '../../stores/store-sync.js';
import type { LayoutStore } from '../../stores/store.js';
import type { DashboardContext } from './dashboard-context.js';

/** Gives a dashboard the store that its attributes and properties ask for, and tells the page how saving goes. */
export class Persistence implements ReactiveController {
  state: SaveState = 'saved';

  readonly #context: DashboardContext;
  #sync?: StoreSync;
  /** The store, or what it was made from. */
  #chosen?: LayoutStore | string;
  #hasBegun = false;
  #becomeReady!: () => void;
  #ready = this.#newReady();

  constructor(context: DashboardContext) {
    const { dashboard, board } = (this.#context = context);
    dashboard.addController(this);
    board.committed.listen((deeds) => dashboard.readonly || this.#sync?.save(deeds));
    board.followed.listen(() => this.#warnOfUnnamed());
    board.changed.listen(({ deed: { change }, item, source }) => {
      const isNewWidget = change.kind === 'add' && item.kind === 'widget' && source !== 'history';
      if (!this.#sync || !isNewWidget || item.isGhost || board.builder.canRebuild(item)) return;
      const advice = 'Give it a type, or have resolveWidget return it.';
      warnOnce(
        viewOf(item)!.element,
        `the widget "${item.id}" cannot be rebuilt on the next visit. ${advice}`,
      );
    });
  }

  get ready(): Promise<void> {
    this.follow();
    return this.#ready;
  }

  hostConnected(): void {
    this.#sync?.watch();
  }

  hostDisconnected(): void {
    this.#sync?.pause();
  }

  hostUpdate(): void {
    this.follow();
    this.#hasBegun = true;
    if (!this.#sync) this.#becomeReady();
    if (!this.#context.dashboard.deferHydration) this.#context.board.landed.emit();
  }

  /** Switches stores, if the dashboard now names another. */
  follow(): void {
    const { dashboard, board } = this.#context;
    const { store, storageUrl, storageKey } = dashboard;
    const chosen =
      store ?? ((storageUrl && `url ${storageUrl}`) || (storageKey && `key ${storageKey}`) || undefined);
    if (chosen === this.#chosen) return;
    this.#chosen = chosen;

    if (this.#hasBegun) this.#startAfresh();
    this.#hasBegun = true;
    if (!chosen) return this.#becomeReady();

    const overHttp = async (url: string): Promise<LayoutStore> =>
      new (await import('../../stores/http-store.js')).HttpLayoutStore(url);
    this.#sync = new StoreSync(
      board,
      () => store ?? (storageUrl ? overHttp(storageUrl) : new LocalLayoutStore(storageKey!)),
      {
        ready: this.#becomeReady,
        stateChanged: (state, isUnreadable) => this.#setState(state, isUnreadable),
        failed: (error, data) =>
          emit(dashboard, 'layouterror', { dashboard, source: 'store', ...defined({ error, data }) }),
      },
    );
    if (dashboard.isConnected) this.#sync.watch();
    this.#warnOfUnnamed();
  }

  /** Nothing of one person's layout or history may be left for the next. */
  #startAfresh(): void {
    const { board, feedback } = this.#context;
    this.#sync?.retire();
    this.#sync = undefined;
    this.#ready = this.#newReady();
    board.move?.cancel();
    board.history.clear();
    feedback.notify(undefined);
    const reset = { kind: 'reset', item: board.tree.root, layout: emptyLayout() } as const;
    board.changes.receive(reset, () => perform(board.tree, reset));
    this.#setState('saved');
  }

  #newReady(): Promise<void> {
    return new Promise((resolve) => (this.#becomeReady = resolve));
  }

  #setState(saveState: SaveState, isUnreadable = false): void {
    if (saveState === this.state) return;
    const { dashboard, feedback, messages } = this.#context;
    if (saveState === 'failed')
      feedback.warn(isUnreadable ? messages.savedLayoutUnreadable : messages.notSaved);
    else if (this.state === 'failed') feedback.warn(undefined);
    this.state = saveState;
    dashboard.requestUpdate();
    emit(dashboard, 'savestatechange', { dashboard, source: 'store', saveState });
  }

  #warnOfUnnamed(): void {
    if (!this.#sync) return;
    for (const item of this.#context.board.tree.items) {
      const binding = viewOf(item);
      if (item.kind !== 'widget' || !binding || binding.name) continue;
      warnOnce(
        binding.element,
        `the widget "${item.id}" has no id, so a change to the markup can give its saved place to another.`,
      );
    }
  }
}
