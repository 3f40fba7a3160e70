import { nothing } from 'lit';
import type { Outline } from '../../features/outline/outline.js';
import { isViewOnly } from '../../features/persistence/storage-properties.js';
import { LazyModule } from '../../platform/lazy-module.js';
import { base } from '../../ui/base.styles.js';
import { DashboardControl } from '../dashboard-control/dashboard-control.js';

const lazyOutline = new LazyModule(() => import('../../features/outline/outline.js'));

/**
 * Shows a dashboard as short lists of names, one for each column of every page. The user moves a widget by dragging
 * its name, by its arrow buttons or by keyboard. The outline is empty while the dashboard is `readonly`.
 *
 * @tag wi-outline
 * @csspart frame - The whole box.
 * @csspart hint - Says how to use the outline.
 * @csspart page-label - The name of a page.
 * @csspart row-label - The name of a row, if it is a section or its page has several.
 * @csspart column-label - The name of a column, if its row has several.
 * @csspart list - The widgets of one column.
 * @csspart entry - One widget.
 * @csspart name - Its name. Unless the widget is locked, this is the button by which it is dragged or lifted.
 * @csspart up-button - Moves it up, or to the end of the previous list.
 * @csspart down-button - Moves it down, or to the start of the next list.
 */
export class WiOutline extends DashboardControl {
  static override styles = base;

  #outline?: Outline;

  /** Focuses the name that last had the focus, or else the first. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector<HTMLElement>('[tabindex="0"]')?.focus(options);
  }

  protected override render(): unknown {
    const { dashboard } = this;
    const editable = dashboard && !isViewOnly(dashboard) && !dashboard.deferHydration ? dashboard : undefined;
    if (editable && !this.#outline) {
      lazyOutline.require(({ Outline }) => {
        this.#outline ??= new Outline(this, (change) => this.changeAsUser(change));
        this.requestUpdate();
      });
    }
    return this.#outline?.render(editable) ?? nothing;
  }
}
