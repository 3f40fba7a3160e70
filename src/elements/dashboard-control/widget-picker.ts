import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { isViewOnly } from '../../features/persistence/storage-properties.js';
import { LayoutError } from '../../format/layout-error.js';
import { closestItem } from '../../markup/item-elements.js';
import { shadowOf } from '../../platform/shadow.js';
import type { WiDashboard } from '../dashboard/dashboard.js';
import type { WiWidget } from '../widget/widget.js';
import { watchCancels } from './cancel-watcher.js';
import { DashboardControl } from './dashboard-control.js';

/** Base class of the gallery and the toolbox: a list from which the user adds widgets to a dashboard. */
export abstract class WidgetPicker extends DashboardControl {
  #refusal = '';

  constructor() {
    super();
    // The refusal message stays until the user next presses a key or the pointer in this element.
    for (const name of ['pointerdown', 'keydown']) this.addEventListener(name, () => this.#showRefusal(''));
  }

  protected abstract renderFor(dashboard: WiDashboard): TemplateResult;

  protected override render(): unknown {
    const { dashboard } = this;
    if (!dashboard || isViewOnly(dashboard)) return nothing;
    // A screen reader says "blank" for an alert that appears empty.
    const alert = this.#refusal ? html`<span role="alert">${this.#refusal}</span>` : nothing;
    return html`<div class="frame" part="frame">
      ${this.renderFor(dashboard)}
      <p class="refusal" part="refusal">${alert}</p>
    </div>`;
  }

  /** If a render removes the focused entry, focuses the entry now at its index, or else `.focus-fallback`. */
  protected override update(changed: PropertyValues): void {
    const root = shadowOf(this);
    const entries = (): Element[] => [...root.querySelectorAll('li')];
    const focused = root.activeElement;
    const index = entries().findIndex((entry) => entry.contains(focused));
    super.update(changed);
    if (!focused || focused.isConnected) return;
    const successor = entries()[index] ?? entries().at(-1);
    (successor?.querySelector('button') ?? root.querySelector<HTMLElement>('.focus-fallback'))?.focus({
      preventScroll: true,
    });
  }

  /** Makes a change as the user. `change` calls `refused` straight after each widget that the dashboard refuses. */
  protected tryChange(change: (dashboard: WiDashboard, refused: (name: string) => void) => void): void {
    const dashboard = this.requireDashboard();
    const { messages } = dashboard;
    const names = { noRoom: [] as string[], addRefused: [] as string[] };
    try {
      watchCancels(dashboard, (wasCanceled) =>
        this.changeAsUser(() =>
          change(dashboard, (name) => names[wasCanceled() ? 'addRefused' : 'noRoom'].push(name)),
        ),
      );
      const causes = (['noRoom', 'addRefused'] as const).filter((cause) => names[cause].length);
      this.#showRefusal(causes.map((cause) => messages[cause](names[cause].join(', '))).join(' '));
    } catch (error) {
      if (!(error instanceof LayoutError)) throw error;
      this.#showRefusal(messages.layoutTooLarge);
    }
  }

  /** Calls `getWidget` to add, reopen or find a widget, and reveals it. */
  protected addAndReveal(name: string, getWidget: (dashboard: WiDashboard) => WiWidget | null | false): void {
    this.tryChange((dashboard, refused) => {
      const widget = getWidget(dashboard);
      if (widget) this.reveal(widget);
      else refused(name);
    });
  }

  /** Opens a widget's page and section, selects it and scrolls to it. */
  protected reveal(widget: WiWidget): void {
    const dashboard = this.requireDashboard();
    // An event listener may already have removed the widget.
    const row = closestItem(widget, 'row');
    if (!row) return;
    dashboard.activePage = closestItem(widget, 'page');
    if (row.heading && row.collapsed) dashboard.editItem(row, { collapsed: false });
    dashboard.selectItem(widget);
    // Wait one frame, so that the widget and any containers created for it have their size.
    requestAnimationFrame(() => widget.scrollIntoView({ block: 'nearest' }));
  }

  #showRefusal(refusal: string): void {
    if (refusal !== this.#refusal) this.requestUpdate();
    this.#refusal = refusal;
  }
}
