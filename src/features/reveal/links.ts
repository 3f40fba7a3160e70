import type { ReactiveController } from 'lit';
import { followLink, opensElsewhere, type LinkHost } from './follow-link.js';

export type LinksHost = LinkHost & { readonly dashboard: { readonly ready: Promise<void> } };

/** Notices when the address's fragment names an element, which the dashboard may be hiding. */
export class Links implements ReactiveController {
  readonly #host: LinksHost;
  #listening?: AbortController;
  #hasStarted = false;

  constructor(host: LinksHost) {
    this.#host = host;
    host.dashboard.addController(this);
    if (host.dashboard.hasUpdated) this.hostUpdated();
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    addEventListener('hashchange', () => this.#follow(), { signal });
    addEventListener('click', (event) => this.#follow(event), { signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  hostUpdated(): void {
    const { dashboard, isHydrating } = this.#host;
    if (this.#hasStarted || isHydrating) return;
    this.#hasStarted = true;
    if (!location.hash) return;
    // The stored layout decides what is hidden, and the parser may not have reached the target yet.
    const follow = (): void => void dashboard.ready.then(() => this.#follow());
    if (document.readyState !== 'loading') follow();
    else document.addEventListener('DOMContentLoaded', follow, { once: true });
  }

  #follow(click?: MouseEvent): void {
    // A link to the current address fires no `hashchange`. A fragment with a slash first is a router's path.
    const link = click?.composedPath().find((node) => (node as HTMLAnchorElement).href === location.href);
    if (!/^#[^/!]/.test(location.hash) || (click && (!link || click.defaultPrevented))) return;
    if (!click || !opensElsewhere(click, link as HTMLAnchorElement)) void followLink(this.#host);
  }
}
