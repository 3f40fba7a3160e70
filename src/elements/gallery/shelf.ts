import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { LayoutError } from '../../layout/layout-error.js';
import type { WiDashboard } from '../dashboard/dashboard.js';
import { Companion } from '../shared/companion.js';
import type { WiWidget } from '../widget/widget.js';

/** What the gallery and the toolbox have in common: a list from which a person takes widgets to a dashboard. */
export abstract class Shelf extends Companion {
  #refusal = '';

  constructor() {
    super();
    // A refusal holds until the person does something else here.
    for (const name of ['pointerdown', 'keydown']) this.addEventListener(name, () => this.#say(''));
  }

  protected abstract renderFor(dashboard: WiDashboard): TemplateResult;

  protected override render(): unknown {
    const { dashboard } = this;
    if (!dashboard || dashboard.readonly) return nothing;
    return html`<div class="frame" part="frame">
      ${this.renderFor(dashboard)}
      <p class="refusal" part="refusal" role="alert">${this.#refusal}</p>
    </div>`;
  }

  /** If the focused control goes, hands the focus to the entry that takes its place, else to the list's home. */
  protected override update(changed: PropertyValues): void {
    const root = this.shadowRoot!;
    const entries = (): Element[] => [...root.querySelectorAll('li')];
    const focused = root.activeElement;
    const index = entries().findIndex((entry) => entry.contains(focused));
    super.update(changed);
    if (!focused || focused.isConnected) return;
    const heir = entries()[index] ?? entries().at(-1);
    (heir?.querySelector('button') ?? root.querySelector<HTMLElement>('.home'))?.focus({
      preventScroll: true,
    });
  }

  /** Makes a change for a person. `act` returns the name of a widget that was refused, which is then said. */
  protected attempt(act: (dashboard: WiDashboard) => string | undefined): void {
    const { messages } = this.dashboard!;
    try {
      const refused = this.forPerson(act);
      this.#say(refused ? messages.noRoom(refused) : '');
    } catch (error) {
      if (!(error instanceof LayoutError)) throw error;
      this.#say(messages.layoutTooLarge);
    }
  }

  /** Shows where the widget that `find` adds, restores or finds is: on its page, selected and in view. */
  protected bringIn(name: string, find: (dashboard: WiDashboard) => WiWidget | null | false): void {
    this.attempt((dashboard) => {
      const widget = find(dashboard);
      if (!widget) return name;
      // A listener may have taken it away again.
      if (!dashboard.contains(widget)) return undefined;
      if (dashboard.activePage) dashboard.activePage = widget.closest('wi-page');
      dashboard.selectItem(widget);
      // By the next frame, the widget and any containers made for it have their size.
      requestAnimationFrame(() => widget.scrollIntoView({ block: 'nearest' }));
      return undefined;
    });
  }

  #say(refusal: string): void {
    if (refusal !== this.#refusal) this.requestUpdate();
    this.#refusal = refusal;
  }
}
