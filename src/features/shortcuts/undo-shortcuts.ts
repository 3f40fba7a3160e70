import type { ReactiveController } from 'lit';
import { ownControlOf } from '../../markup/own-control.js';
import { flatContains } from '../../platform/flat-tree.js';
import type { Services } from '../services.js';
import { undoKeyDown, type Undoable } from './undo-keys.js';

export type UndoHost = Services<'dashboard' | 'gesture'> & { readonly dashboard: Undoable };

/** Content that a click may focus, but that has no text to undo. */
const PICTURES = 'canvas, svg, svg *, [role=img]';

/**
 * Undoes and redoes by keys that are pressed on the dashboard's own controls. A press on a resize handle, a header or a
 * chart focuses none of those, so the keys also go to the dashboard that was pressed last, unless something else has
 * taken the focus or handles them.
 */
export class UndoShortcuts implements ReactiveController {
  readonly #host: UndoHost;
  #listeners?: AbortController;
  #wasPressedLast = false;

  constructor(host: UndoHost) {
    const { dashboard, gesture } = (this.#host = host);
    dashboard.addController(this);
    dashboard.addEventListener('keydown', (event) => {
      if (ownControlOf(event, dashboard).control && !gesture.isActive) undoKeyDown(event, dashboard);
    });
  }

  hostConnected(): void {
    this.hostDisconnected();
    const { signal } = (this.#listeners = new AbortController());
    addEventListener('pointerdown', (event) => (this.#wasPressedLast = this.#isInDashboard(event)), {
      capture: true,
      signal,
    });
    // On the window, so that the host page's own listeners come first.
    addEventListener('keydown', (event) => this.#keyDown(event), { signal });
  }

  hostDisconnected(): void {
    this.#listeners?.abort();
    this.#wasPressedLast = false;
  }

  #keyDown(event: KeyboardEvent): void {
    const { dashboard, gesture } = this.#host;
    const [target] = event.composedPath();
    if (!this.#wasPressedLast || gesture.isActive || !(target instanceof Element)) return;
    if (target instanceof HTMLElement && target.isContentEditable) return;
    if (flatContains(target, dashboard) || (target.matches(PICTURES) && this.#isInDashboard(event)))
      undoKeyDown(event, dashboard);
  }

  /** An event in a nested dashboard belongs to that one. */
  #isInDashboard(event: Event): boolean {
    const nearest = event.composedPath().find((node) => (node as Element).localName === 'wi-dashboard');
    return nearest === this.#host.dashboard;
  }
}
