/** What is allowed. Methods, drags, keys and menus all ask here. */

import type { Item } from './item.js';
import type { Tree } from './tree.js';

/** `no-move` passes down. */
export const isPinned = (item: Item | null | undefined): boolean =>
  !!item && (!!item.view?.locks('noMove') || isPinned(item.parent));

/** Whether the markup pins the item to its home, wherever a layout may have put it. */
export const isPinnedAtHome = (item: Item | undefined): boolean =>
  !!item?.home && (!!item.view?.locks('noMove') || isPinnedAtHome(item.home));

/** Whether the markup keeps a container for the items that are declared in it. */
export const isSealed = (container: Item): boolean =>
  isPinnedAtHome(container) || !!container.view?.locks('noDrop');

/** Whether the item is on show away from a home that it is pinned to. A row's home may have become a page. */
export const hasStrayed = (tree: Tree, item: Item): boolean =>
  isPinnedAtHome(item) &&
  item.parent !== item.home &&
  item.home !== tree.root &&
  tree.isLive(item) &&
  tree.isLive(item.home);

/** `no-remove` passes up. */
export const canRemove = (item: Item): boolean =>
  !item.view?.locks('noRemove') && item.members.every(canRemove);

export const canCollapse = (item: Item): boolean => !item.view?.locks('noCollapse');

/** Whether a container's own locks let the item in. */
export const isOpenTo = (container: Item, item: Item): boolean =>
  !isPinned(container) && (item.parent === container || !container.view?.locks('noDrop'));

export const takes = (tree: Tree, container: Item, item: Item): boolean =>
  isOpenTo(container, item) && tree.host.accepts(item, container);

/** The `no-move` widgets that lead a column, with any unseen ones among them. Nothing drops above these. */
export function leaders(column: Item): Item[] {
  const run: Item[] = [];
  let length = 0;
  for (let item = column.first; item?.kind === 'widget'; item = item.next) {
    const locked = item.view?.locks('noMove');
    if (!locked && item.view && !item.view.hidden) break;
    run.push(item);
    if (locked) length = run.length;
  }
  return run.slice(0, length);
}

/** The highest place at or below `after` that is not above a leader. */
export function belowLeaders(column: Item, after: Item | null): Item | null {
  const run = leaders(column);
  return !after || run.includes(after) ? (run.at(-1) ?? after) : after;
}

export const canPlace = (tree: Tree, item: Item, container: Item, after: Item | null): boolean =>
  belowLeaders(container, after) === after && takes(tree, container, item);
