/** An item's menu. It offers every move and resize, so that none needs a drag. Each feature supplies its own group. */

import { freeGrids } from '../../containers/free-grids.js';
import '../../locales/en.js';
import { elementOf } from '../../markup/binding.js';
import { isGenerated } from '../../markup/generated.js';
import type { Item } from '../../model/item.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import type { Action } from '../../ui/icon-button.js';
import { menuStyles, toggleMenu, type MenuGroup, type MenuItem } from '../../ui/menu.js';
import { addContainerMenuItems, type AddContainerHost } from '../add-container/add-container.js';
import { canDuplicate, duplication } from '../duplicate/duplicate.js';
import { lazyFreeGestures } from '../free-grid/lazy.js';
import { canResizeInGrid } from '../grid/corner.js';
import { gridResizeMenuItems, type GridResizeHost } from '../grid/grid-resize.js';
import { gridMenuItems } from '../grid/menu-items.js';
import { moveMenuItems, type MoveMenuHost } from '../move/menu-items.js';
import { moveToPageMenuItems, type MoveToPageHost } from '../pages/move-to-page.js';
import { resizeMenuItems, type ResizeMenuHost } from '../resize/menu-items.js';
import { selectionMenuItems, type SelectionMenuHost } from '../selection/menu-items.js';
import type { Services } from '../services.js';
import { customMenuGroup } from '../custom-menu/custom-group.js';
import type { HasMenuItems } from '../custom-menu/custom-items.js';

export type ItemMenuHost = Services<'engine' | 'factory' | 'isEditable' | 'isEditing'> &
  HasMenuItems &
  GridResizeHost &
  MoveMenuHost &
  MoveToPageHost &
  ResizeMenuHost &
  AddContainerHost &
  SelectionMenuHost & { readonly connection?: { menuItems(item: Item): MenuGroup } };

export interface MenuContents {
  /** The actions that have no button in the header. */
  actions?: Action[];
  /** False leaves out moving and resizing, as for a maximised widget. */
  canArrange?: boolean;
}

export function toggleItemMenu(
  host: ItemMenuHost,
  item: Item,
  button: HTMLElement,
  contents: MenuContents = {},
): void {
  if (!item.isInLayout || !button.isConnected) return;

  const { actions = [], canArrange = true } = contents;
  const arranges = canArrange && host.isEditable;
  const asItems = (icons: string[]): MenuGroup =>
    actions.filter(({ icon }) => icons.includes(icon)).map((action) => menuItemFor(host, action));
  const groups = [
    [...slottedItems(item), ...customMenuGroup(host, item)],
    [...asItems(['collapse', 'maximize', 'refresh', 'edit']), arranges && duplicateItem(host, item)],
    ...(arranges ? arrangingGroups(host, item, button) : []),
    asItems(['remove']),
  ];
  const menu = toggleMenu(button, groups, host.messages.itemMenu(host.nameOf(item)));
  if (!menu) return;
  // The moves were worked out for the current arrangement, so the menu closes when that changes.
  const stopListening = host.engine.changed.listen(({ action }) => {
    if (action !== 'edit') menu.abort();
  });
  menu.signal.addEventListener('abort', stopListening);
}

function arrangingGroups(host: ItemMenuHost, item: Item, button: HTMLElement): MenuGroup[] {
  const sizes = canResizeInGrid(host, item) ? gridSizeItems(host, item) : undefined;
  return [
    moveMenuItems(host, item, button),
    moveToPageMenuItems(host, item),
    host.connection?.menuItems(item) ?? [],
    sizes ?? (host.isEditing ? resizeMenuItems(host, item) : []),
    ...(host.isEditing ? [gridMenuItems(host, item), addContainerMenuItems(host, item)] : []),
    selectionMenuItems(host, item),
  ];
}

const gridSizeItems = (host: ItemMenuHost, widget: Item): MenuGroup =>
  freeGrids.has(widget.container)
    ? (lazyFreeGestures.module?.gridResizeMenuItems(host, widget) ?? [])
    : gridResizeMenuItems(host, widget);

/** The menu's own name already says which widget it is for, so its items have short labels. */
function menuItemFor({ messages }: Services<'messages'>, { icon, act, isExpanded }: Action): MenuItem {
  const { collapse, expand, maximize, refresh, edit, close } = messages;
  const labels: Record<string, string> = {
    collapse: isExpanded ? collapse : expand,
    maximize,
    refresh,
    edit,
    remove: close,
  };
  return { label: labels[icon], act };
}

function duplicateItem(host: ItemMenuHost, item: Item): MenuItem | false {
  const act = (): void => {
    const change = item.isInLayout && duplication(host, item);
    if (change) host.commit(change);
  };
  return canDuplicate(host, item) && { label: host.messages.duplicate, act };
}

function slottedItems(item: Item): HTMLSlotElement[] {
  const slotted = item.isWidget
    ? [...elementOf(item).querySelectorAll(':scope > [slot=menu]:not([hidden])')]
    : [];
  // The element from `context.slot` has its items in a slot of its own.
  for (const element of slotted)
    if (isGenerated(element) && element.matches('div') && element.shadowRoot)
      adoptStyles(element.shadowRoot, menuStyles);
  return slotted.length ? [Object.assign(document.createElement('slot'), { name: 'menu' })] : [];
}
