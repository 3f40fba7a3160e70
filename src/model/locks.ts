/** What the locks allow. Methods, drags, keys and menus all ask here. */

import type { Item } from './item.js';
import type { Tree } from './tree.js';

/** `no-move` also applies to everything inside a container. */
export const isMoveLocked = (item: Item | null | undefined): boolean =>
  !!item && (item.hasLock('noMove') || isMoveLocked(item.parent));

/** Like `isMoveLocked`, but by where the markup declares the item, wherever a layout has put it. */
export const isLockedInMarkup = (item: Item | undefined): boolean =>
  !!item?.declaredParent && (item.hasLock('noMove') || isLockedInMarkup(item.declaredParent));

export const acceptsOnlyDeclaredChildren = (container: Item): boolean =>
  isLockedInMarkup(container) || container.hasLock('noDrop');

/** Whether a locked item is outside its declared parent. A row declared in the root may be in a page, though. */
export function isLockedButMisplaced(tree: Tree, item: Item): boolean {
  if (!isLockedInMarkup(item) || !item.isInLayout) return false;
  const parent = tree.defaults.parentOf(item);
  return item.parent !== parent && parent !== tree.root && !!parent?.isInLayout;
}

/** `no-remove` also applies to every container around the item. */
export const canRemove = (item: Item): boolean =>
  !item.hasLock('noRemove') && item.allChildren.every(canRemove);

export const canCollapse = (item: Item): boolean => !item.hasLock('noCollapse');

export const canResize = (item: Item): boolean => !item.hasLock('noResize');

/** The values that `no-resize` locks. */
export const SIZE_KEYS = ['colspan', 'rowspan', 'height', 'narrowHeight'] as const;

/** The values that the item's locks keep from being edited. */
export const lockedKeysOf = (item: Item): ('colstart' | (typeof SIZE_KEYS)[number])[] => [
  ...(canResize(item) ? [] : SIZE_KEYS),
  ...(isMoveLocked(item) ? (['colstart'] as const) : []),
];

/** Whether a container's locks let the item in. */
export const locksAllowDrop = (container: Item, item: Item): boolean =>
  !isMoveLocked(container) && (item.parent === container || !container.hasLock('noDrop'));

/** Whether both the locks and the dashboard's `accepts` callback let the item in. */
export const accepts = (tree: Tree, container: Item, item: Item): boolean =>
  locksAllowDrop(container, item) && tree.host.accepts(item, container);

/** The `no-move` widgets at the top of a column, with any invisible ones between them. Nothing can go above these. */
export function leadingLockedWidgets(column: Item): Item[] {
  const leading: Item[] = [];
  let length = 0;
  for (let item = column.first; item?.isWidget; item = item.next) {
    const isLocked = item.hasLock('noMove');
    if (!isLocked && item.view && !item.view.hidden) break;
    leading.push(item);
    if (isLocked) length = leading.length;
  }
  return leading.slice(0, length);
}

/** Returns `after`, or the last leading locked widget if inserting after `after` would go above that. */
export function skipLeadingLocked(column: Item, after: Item | null): Item | null {
  const leading = leadingLockedWidgets(column);
  return !after || leading.includes(after) ? (leading.at(-1) ?? after) : after;
}

export const canInsert = (tree: Tree, item: Item, container: Item, after: Item | null): boolean =>
  skipLeadingLocked(container, after) === after && accepts(tree, container, item);
