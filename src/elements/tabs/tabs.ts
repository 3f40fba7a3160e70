/** A dashboard's tabs, after the ARIA tabs pattern, with the controls that add, rename, move and remove pages. */

import { html, nothing, type TemplateResult } from 'lit';
import { isRightToLeft } from '../../dom/flat-tree.js';
import { distanceTo, type Point } from '../../drag/point.js';
import type { Shortcut } from '../../drag/pointer-drag.js';
import type { Item } from '../../layout/item.js';
import { canRemove, isPinned, takes } from '../../layout/locks.js';
import { containersFor } from '../../layout/places.js';
import { adoptStyles } from '../shared/adopt-styles.js';
import type { Context } from '../shared/context.js';
import { formStyles } from '../shared/form.styles.js';
import { iconButtons } from '../shared/icons.styles.js';
import { toggleMenu, type MenuGroup } from '../shared/menu.js';
import { dragEngine } from '../shared/on-demand.js';
import { renameInPlace } from '../shared/rename-field.js';
import { indexAfterKey } from '../shared/toolbar-keys.js';
import { addPage } from '../tools/add-page.js';
import { styles } from './tabs.styles.js';

const pagesOf = ({ board }: Context): Item[] => board.tree.pages.filter((page) => !page.view?.hidden);

const tabsOf = ({ dashboard }: Context): HTMLElement[] => [
  ...dashboard.shadowRoot!.querySelectorAll<HTMLElement>('[role=tab]'),
];

const tabOf = (context: Context, page: Item | undefined): HTMLElement | undefined =>
  tabsOf(context)[pagesOf(context).indexOf(page!)];

const isRemovable = (context: Context, page: Item): boolean =>
  context.isEditable && canRemove(page) && pagesOf(context).length > 1;

export function tabs(context: Context): TemplateResult {
  const { messages, isEditable, dashboard } = context;
  const active = context.board.tree.activePage!;
  adoptStyles(dashboard.shadowRoot!, iconButtons, formStyles, styles);

  const tab = (page: Item, index: number): TemplateResult =>
    html`<button
      role="tab"
      part="tab ${page === active ? 'active-tab' : ''}"
      tabindex=${page === active ? 0 : -1}
      aria-selected=${page === active}
      aria-controls="panel"
      @click=${() => context.pages.show(page, 'user')}
      @dblclick=${() => rename(context, page)}
      @keydown=${(event: KeyboardEvent) => keyDown(context, page, event)}
      @pointerdown=${(press: PointerEvent) => pressed(context, page, press)}
    >
      ${context.nameOf(page, index + 1)}
    </button>`;

  const menuLabel = messages.itemMenu(context.nameOf(active));
  const openMenu = ({ currentTarget }: Event): unknown =>
    toggleMenu(currentTarget as HTMLElement, menuOf(context, active));
  return html`<div role="tablist" aria-label=${messages.pages}>${pagesOf(context).map(tab)}</div>
    ${
      isEditable
        ? html`<button
              class="icon menu"
              part="page-menu-button"
              title=${menuLabel}
              aria-label=${menuLabel}
              aria-haspopup="menu"
              aria-expanded="false"
              @click=${openMenu}
            ></button>
            <button
              class="icon add"
              part="add-page-button"
              title=${messages.addPage}
              aria-label=${messages.addPage}
              @click=${() => addAndName(context)}
            ></button>`
        : nothing
    }`;
}

export function emptyPageHint(context: Context): unknown {
  const { surface } = context.board.tree;
  const isEmpty = containersFor('widget', surface).every((column) => !column.size);
  return isEmpty && !context.isEditing
    ? html`<p class="empty" part="empty-page">${context.messages.emptyPage}</p>`
    : nothing;
}

/** The tab under a dragged widget, if its page would take the widget. */
export function tabShortcut(context: Context, widget: Item, point: Point): Shortcut | undefined {
  const index = tabsOf(context).findIndex((tab) => !distanceTo(tab.getBoundingClientRect(), point));
  const page = pagesOf(context)[index];
  const isOpen = page && page !== context.board.tree.activePage && pageTakes(context, page, widget);
  return isOpen ? { place: { in: page }, element: tabsOf(context)[index] } : undefined;
}

