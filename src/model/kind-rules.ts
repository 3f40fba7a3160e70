/** How changes differ from one kind of item to another. */

import type { Kind } from '../format/kinds.js';
import { formatWidth, scalePercentages, total, widthsAfterAdding, type Width } from '../format/widths.js';
import { firstFreeId } from '../primitives/ids.js';
import { normalizeHierarchy } from './declared-places.js';
import { FIRST_PAGE_ID } from './defaults/first-page.js';
import { Item } from './item.js';
import { accepts } from './locks.js';
import { appendNew, endOf, firstColumnFor, type InsertionPoint } from './placement.js';
import type { Tree } from './tree.js';

interface KindRules {
  /** Where a new item goes when the caller gives no place. `selected` is in the layout, if it is given. */
  defaultPlace(tree: Tree, item: Item, selected?: Item): InsertionPoint | undefined;
  /** Runs before a place is found for a new item. */
  beforeAdd?(tree: Tree): void;
  /** Runs before an item is added to, or moved to, `parent`. The locks have allowed it. */
  beforeInsert?(tree: Tree, item: Item, parent: Item): void;
  beforeRemove?(tree: Tree, item: Item): void;
}

const page: KindRules = {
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

const row: KindRules = {
  defaultPlace: (tree, item, selected) =>
    afterSelected(item, selected) ?? endOf(selectedPage(tree, selected)),
};

const column: KindRules = {
  defaultPlace(tree, item, selected) {
    const point = afterSelected(item, selected);
    if (point) return point;
    const page = selectedPage(tree, selected);
    const rows = page.visibleChildren;
    const row = selected?.closest('row') ?? rows.findLast((row) => accepts(tree, row, item)) ?? rows.at(-1);
    return endOf(row ?? appendNew(tree, 'row', page));
  },

  /** The percentages of both rows keep their totals. */
  beforeInsert(tree, item, row) {
    if (item.parent === row) return;
    const columns = row.children;
    const wanted = item.value('width') ? item.width : undefined;
    giveWidthToSiblings(tree, item);
    setChangedWidths(tree, [...columns, item], widthsAfterAdding(widthsOf(columns), wanted));
  },

  beforeRemove: giveWidthToSiblings,
};

const widget: KindRules = {
  defaultPlace(tree, item, selected) {
    const near = selected?.closest('column') ?? selected?.closest('row');
    const column =
      (near && firstColumnFor(tree, item, near)) ?? firstColumnFor(tree, item, selectedPage(tree, selected));
    return column && endOf(column);
  },
};

const RULES: Record<Kind, KindRules> = { page, row, column, widget };

export const rulesFor = (item: Item): KindRules => RULES[item.kind as Kind];

/** Just after the selected item of the same kind, or the one that contains the selection. */
function afterSelected(item: Item, selected?: Item): InsertionPoint | undefined {
  const sibling = selected?.closest(item.kind);
  return sibling && { parent: sibling.container, after: sibling };
}

/** The page of the selection, else the parent of the visible rows. */
const selectedPage = (tree: Tree, selected?: Item): Item => selected?.closest('page') ?? tree.rowContainer;

export function setWidth(tree: Tree, column: Item, width: Width): void {
  tree.assign(column, { ...column.values, width: formatWidth(width) });
}

const widthsOf = (columns: Item[]): Width[] => columns.map((column) => column.width);

function giveWidthToSiblings(tree: Tree, column: Item): void {
  if (column.width.unit !== '%') return;
  const columns = column.parent?.children ?? [];
  const siblings = columns.filter((other) => other !== column);
  setChangedWidths(tree, siblings, scalePercentages(widthsOf(siblings), total(widthsOf(columns), '%')));
}

/** Overrides only the widths that differ, so that the others still follow the markup. */
function setChangedWidths(tree: Tree, columns: Item[], widths: Width[]): void {
  columns.forEach((column, index) => {
    if (formatWidth(widths[index]) !== formatWidth(column.width)) setWidth(tree, column, widths[index]);
  });
}
