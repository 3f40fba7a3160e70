import { html, type TemplateResult } from 'lit';
import type { WidgetTypeInfo } from '../../features/widget-types/definition.js';
import { itemsIn } from '../../markup/item-elements.js';
import { queryShadow } from '../../platform/shadow.js';
import { WidgetPicker } from '../dashboard-control/widget-picker.js';
import type { WiDashboard } from '../dashboard/dashboard.js';
import type { WiWidget } from '../widget/widget.js';
import { card } from './card.js';
import { styles } from './gallery.styles.js';
import { search } from './search.js';

const PAGE_SIZE = 8;

/**
 * Lists a dashboard's widget types, with search, categories and paging. A click adds a widget and scrolls to it; a
 * drag adds it where it is dropped. The gallery is empty while the dashboard is `readonly`.
 *
 * @tag wi-gallery
 * @csspart frame - The whole box.
 * @csspart search - The search field.
 * @csspart category - A category filter, including "All".
 * @csspart card - The card of one widget type.
 * @csspart preview - The type's preview image, or its icon, or the first letter of its label.
 * @csspart label - The type's name. It is the button that adds the widget, and it covers the whole card.
 * @csspart description - The type's description, or a note that a `unique` widget is already added.
 * @csspart status - Says how many types match, and which page of results is shown.
 * @csspart previous-button - Shows the previous page.
 * @csspart next-button - Shows the next page.
 * @csspart refusal - Says that a widget could not be added.
 */
export class WiGallery extends WidgetPicker {
  static override styles = styles;

  #query = '';
  #category = '';
  #page = 0;

  /** Focuses the search field. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector('input')?.focus(options);
  }

  protected override renderFor(dashboard: WiDashboard): TemplateResult {
    const { messages, widgetTypes } = dashboard;
    const categories = [...new Set(['', ...widgetTypes.map(({ category }) => category)])];
    // The chosen category disappears if its types are removed or the language changes.
    if (!categories.includes(this.#category)) this.#category = '';
    const found = search(
      widgetTypes.filter(({ category }) => !this.#category || category === this.#category),
      this.#query,
    );
    const pages = Math.ceil(found.length / PAGE_SIZE);
    const page = (this.#page = Math.max(0, Math.min(this.#page, pages - 1)));
    const shown = found.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
    const status = [
      widgetTypes.length && !found.length ? messages.noResults : messages.resultCount(found.length),
    ];
    if (pages > 1) status.push(messages.resultPage({ number: page + 1, of: pages }));

    // Uses `aria-disabled`, because a `disabled` button would lose focus on reaching the last page.
    const pageButton = (name: 'previous' | 'next', to: number): TemplateResult =>
      html`<button
        class="button"
        part="${name}-button"
        ?hidden=${pages < 2}
        aria-disabled=${to < 0 || to >= pages}
        @click=${() => this.#goToPage(to)}
      >
        ${messages[name]}
      </button>`;

    return html`<div role="group" aria-label=${messages.gallery}>
      <div class="bar" @input=${this.#filter}>
        <input
          type="search"
          class="focus-fallback"
          part="search"
          aria-label=${messages.searchWidgets}
          placeholder=${messages.searchWidgets}
          .value=${this.#query}
        />
        <div class="categories" role="radiogroup" aria-label=${messages.categories} ?hidden=${!categories[1]}>
          ${categories.map(
            (category) =>
              html`<label part="category">
                <input
                  type="radio"
                  name="category"
                  .value=${category}
                  .checked=${category === this.#category}
                />
                ${category || messages.allCategories}
              </label>`,
          )}
        </div>
      </div>
      <ul ?hidden=${!shown.length}>
        ${shown.map((info, index) => this.#card(dashboard, info, `about-${index}`))}
      </ul>
      <div class="bar pager">
        <p part="status" role="status"><bdi>${status.join(' · ')}</bdi></p>
        ${pageButton('previous', page - 1)} ${pageButton('next', page + 1)}
      </div>
    </div>`;
  }

  #card(dashboard: WiDashboard, info: WidgetTypeInfo, id: string): TemplateResult {
    const { messages } = dashboard;
    const { type, label, unique } = info;
    const hasType = (widget: WiWidget): boolean => widget.type === type;
    const present = unique ? itemsIn(dashboard, 'widget').find(hasType) : undefined;
    // Reopen a closed unique widget instead of adding a new one, so that it keeps its settings.
    const closed = unique ? dashboard.closedWidgets.filter(hasType).at(-1) : undefined;
    const getWidget = (): WiWidget | null | false =>
      present ?? (closed ? dashboard.restoreItem(closed) && closed : dashboard.addWidget({ type }));

    return card(info, {
      id,
      action: present ? label : closed ? messages.restoreItem(label) : messages.addItem(label),
      remark: present && messages.alreadyAdded,
      onClick: () => this.addAndReveal(label, getWidget),
      onPointerDown: (press) => present ?? dashboard.startDrag(press, closed ?? { type }),
    });
  }

  #filter(event: Event): void {
    // This event is internal to the gallery, so keep it from the host page's `input` listeners.
    event.stopPropagation();
    const { type, value } = event.target as HTMLInputElement;
    if (type === 'radio') this.#category = value;
    else this.#query = value;
    this.#goToPage(0);
  }

  #goToPage(page: number): void {
    this.#page = page;
    queryShadow(this, 'ul').scrollLeft = 0;
    this.requestUpdate();
  }
}