/** For a widget's menu. */
export function movesToPages(context: Context, widget: Item): MenuGroup {
  const { messages } = context;
  if (isPinned(widget)) return [];
  const others = pagesOf(context).filter(
    (page) => page !== widget.closest('page') && pageTakes(context, page, widget),
  );
  return [
    ...others.map((page) => ({
      label: messages.moveToPage(context.nameOf(page)),
      act: () => context.commit({ kind: 'move', item: widget, place: { in: page } }),
    })),
    { label: messages.moveToNewPage, act: () => addPage(context, widget) },
  ];
}

function pageTakes({ board }: Context, page: Item, widget: Item): boolean {
  const columns = containersFor('widget', page);
  return columns.length ? columns.some((column) => takes(board.tree, column, widget)) : !isPinned(page);
}

function menuOf(context: Context, page: Item): MenuGroup[] {
  const { messages } = context;
  const pages = isPinned(page) ? [] : pagesOf(context);
  const [before, after] = [-1, 1].map((way) => pages[pages.indexOf(page) + way]);
  const labels = [messages.moveLeft, messages.moveRight];
  if (isRightToLeft(context.dashboard)) labels.reverse();
  return [
    [{ label: messages.rename, act: () => rename(context, page) }],
    [
      before && {
        label: labels[0],
        act: () => context.commit({ kind: 'move', item: page, place: { before } }),
      },
      after && {
        label: labels[1],
        act: () => context.commit({ kind: 'move', item: page, place: { after } }),
      },
    ],
    [isRemovable(context, page) && { label: messages.remove, act: () => context.remove(page) }],
  ];
}

function keyDown(context: Context, page: Item, event: KeyboardEvent): void {
  const pages = pagesOf(context);
  const index = indexAfterKey(event, context.dashboard, pages.indexOf(page), pages.length);
  if (index !== undefined) context.pages.show(pages[index], 'user');
  else if (event.key === 'F2') rename(context, page);
  else if (event.key === 'Delete' && isRemovable(context, page)) context.remove(page);
  else return;
  event.preventDefault();
  if (event.key !== 'F2' && !(event.key === 'Delete' && context.dashboard.confirmRemove))
    focusActiveTab(context);
}

function focusActiveTab(context: Context): void {
  void context.dashboard.updateComplete.then(() => tabOf(context, context.board.tree.activePage)?.focus());
}

function pressed(context: Context, page: Item, press: PointerEvent): void {
  if (press.button || !press.isPrimary || !context.isEditable || isPinned(page)) return;
  const pages = pagesOf(context);
  dragEngine.module?.dragTab({
    board: context.board,
    item: page,
    press,
    options: context.dashboard.dragOptions,
    tabs: new Map(tabsOf(context).map((tab, index) => [pages[index], tab])),
    commit: (place) => context.commit({ kind: 'move', item: page, place }),
  });
}

function addAndName(context: Context): void {
  const page = addPage(context);
  if (!page) return;
  context.pages.show(page, 'user');
  void context.dashboard.updateComplete.then(() => rename(context, page));
}

function rename(context: Context, page: Item): void {
  const tab = tabOf(context, page);
  if (!tab || tab.hidden || !context.isEditable) return;
  // A tab list may hold nothing but tabs, so the field goes after it and is laid out in the tab's place.
  const list = tab.parentElement!;
  const later = tabsOf(context).slice(pagesOf(context).indexOf(page));
  for (const other of later) other.style.order = '1';
  renameInPlace(tab, list, {
    label: context.messages.pageLabel,
    value: context.nameOf(page),
    done(name) {
      for (const other of later) other.style.order = '';
      if (name !== undefined)
        context.commit({ kind: 'edit', item: page, patch: { label: name || undefined } });
    },
    refocus: () => focusActiveTab(context),
  });
}
