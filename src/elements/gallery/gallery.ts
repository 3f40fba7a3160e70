import { html, type TemplateResult } from 'lit';
import type { WidgetTypeInfo } from '../../content/widget-type.js';
import type { WiDashboard } from '../dashboard/dashboard.js';
import type { WiWidget } from '../widget/widget.js';
import { card } from './card.js';
import { styles } from './gallery.styles.js';
import { search } from './search.js';
import { Shelf } from './shelf.js';

const PAGE_SIZE = 8;

/**
 * Offers a dashboard's widget types, with search, categories and paging. A click adds a widget and shows where it
 * went; a drag puts it at an exact place. It shows nothing while the dashboard is `readonly`.
 *
 * @tag wi-gallery
 * @csspart frame - The whole box.
 * @csspart search - The search field.
 * @csspart category - The choice of one category, or of all.
 * @csspart card - One type.
 * @csspart preview - The type's preview, else its icon, else its initial.
 * @csspart label - Its name: the button that adds it, which reaches over the card.
 * @csspart description - Its description, or the note that a `unique` one is there already.
 * @csspart status - Says how many types match, and which page of them shows.
 * @csspart previous-button - Shows the previous page.
 * @csspart next-button - Shows the next page.
 * @csspart refusal - Says that a widget could not be added.
 */
export class WiGallery extends Shelf {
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
    // Its types may have gone, or its name changed with the language.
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

    // Not `disabled`, which would drop the focus on the last page.
    const pageButton = (name: 'previous' | 'next', to: number): TemplateResult =>
      html`<button
        class="button"
        part="${name}-button"
        ?hidden=${pages < 2}
        aria-disabled=${to < 0 || to >= pages}
        @click=${() => this.#turnTo(to)}
      >
        ${messages[name]}
      </button>`;

    return html`<div role="group" aria-label=${messages.gallery}>
      <div class="bar" @input=${this.#filter}>
        <input
          type="search"
          class="home"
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
    const isIt = (widget: WiWidget): boolean => widget.type === type;
    const present = unique ? widgetsOf(dashboard).find(isIt) : undefined;
    // Reopening it brings back its settings too.
    const closed = unique ? dashboard.closedWidgets.filter(isIt).at(-1) : undefined;
    const take = (): WiWidget | null | false =>
      present ?? (closed ? dashboard.restoreItem(closed) && closed : dashboard.addWidget({ type }));

    return card(info, {
      id,
      action: present ? label : closed ? messages.restoreItem(label) : messages.addItem(label),
      note: present && messages.alreadyAdded,
      take: () => this.bringIn(label, take),
      drag: (press) => present ?? dashboard.startDrag(press, closed ?? { type }),
    });
  }

  #filter(event: Event): void {
    // The page's own `input` listeners are not waiting for this one.
    event.stopPropagation();
    const { type, value } = event.target as HTMLInputElement;
    if (type === 'radio') this.#category = value;
    else this.#query = value;
    this.#turnTo(0);
  }

  #turnTo(page: number): void {
    this.#page = page;
    this.renderRoot.querySelector('ul')!.scrollLeft = 0;
    this.requestUpdate();
  }
}

/** On every page, but not in a dashboard within. */
const widgetsOf = (dashboard: WiDashboard): WiWidget[] =>
  [...dashboard.querySelectorAll('wi-widget')].filter(
    (widget) => widget.closest('wi-dashboard') === dashboard,
  );
