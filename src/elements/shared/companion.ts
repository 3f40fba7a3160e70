import { LitElement, type PropertyValues, type ReactiveController } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { WiDashboard } from '../dashboard/dashboard.js';
import { undoKeyDown } from './undo-keys.js';

/** An element that serves a dashboard through its public API alone, and renders again whenever that does. */
export abstract class Companion extends LitElement {
  /** The id of the dashboard to serve. By default it is the one that this element is in. */
  @property() for?: string | null;

  #dashboard?: WiDashboard;
  /** Looks out for a dashboard that the page has yet to render, and only until it has. */
  readonly #lookout = new MutationObserver(() => this.#find());
  readonly #follower: ReactiveController = {
    hostUpdated: () => this.requestUpdate(),
    hostDisconnected: () => queueMicrotask(() => this.#find()),
  };

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#dashboard && undoKeyDown(event, this.#dashboard));
  }

  protected get dashboard(): WiDashboard | undefined {
    return this.#dashboard;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#find();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#find();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('for')) this.#find();
  }

  /** Makes changes on a person's behalf: as one undo step, announced, and with `user` as their source. */
  protected forPerson<Result>(act: (dashboard: WiDashboard) => Result): Result {
    const dashboard = this.#dashboard!;
    let result!: Result;
    dashboard.batch(() => void (result = act(dashboard)), { source: 'user' });
    return result;
  }

  #find(): void {
    const root = this.getRootNode() as Document | ShadowRoot;
    const named = this.isConnected && (this.for ? root.getElementById(this.for) : dashboardAround(this));
    const dashboard = named && named.localName === 'wi-dashboard' ? (named as WiDashboard) : undefined;
    if (dashboard) customElements.upgrade(dashboard);

    if (dashboard || !this.isConnected || !this.for) this.#lookout.disconnect();
    else this.#lookout.observe(root, { childList: true, subtree: true });
    if (dashboard === this.#dashboard) return;
    this.#dashboard?.removeController(this.#follower);
    this.#dashboard = dashboard;
    dashboard?.addController(this.#follower);
    this.requestUpdate();
  }
}

/** Through shadow roots too, since a toolbar holds a gallery and a toolbox in its own. */
function dashboardAround(element: Element): Element | null {
  const { host } = element.getRootNode() as ShadowRoot;
  if (host instanceof Companion) return Reflect.get(host, 'dashboard') as Element | null;
  return element.closest('wi-dashboard') ?? (host ? dashboardAround(host) : null);
}
