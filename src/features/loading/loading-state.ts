import type { ReactiveController } from 'lit';
import { requireBinding } from '../../markup/binding.js';
import { flatContains, focusedElement } from '../../platform/flat-tree.js';
import { Signal } from '../../primitives/signal.js';
import type { Services } from '../services.js';

/** `src/stylesheet/cloak.css` has this limit too. */
const LONGEST_WAIT_MS = 3000;

export type LoadingHost = Services<'dashboard' | 'isHydrating'> & {
  readonly dashboard: { readonly cloak: boolean };
};

/** Hides the widgets until the reader's own layout shows or is overdue, and then gives the dashboard `:state(ready)`. */
export class LoadingState implements ReactiveController {
  /** Whether the defaults show in place of a layout that is still being read. */
  isOverdue = false;
  readonly overdueChanged = new Signal();
  /** Resolves if the wait for the current store takes too long. */
  timedOut = this.overdueChanged.next();

  readonly #host: LoadingHost;
  #awaited?: Promise<unknown>;
  #isReady = false;
  #timer?: number;
  /** A hidden element loses the focus, so this one gets it back. */
  #focused?: HTMLElement;

  constructor(host: LoadingHost) {
    this.#host = host;
    host.dashboard.addController(this);
  }

  /** Call for a new store. A new base layout alone hides nothing that shows already. */
  restart(): void {
    this.#isReady = this.isOverdue = false;
    this.#stopTimer();
    const focused = focusedElement();
    if (focused && flatContains(this.#host.dashboard, focused)) this.#focused = focused;
    this.timedOut = this.overdueChanged.next();
  }

  /** Replaces what it waits for. When the result resolves, the widgets show. */
  async waitFor(loaded: Promise<unknown>): Promise<void> {
    this.#awaited = loaded;
    this.#update();
    await loaded;
    if (loaded !== this.#awaited) return;
    this.#awaited = undefined;
    this.#update();
    if (this.isOverdue) this.#setOverdue(false);
  }

  hostConnected(): void {
    if (this.#host.dashboard.hasUpdated) this.#update();
  }

  hostUpdated(): void {
    this.#update();
  }

  hostDisconnected(): void {
    this.#stopTimer();
  }

  #update(): void {
    const { dashboard, isHydrating } = this.#host;
    const isReady = (this.#isReady ||= !this.#awaited && !isHydrating);
    // A server's markup has been painted before it is hydrated, unless `cloak` hid it.
    const isLoading = !isReady && (dashboard.cloak || !isHydrating);
    const binding = requireBinding(dashboard);
    binding.setState('ready', isReady);
    binding.setState('loading', isLoading);
    if (isLoading && dashboard.isConnected) this.#timer ??= setTimeout(() => this.#giveUp(), LONGEST_WAIT_MS);
    if (!isReady) return;
    this.#stopTimer();
    if (!focusedElement()) this.#focused?.focus({ preventScroll: true });
    this.#focused = undefined;
  }

  #giveUp(): void {
    this.#isReady = true;
    this.#update();
    // A layout that waits for the framework is not the store's failure.
    this.#setOverdue(!this.#host.isHydrating);
  }

  #setOverdue(isOverdue: boolean): void {
    this.isOverdue = isOverdue;
    this.overdueChanged.emit();
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
