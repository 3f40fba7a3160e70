import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import '../../locales/en.js';
import type { Item } from '../../model/item.js';
import { canRemove, isMoveLocked } from '../../model/locks.js';
import { containersFor, type Place } from '../../model/placement.js';
import { isRightToLeft } from '../../platform/flat-tree.js';
import { LazyModule } from '../../platform/lazy-module.js';
import { distanceTo, type Point } from '../../platform/point.js';
import { screenBoxOf } from '../../platform/screen-pixels.js';
import { queryShadow, shadowOf } from '../../platform/shadow.js';
import { addIcon } from '../../ui/add-icon.styles.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { indexAfterKey } from '../../ui/arrow-keys.js';
import { formStyles } from '../../ui/form.styles.js';
import { iconButtons } from '../../ui/icons.styles.js';
import { toggleMenu, type MenuGroup } from '../../ui/menu.js';
import { renameInPlace } from '../../ui/rename-field.js';
import { customMenuGroup } from '../custom-menu/custom-group.js';
import { customItemsOf, type HasMenuItems } from '../custom-menu/custom-items.js';
import type { Services } from '../services.js';
import { addPage, type AddPageHost } from './add-page.js';
import { pageAccepts, visiblePages } from './move-to-page.js';
import type { TabSorting, TabSortingHost } from './tab-sorting.js';
import { styles } from './tabs.styles.js';

/** This is the only module that imports SortableJS. */
const lazyTabSorting = new LazyModule(() => import('./tab-sorting.js'));

export type TabsHost = AddPageHost &
  TabSortingHost &
  HasMenuItems &
  Services<'messages' | 'isEditing' | 'nameOf' | 'remove'> & {
    readonly dashboard: { readonly confirmRemove: boolean };
  };

/** A dashboard's tabs, which follow the ARIA tabs pattern, and the controls that add, rename, move and remove pages. */
export class Tabs implements ReactiveController {
  readonly #host: TabsHost;
  #sorting?: TabSorting;

  constructor(host: TabsHost) {
    this.#host = host;
    host.dashboard.addController(this);
  }

