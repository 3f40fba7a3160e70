import { type PropertyValues, type ReactiveController } from 'lit';
import { loadAnimationOnReach } from '../../features/animation/lazy.js';
import { linkedControlsOf } from '../../features/drag/linked-controls.js';
import { undoKeyDown } from '../../features/shortcuts/undo-keys.js';
import '../../locales/en.js';
import { checkForTypos } from '../../markup/advice/lazy.js';
import { warnOnce } from '../../platform/warn.js';
import { property } from '../../ui/property.js';
import { BaseElement } from '../base/base-element.js';
import type { WiDashboard } from '../dashboard/dashboard.js';

/** How long to wait for a framework to render the dashboard after the host page has loaded, before warning. */
const WARNING_DELAY_MS = 2000;

/**
 * Base class of the toolbar, the gallery, the toolbox and the outline. It finds a dashboard, controls it only through
 * its public API, and renders again whenever the dashboard does.
 */
export abstract class DashboardControl extends BaseElement {
  /** The id of the dashboard to control. By default, the dashboard that contains this element. */
  @property() for?: string | null;

  /** The dashboard's events that change what this control shows, although the dashboard does not render for them. */
  protected readonly rendersOn: string[] = [];

  #dashboard?: WiDashboard;
  readonly #render = (): void => this.requestUpdate();
  #timer = 0;
  /** Watches for a dashboard that the host page has not rendered yet. Disconnected once it is found. */
  readonly #observer = new MutationObserver(() => this.#find());
  readonly #dashboardController: ReactiveController = {
    hostUpdated: this.#render,
    hostDisconnected: () => queueMicrotask(() => this.#find()),
  };

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#dashboard && undoKeyDown(event, this.#dashboard));
    loadAnimationOnReach(this, () => this.#dashboard);
  }

  protected get dashboard(): WiDashboard | undefined {
    return this.#dashboard;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#findOrWarn();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#find();
  }

  protected override firstUpdated(): void {
    checkForTypos(this);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('for')) this.#findOrWarn();
  }

  /** For event handlers of controls that are rendered only while there is a dashboard. */
  protected requireDashboard(): WiDashboard {
    if (!this.#dashboard) throw new Error(`<${this.localName}> has no dashboard.`);
    return this.#dashboard;
  }

  /** Makes changes on the user's behalf: they form one undo step, are announced, and have `user` as their source. */
  protected changeAsUser(change: (dashboard: WiDashboard) => void): void {
    const dashboard = this.requireDashboard();
    dashboard.batch(() => void change(dashboard), { source: 'user' });
  }

  /** Finds the dashboard, and warns if none appears in time. There is no warning if it is removed later. */
  #findOrWarn(): void {
    this.#find();
    if (this.#dashboard || !this.isConnected) return;
    if (document.readyState !== 'complete')
      return addEventListener('load', () => this.#findOrWarn(), { once: true });
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#find();
      const problem = this.for ? `finds no <wi-dashboard id="${this.for}">` : 'is not in a <wi-dashboard>';
      if (!this.#dashboard)
        warnOnce(this, `<${this.localName}> ${problem}. Set "for" to the dashboard's id.`);
    }, WARNING_DELAY_MS);
  }

  #find(): void {
    const root = this.getRootNode() as Document | ShadowRoot;
    const named = this.isConnected && (this.for ? root.getElementById(this.for) : closestDashboard(this));
    const dashboard = named && named.localName === 'wi-dashboard' ? (named as WiDashboard) : undefined;
    if (dashboard) customElements.upgrade(dashboard);

    if (dashboard || !this.isConnected) clearTimeout(this.#timer);
    if (dashboard || !this.isConnected || !this.for) this.#observer.disconnect();
    else this.#observer.observe(root, { childList: true, subtree: true });
    if (dashboard === this.#dashboard) return;
    this.#dashboard?.removeController(this.#dashboardController);
    if (this.#dashboard) linkedControlsOf(this.#dashboard).delete(this);
    if (dashboard) linkedControlsOf(dashboard).add(this);
    for (const type of this.rendersOn) {
      this.#dashboard?.removeEventListener(type, this.#render);
      dashboard?.addEventListener(type, this.#render);
    }
    this.#dashboard = dashboard;
    dashboard?.addController(this.#dashboardController);
    this.requestUpdate();
  }
}

/** Also looks outside shadow roots, because the toolbar renders a gallery and a toolbox inside its own. */
function closestDashboard(element: Element): Element | null {
  const { host } = element.getRootNode() as ShadowRoot;
  if (host instanceof DashboardControl) return Reflect.get(host, 'dashboard') as Element | null;
  return element.closest('wi-dashboard') ?? (host ? closestDashboard(host) : null);
}
