import { firstFreeId } from '../../primitives/ids.js';
import { normalizeHierarchy } from '../declared-places.js';
import { FIRST_PAGE_ID } from '../defaults/first-page.js';
import { Item } from '../item.js';
import { endOf } from '../placement.js';
import { afterSelected, type KindRules } from './kind-rules.js';

export const page: KindRules = {
  defaultPlace: (tree, item, selected) => afterSelected(item, selected) ?? endOf(tree.root),

  /** Rows that were on no page become the first page. */
  beforeAdd(tree) {
    if (tree.hasPages || !tree.root.first) return;
    const id = firstFreeId(FIRST_PAGE_ID, (id) => !!tree.get(id));
    tree.append(new Item('page', id), tree.root);
    normalizeHierarchy(tree);
  },

  /** Until a page is chosen the first one is active, and reordering the pages must not switch it. */
  beforeInsert(tree) {
    tree.patch(tree.root, { activePage: tree.activePage?.id });
  },

  beforeRemove(tree, item) {
    if (item === tree.activePage) tree.patch(tree.root, { activePage: (item.next ?? item.previous)?.id });
  },
};
