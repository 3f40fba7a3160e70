/** A page may add and remove widgets all day. These limits keep what is remembered of them from growing for ever. */

import { isEmpty } from '../format/json.js';
import type { Item } from './item.js';
import type { Tree } from './tree.js';
import { userDataOf } from './user-data.js';

/** In a list that is longer than this, the oldest items that have no settings are forgotten. */
export const MAX_REMEMBERED = 500;

/** In one that is longer than this, so are those with settings, unless they hold user data. */
export const MAX_WITH_SETTINGS = 2000;

/** Forgets the surplus of some items that are off the layout. Pass them oldest first. */
export function forgetSurplus(tree: Tree, items: Item[]): void {
  let count = items.length;
  for (const item of items) {
    const limit = item.values.settings ? MAX_WITH_SETTINGS : MAX_REMEMBERED;
    if (count <= limit || !isEmpty(userDataOf(tree, item))) continue;
    tree.detach(item);
    count--;
  }
}

/** Limits the closed and the removed items. One that the defaults have stays listed, or it would come back. */
export function limitRemovals(tree: Tree): void {
  const isDefault = (item: Item): boolean =>
    !!item.declaredParent || tree.defaults.parentInBase(item) !== undefined;
  for (const list of [tree.closed, tree.removed])
    forgetSurplus(
      tree,
      list.allChildren.filter((item) => !isDefault(item)),
    );
}
