import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { confirm } from '../../features/confirm/confirm.js';
import { isEmpty } from '../../format/json.js';
import { userDataOf } from '../dashboard-control/user-data.js';
import { WidgetPicker } from '../dashboard-control/widget-picker.js';
import type { WiDashboard } from '../dashboard/dashboard.js';
import type { WiWidget } from '../widget/widget.js';
import { firstWords } from './first-words.js';
import { reopenOnActivePage, withoutColumn } from './reopen.js';
import { styles } from './toolbox.styles.js';

/**
 * Lists a dashboard's closed widgets, newest first. The user can reopen one with a click or a drag, reopen all, or
 * delete one permanently. The toolbox is empty while the dashboard is `readonly`.
 *
 * @tag wi-toolbox
 * @csspart frame - The whole box.
 * @csspart heading - The toolbox's title, with the count.
 * @csspart count - The number of closed widgets.
 * @csspart entry - A closed widget.
 * @csspart excerpt - The first words that the user wrote in the widget.
 * @csspart restore-button - Reopens the widget.
 * @csspart delete-button - Deletes the widget permanently.
 * @csspart restore-all-button - Reopens all closed widgets, as one undo step.
 * @csspart empty - Says that there are no closed widgets.
 * @csspart refusal - Says that a widget could not be reopened.
 * @csspart dialog - Asks before a deletion, if the widget holds user data or the dashboard has `confirm-remove`.
 */
export class WiToolbox extends WidgetPicker {
  static override styles = styles;

  /** Focuses the first closed widget, or the heading if there is none. */
  override focus(options?: FocusOptions): void {
    const root = this.shadowRoot;
    (root?.querySelector<HTMLElement>('.pick') ?? root?.querySelector<HTMLElement>('.heading'))?.focus(
      options,
    );
  }

  protected override renderFor(dashboard: WiDashboard): TemplateResult {
    const { messages, closedWidgets } = dashboard;
    const count = closedWidgets.length;
    return html`<div class="bar">
        <span class="heading focus-fallback" id="heading" part="heading" tabindex="-1">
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
                (widget) => this.#entry(dashboard, widget),
              )}
            </ul>`
          : html`<p part="empty">${messages.nothingClosed}</p>`
      }`;
  }

  #entry(dashboard: WiDashboard, widget: WiWidget): TemplateResult {
    const { messages } = dashboard;
    const name = nameOf(dashboard, widget);
    const excerpt = firstWords(userDataOf(widget));
    const fullName = excerpt ? messages.withExcerpt(name, excerpt) : name;
    return html`<li class="entry" part="entry">
      <button
        class="pick"
        part="restore-button"
        title=${messages.restoreItem(fullName)}
        aria-label=${messages.restoreItem(fullName)}
        @click=${() => this.#restore(widget, name)}
        @pointerdown=${(press: PointerEvent) => dashboard.startDrag(press, widget)}
      >
        <bdi class="name">${name}</bdi>
        ${excerpt ? html`<bdi class="name excerpt" part="excerpt">${excerpt}</bdi>` : ''}
      </button>
      <button
        class="icon delete"
        part="delete-button"
        title=${messages.deleteItem(fullName)}
        aria-label=${messages.deleteItem(fullName)}
        @click=${() => this.#delete(widget, fullName)}
      ></button>
    </li>`;
  }

  #restore(widget: WiWidget, name: string): void {
    this.addAndReveal(name, (dashboard) => {
      const hasColumn = !withoutColumn(dashboard).includes(widget);
      return (hasColumn ? dashboard.restoreItem(widget) : reopenOnActivePage(dashboard, widget)) && widget;
    });
  }

  #restoreAll(): void {
    this.tryChange((dashboard, refused) => {
      const displaced = new Set(withoutColumn(dashboard));
      // The newest goes first, so that each widget's saved index matches its column as it was on closing.
      const returning = dashboard.closedWidgets.filter((widget) => !displaced.has(widget)).reverse();
      let firstDisplaced: WiWidget | undefined;
      for (const widget of [...returning, ...displaced]) {
        // A listener may have reopened or deleted it meanwhile.
        if (!dashboard.closedWidgets.includes(widget)) continue;
        const isOpen = displaced.has(widget)
          ? reopenOnActivePage(dashboard, widget)
          : dashboard.restoreItem(widget);
        if (!isOpen) refused(nameOf(dashboard, widget));
        else if (displaced.has(widget)) firstDisplaced ??= widget;
      }
      // The user cannot know where these went.
      if (firstDisplaced) this.reveal(firstDisplaced);
    });
  }

  #delete(widget: WiWidget, name: string): void {
    const dashboard = this.requireDashboard();
    const { messages, confirmRemove } = dashboard;
    const remove = (confirmed?: boolean): void => {
      // The widget may have been reopened while the dialog was open. `removeItem` would then close it again.
      if (confirmed && this.dashboard?.closedWidgets.includes(widget))
        this.changeAsUser((current) => current.removeItem(widget));
    };
    const holdsUserData = !isEmpty(userDataOf(widget));
    if (!confirmRemove && !holdsUserData) return remove(true);
    const question = {
      title: messages.deleteItem(name),
      detail: holdsUserData ? messages.deletesUserData : undefined,
      yes: messages.delete,
      no: messages.cancel,
    };
    void confirm(dashboard, question, this).then(remove);
  }
}

const nameOf = ({ messages }: WiDashboard, widget: WiWidget): string => widget.heading || messages.widget;
