/** The buttons that widgets, columns and rows have in common. A button that a lock would disable is not shown. */

import type { Item } from '../../model/item.js';
import { canRemove, isMoveLocked } from '../../model/locks.js';
import { useHoldingKeys } from '../../platform/held-keys.js';
import { LazyModule } from '../../platform/lazy-module.js';
import { iconButton, type Action, type Control } from '../../ui/icon-button.js';
import type { ItemMenuHost, MenuContents } from '../item-menu/item-menu.js';
import type { KeyboardMoveHost } from '../keyboard-move/keyboard-move.js';
import type { Services } from '../services.js';

export const lazyKeyboardMove = new LazyModule(() => import('../keyboard-move/keyboard-move.js'));
export const lazyItemMenu = new LazyModule(() => import('../item-menu/item-menu.js'));

export type ItemControlsHost = KeyboardMoveHost & ItemMenuHost & Services<'isEditable' | 'remove'>;

export const isMovable = (host: Services<'isEditable'>, item: Item): boolean =>
  host.isEditable && !isMoveLocked(item);

export const grip = (host: KeyboardMoveHost & Services<'isEditable'>, item: Item): Control =>
  iconButton(isMovable(host, item) && gripAction(host, item));

export function gripAction(host: KeyboardMoveHost, item: Item): Action {
  const act = ({ detail, target }: MouseEvent): void => {
    // A click with a `detail` of 0 comes from a key or a screen reader, not from a pointer.
    if (!detail)
      useHoldingKeys(lazyKeyboardMove, ({ startKeyboardMove }) =>
        startKeyboardMove(host, item, target as HTMLElement),
      );
  };
  return { icon: 'grip', label: host.messages.moveItem(host.nameOf(item)), act };
}

export const menuButton = (host: ItemMenuHost, item: Item, contents?: MenuContents): Control =>
  iconButton(menuAction(host, item, contents));

export function menuAction(host: ItemMenuHost, item: Item, contents?: MenuContents): Action {
  const act = ({ target }: MouseEvent): void =>
    useHoldingKeys(lazyItemMenu, ({ toggleItemMenu }) =>
      toggleItemMenu(host, item, target as HTMLElement, contents),
    );
  return {
    icon: 'menu',
    label: host.messages.menuButton(host.nameOf(item)),
    act,
    isExpanded: false,
  };
}

export function removeAction(
  host: Services<'isEditable' | 'messages' | 'nameOf' | 'remove'>,
  item: Item,
): Action | undefined {
  if (!host.isEditable || !canRemove(item)) return undefined;
  const label = host.messages[item.isWidget ? 'closeItem' : 'removeItem'](host.nameOf(item));
  return { icon: 'remove', label, act: () => host.remove(item) };
}