  hostUpdated(): void {
    if (this.#sorting || !this.#host.isEditable) return;
    lazyTabSorting.require(({ TabSorting }) => (this.#sorting ??= new TabSorting(this.#host)));
  }

  render(activePage: Item): TemplateResult {
    const host = this.#host;
    adoptStyles(shadowOf(host.dashboard), iconButtons, addIcon, formStyles, styles);
    const tab = (page: Item, index: number): TemplateResult =>
      html`<button
        role="tab"
        part="tab ${page === activePage ? 'active-tab' : ''}"
        tabindex=${page === activePage ? 0 : -1}
        aria-selected=${page === activePage}
        aria-controls="panel"
        @click=${() => host.engine.switchPage(page, 'user')}
        @dblclick=${() => this.#rename(page)}
        @keydown=${(event: KeyboardEvent) => this.#keyDown(page, event)}
      >
        ${host.nameOf(page, index + 1)}
      </button>`;

    return html`<div role="tablist" aria-label=${host.messages.pages}>${this.#pages.map(tab)}</div>
      ${host.isEditable || customItemsOf(host, activePage).length ? this.#renderButtons(activePage) : nothing}`;
  }

  renderEmptyPageHint(activePage: Item): unknown {
    const isEmpty = containersFor('widget', activePage).every((column) => !column.size);
    return isEmpty && !this.#host.isEditing
      ? html`<p class="empty" part="empty-page">${this.#host.messages.emptyPage}</p>`
      : nothing;
  }

  dropTargetAt(item: Item, point: Point): { place: Place; element: Element } | undefined {
    if (!item.isWidget) return undefined;
    const { tree } = this.#host.engine;
    const tabs = this.#tabs;
    const index = tabs.findIndex((tab) => !distanceTo(screenBoxOf(tab), point));
    const page = this.#pages[index];
    const canDrop = page && page !== tree.activePage && pageAccepts(tree, page, item);
    return canDrop ? { place: { in: page }, element: tabs[index] } : undefined;
  }

  get #pages(): Item[] {
    return visiblePages(this.#host.engine.tree);
  }

  /** One for each of `#pages`. */
  get #tabs(): HTMLElement[] {
    return [...shadowOf(this.#host.dashboard).querySelectorAll<HTMLElement>('[role=tab]')];
  }

  #renderButtons(activePage: Item): TemplateResult {
    const { messages } = this.#host;
    const menuLabel = messages.itemMenu(this.#host.nameOf(activePage));
    return html`<button
        class="icon menu"
        part="page-menu-button"
        title=${menuLabel}
        aria-label=${menuLabel}
        aria-haspopup="menu"
        aria-expanded="false"
        @click=${(event: Event) => toggleMenu(event.currentTarget as HTMLElement, this.#menuOf(activePage))}
      ></button>
      <button
        class="icon add"
        part="add-page-button"
        ?hidden=${!this.#host.isEditable}
        title=${messages.addPage}
        aria-label=${messages.addPage}
        @click=${() => this.#addAndRename()}
      ></button>`;
  }

  #menuOf(page: Item): MenuGroup[] {
    const host = this.#host;
    const { messages } = host;
    const pages = isMoveLocked(page) ? [] : this.#pages;
    const [before, after] = [-1, 1].map((sign) => pages[pages.indexOf(page) + sign]);
    const labels = [messages.moveLeft, messages.moveRight];
    if (isRightToLeft(host.dashboard)) labels.reverse();
    const moveTo = (place: Place) => (): boolean => host.commit({ type: 'move', item: page, place });
    const custom = customMenuGroup(host, page);
    if (!host.isEditable) return [custom];
    return [
      custom,
      [{ label: messages.rename, act: () => this.#rename(page) }],
      [
        before && { label: labels[0], act: moveTo({ before }) },
        after && { label: labels[1], act: moveTo({ after }) },
      ],
      [this.#canRemove(page) && { label: messages.remove, act: () => host.remove(page) }],
    ];
  }

  #canRemove(page: Item): boolean {
    return this.#host.isEditable && canRemove(page) && this.#pages.length > 1;
  }

  #keyDown(page: Item, event: KeyboardEvent): void {
    const host = this.#host;
    const pages = this.#pages;
    const index = indexAfterKey(event, host.dashboard, pages.indexOf(page), pages.length);
    if (index !== undefined) host.engine.switchPage(pages[index], 'user');
    else if (event.key === 'F2') this.#rename(page);
    else if (event.key === 'Delete' && this.#canRemove(page)) host.remove(page);
    else return;
    event.preventDefault();
    const opensFieldOrDialog = event.key === 'F2' || (event.key === 'Delete' && host.dashboard.confirmRemove);
    if (!opensFieldOrDialog) this.#focusActiveTab();
  }

  #focusActiveTab(): void {
    const { dashboard, engine } = this.#host;
    void dashboard.updateComplete.then(() =>
      this.#tabs[this.#pages.findIndex((page) => page === engine.tree.activePage)]?.focus(),
    );
  }

  #addAndRename(): void {
    const { dashboard, engine } = this.#host;
    const page = addPage(this.#host);
    if (!page) return;
    engine.switchPage(page, 'user');
    void dashboard.updateComplete.then(() => this.#rename(page));
  }

  #rename(page: Item): void {
    const host = this.#host;
    const index = this.#pages.indexOf(page);
    const tab = this.#tabs[index];
    if (!tab || tab.hidden || !host.isEditable) return;
    // A tab list may contain only tabs, so the field goes after it, and `order` shows it in the tab's place.
    const laterTabs = this.#tabs.slice(index);
    for (const other of laterTabs) other.style.order = '1';
    renameInPlace(tab, queryShadow(host.dashboard, '[role=tablist]'), {
      label: host.messages.pageLabel,
      value: host.nameOf(page),
      done(name) {
        for (const other of laterTabs) other.style.order = '';
        if (name !== undefined)
          host.commit({ type: 'edit', item: page, patch: { label: name || undefined } });
      },
      refocus: () => this.#focusActiveTab(),
    });
  }
}
