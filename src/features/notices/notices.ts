import type { ReactiveController } from 'lit';
import { LazyModule, loadFailed, type LoadFailure } from '../../platform/lazy-module.js';
import { describeRemoval, onUserChange } from '../announcements/user-changes.js';
import type { Services } from '../services.js';
import type { NoticeHost, NoticeOptions } from './notice.js';
import { showPlainNotice } from './plain-notice.js';

export const lazyNotice = new LazyModule(() => import('./notice.js'));

type Host = NoticeHost & Services<'nameOf' | 'announce' | 'isEditable'>;

/** One for each connected dashboard. All dashboards share the lazy modules, so only the first reports a failed load. */
const connected = new Set<Notices>();

/** Decides which notice shows at the bottom of the window: an offer to undo a removal, or a warning. */
export class Notices implements ReactiveController {
  static {
    loadFailed.listen((failure) => {
      const [first] = connected;
      if (first) first.#showLoadFailure(failure);
    });
  }

  readonly #host: Host;
  #current?: NoticeOptions;
  #dismiss?: () => void;
  /** A warning that still applies. It comes back when a later change dismisses an offer to undo. */
  #warning?: NoticeOptions;

  constructor(host: Host) {
    this.#host = host;
    host.dashboard.addController(this);

    host.engine.changed.listen(({ source }) => {
      // The Undo button would now undo this change, and not the removal.
      if (this.#current?.removedItem && source !== 'store') this.show(this.#warning);
    });
    onUserChange(host, (outcome, name) => {
      if (outcome.action === 'remove' && outcome.source === 'user')
        this.show({ text: describeRemoval(host.messages, outcome, name), removedItem: outcome.item });
    });
  }

  hostConnected(): void {
    connected.add(this);
  }

  hostUpdate(): void {
    if (this.#current?.removedItem && !this.#host.isEditable) this.show(this.#warning);
  }

  hostDisconnected(): void {
    connected.delete(this);
    this.show(undefined);
  }

  /** Announces a problem, and shows it until it is dismissed. With no text, the problem is over. */
  warn(text: string | undefined): void {
    const wasShown = this.#current === this.#warning;
    this.#warning = text ? { text, isPersistent: true } : undefined;
    if (text) this.#host.announce(text);
    if (text || wasShown) this.show(this.#warning);
  }

  /** Replaces the current notice. With none, it only dismisses the current one. */
  show(notice: NoticeOptions | undefined): void {
    this.#dismiss?.();
    this.#dismiss = undefined;
    this.#current = notice;
    if (!notice) return;
    const showWith = (show: typeof showPlainNotice): void => {
      if (notice === this.#current && this.#host.dashboard.isConnected)
        this.#dismiss = show(this.#host, notice);
    };
    if (lazyNotice.module) return showWith(lazyNotice.module.showNotice);
    lazyNotice.load().then(
      ({ showNotice }) => showWith(showNotice),
      () => showWith(showPlainNotice),
    );
  }

  /** Dismisses a notice that no longer applies, if it still shows. */
  end(notice: NoticeOptions): void {
    if (this.#current === notice) this.show(this.#warning);
  }

  #showLoadFailure({ retry, loaded }: LoadFailure): void {
    const text = this.#host.messages.featureNotLoaded;
    const end = (): void => this.end(notice);
    const notice: NoticeOptions = {
      text,
      isPersistent: true,
      retry: () => {
        end();
        retry();
      },
    };
    this.#host.announce(text);
    this.show(notice);
    void loaded.next().then(end);
  }
}
