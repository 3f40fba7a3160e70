import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { WiDashboard } from '../dashboard/dashboard.js';
import { Shelf } from '../gallery/shelf.js';
import { tools } from '../shared/on-demand.js';
import type { WiWidget } from '../widget/widget.js';
import { styles } from './toolbox.styles.js';

/**
 * Lists a dashboard's closed widgets, newest first. A person reopens one by a click or a drag, reopens all, or
 * deletes one for good. It shows nothing while the dashboard is `readonly`.
 *
 * @tag wi-toolbox
 * @csspart frame - The whole box.
 * @csspart heading - Its name, with the count.
 * @csspart count - The number of closed widgets.
 * @csspart entry - A closed widget.
 * @csspart restore-button - Reopens it.
 * @csspart delete-button - Deletes it for good.
 * @csspart restore-all-button - Reopens them all, as one undo step.
 * @csspart empty - Says that there are none.
 * @csspart refusal - Says that a widget could not be reopened.
 * @csspart dialog - Asks before a deletion, if the dashboard has `confirm-remove`.
 */
export class WiToolbox extends Shelf {
  static override styles = styles;

  /** Focuses the first closed widget, or the heading if there is none. */
  override focus(options?: FocusOptions): void {
    const root = this.shadowRoot;
    (root?.querySelector<HTMLElement>('.take') ?? root?.querySelector<HTMLElement>('.home'))?.focus(options);
  }

  protected override renderFor({ messages, closedWidgets }: WiDashboard): TemplateResult {
    const count = closedWidgets.length;
    return html`<div class="bar">
        <span class="home" id="heading" part="heading" tabindex="-1">
          ${messages.closedWidgets} <span class="count" part="count">${count}</span>
        </span>
        ${
          count > 1
            ? html`<button class="button" part="restore-all-button" @click=${this.#restoreAll}>
                ${messages.restoreAll}
              </button>`
            : ''
        }
      </div>
      ${
        count
          ? html`<ul aria-labelledby="heading">
              ${repeat(
                closedWidgets.reverse(),
                (widget) => widget,
                (widget) => this.#entry(widget),
              )}
            </ul>`
          : html`<p part="empty">${messages.nothingClosed}</p>`
      }`;
  }

  #entry(widget: WiWidget): TemplateResult {
    const dashboard = this.dashboard!;
    const { messages } = dashboard;
    const name = this.#nameOf(widget);
    return html`<li class="entry" part="entry">
      <button
        class="take"
        part="restore-button"
        title=${messages.restoreItem(name)}
        aria-label=${messages.restoreItem(name)}
        @click=${once(() => this.bringIn(name, () => dashboard.restoreItem(widget) && widget))}
        @pointerdown=${(press: PointerEvent) => dashboard.startDrag(press, widget)}
      >
        <bdi class="name">${name}</bdi>
      </button>
      <button
        class="icon delete"
        part="delete-button"
        title=${messages.deleteItem(name)}
        aria-label=${messages.deleteItem(name)}
        @click=${once(() => this.#delete(widget))}
      ></button>
    </li>`;
  }

  #nameOf(widget: WiWidget): string {
    return widget.heading || this.dashboard!.messages.widget;
  }

  /** Newest first, so that each finds its column as it left it. */
  #restoreAll(): void {
    this.attempt((dashboard) => {
      const refused = dashboard.closedWidgets
        .reverse()
        .filter((widget) => dashboard.closedWidgets.includes(widget) && !dashboard.restoreItem(widget));
      return refused.map((widget) => this.#nameOf(widget)).join(', ');
    });
  }

  #delete(widget: WiWidget): void {
    const { messages, confirmRemove } = this.dashboard!;
    const remove = (confirmed: boolean): void => {
      // Had it been reopened while the dialog was open, removing it would close it again.
      if (confirmed && this.dashboard?.closedWidgets.includes(widget))
        this.forPerson((dashboard) => dashboard.removeItem(widget));
    };
    if (!confirmRemove) return remove(true);
    const question = {
      title: messages.deleteItem(this.#nameOf(widget)),
      yes: messages.remove,
      no: messages.cancel,
    };
    tools.use(({ confirm }) => void confirm(this.shadowRoot!, question).then(remove));
  }
}

/** The second click of a double click would land on the entry that has slid under the pointer. */
const once =
  (act: () => void) =>
  ({ detail }: MouseEvent): void => {
    if (detail < 2) act();
  };
