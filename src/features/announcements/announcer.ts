import type { ReactiveController } from 'lit';
import { focusedElement } from '../../platform/flat-tree.js';
import { LazyModule } from '../../platform/lazy-module.js';
import type { Services } from '../services.js';
import type { ChangesInFrame } from './announce-change.js';
import { isByUser, onUserChange } from './user-changes.js';

export const lazyAnnounceChange = new LazyModule(() => import('./announce-change.js'));

/** Tells a screen reader the result of each change that the user makes. */
export function announceChanges(host: Services<'engine' | 'messages' | 'nameOf' | 'announce'>): void {
  const inFrame: ChangesInFrame = { reopened: [], request: 0 };
  // Of the changes in a batch, the first may be the one that takes the focused element away.
  host.engine.changing.listen((outcome) => {
    // An edit returns the focus to a button before its form is removed, so a screen reader reads that button itself.
    if (isByUser(outcome) && outcome.action !== 'edit') inFrame.focused ??= focusedElement();
  });
  onUserChange(host, (outcome, name) =>
    lazyAnnounceChange.use(({ announceChange }) => announceChange(host, outcome, name, inFrame)),
  );
}

/** How long a screen reader has to pick an announcement up, in ms. It goes on speaking after that. */
const LIFETIME_MS = 3000;

const liveRegions = new WeakMap<Element, LiveRegion>();

/** Speaks through a dashboard's live region, from a control outside it. */
export const announce = (dashboard: Element, text: string): void =>
  liveRegions.get(dashboard)?.announce(text);

/** Call when a modal dialog closes. It had made the live region inert, and Firefox misses text that returns with that. */
export const delayAnnouncements = (dashboard: Element): void => liveRegions.get(dashboard)?.delay();

/** The dashboard's live region. It empties itself, or an old announcement would be read as part of the page. */
export class LiveRegion implements ReactiveController {
  readonly #dashboard: Element;
  #line?: Element;
  #timer = 0;
  #isDelayed = false;

  constructor({ dashboard }: Services<'dashboard'>) {
    this.#dashboard = dashboard;
    liveRegions.set(dashboard, this);
    dashboard.addController(this);
  }

  hostDisconnected(): void {
    this.#clear();
  }

  announce(text: string): void {
    this.#clear();
    if (!this.#dashboard.isConnected) return;
    // A new node each time, so that the same text twice in a row is spoken twice.
    this.#line = Object.assign(document.createElement('div'), { textContent: text });
    if (!this.#isDelayed) this.#show();
    this.#timer = setTimeout(() => this.#clear(), LIFETIME_MS);
  }

  /** Holds announcements back until a frame has been rendered. */
  delay(): void {
    this.#isDelayed = true;
    const resume = (): void => {
      this.#isDelayed = false;
      this.#show();
    };
    requestAnimationFrame(() => requestAnimationFrame(resume));
  }

  #show(): void {
    if (this.#line && !this.#line.parentNode)
      this.#dashboard.shadowRoot?.querySelector('.live')?.append(this.#line);
  }

  #clear(): void {
    clearTimeout(this.#timer);
    this.#line?.remove();
    this.#line = undefined;
  }
}
