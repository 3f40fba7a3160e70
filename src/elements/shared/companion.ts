import { LitElement, type PropertyValues, type ReactiveController } from 'lit';
import { property } from 'lit/decorators/property.js';
import { warnOnce } from '../../dom/warn.js';
import type { WiDashboard } from '../dashboard/dashboard.js';
import { undoKeyDown } from './undo-keys.js';

/** How long a framework gets to render the dashboard once the page has loaded, in ms. */
const PATIENCE = 2000;

/** An element that serves a dashboard through its public API alone, and renders again whenever that does. */
export abstract class Companion extends LitElement {
  /** The id of the dashboard to serve. By default it is the one that this element is in. */
  @property() for?: string | null;

  #dashboard?: WiDashboard;
  #timer = 0;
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
    this.#expect();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#find();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('for')) this.#expect();
  }

  /** Makes changes on a person's behalf: as one undo step, announced, and with `user` as their source. */
  protected forPerson<Result>(act: (dashboard: WiDashboard) => Result): Result {
    const dashboard = this.#dashboard!;
    let result!: Result;
    dashboard.batch(() => void (result = act(dashboard)), { source: 'user' });
    return result;
  }

  /** Finds the dashboard, and tells the page's author if none turns up. One that leaves later is no fault. */
  #expect(): void {
    this.#find();
    if (this.#dashboard || !this.isConnected) return;
    if (document.readyState !== 'complete')
      return addEventListener('load', () => this.#expect(), { once: true });
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#find();
      const fault = this.for ? `finds no <wi-dashboard id="${this.for}">` : 'is not in a <wi-dashboard>';
      if (!this.#dashboard) warnOnce(this, `<${this.localName}> ${fault}. Set "for" to the dashboard's id.`);
    }, PATIENCE);
  }

  #find(): void {
    const root = this.getRootNode() as Document | ShadowRoot;
    const named = this.isConnected && (this.for ? root.getElementById(this.for) : dashboardAround(this));
    const dashboard = named && named.localName === 'wi-dashboard' ? (named as WiDashboard) : undefined;
    if (dashboard) customElements.upgrade(dashboard);

    if (dashboard || !this.isConnected) clearTimeout(this.#timer);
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
