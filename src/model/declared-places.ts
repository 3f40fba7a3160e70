/** Returns items to where the markup declares them. */

import type { Item } from './item.js';
import { accepts, acceptsOnlyDeclaredChildren, isMoveLocked } from './locks.js';
import { placeAnywhere } from './placement.js';
import type { Tree } from './tree.js';

/** The container for an item that is declared in `declaredParent`. A row declared beside pages joins the first. */
export const defaultParentOf = (tree: Tree, item: Item, declaredParent: Item): Item =>
  declaredParent === tree.root && item.kind === 'row' ? (tree.pages[0] ?? tree.root) : declaredParent;

/** Puts some of the `declared` items into `parent`, each beside a neighbour from the markup that is already there. */
export function placeBesideNeighbors(
  tree: Tree,
  parent: Item,
  declared: Item[],
  shouldPlace: (item: Item) => boolean,
): void {
  const firstPresent = declared.find((item) => item.parent === parent);
  let after = firstPresent ? firstPresent.previous : parent.last;
  for (const item of declared) {
    if (shouldPlace(item)) tree.place(item, parent, after);
    if (item.parent === parent) after = item;
  }
}

/** Puts an item in its declared parent if that is in the layout, else in any container that accepts it. */
export function returnToDeclaredParent(tree: Tree, item: Item): void {
  const declaredParent = item.declaredParent && tree.defaults.parentOf(item);
  if (!declaredParent?.isInLayout) return placeAnywhere(tree, item);
  const parent = defaultParentOf(tree, item, declaredParent);
  placeBesideNeighbors(tree, parent, tree.defaults.siblingsOf(item), (other) => other === item);
  // The base layout may be older than this widget.
  if (item.parent !== parent) tree.append(item, parent);
}

/** Puts each of these widgets that has no place beside a neighbour from the markup, in whichever column that is. */
export function placeInMarkupOrder(tree: Tree, declared: Item[]): void {
  const first = declared.find((widget) => widget.isInLayout);
  let previous: Item | undefined;
  for (const widget of declared) {
    if (!widget.parent) {
      const column = (previous ?? first)?.parent;
      const isDefault = column === tree.defaults.parentOf(widget);
      const isAllowed = isDefault || (column && !widget.hasLock('noMove') && accepts(tree, column, widget));
      if (column && isAllowed) tree.place(widget, column, previous ?? first?.previous);
      else returnToDeclaredParent(tree, widget);
    }
    if (widget.isInLayout) previous = widget;
  }
}

/** Moves an item out of a container whose locks would not have let it in. */
export function leaveLockedContainer(tree: Tree, item: Item): void {
  const { parent, declaredParent } = item;
  if (!parent?.isInLayout || item.isUnresolved || !acceptsOnlyDeclaredChildren(parent)) return;
  if (declaredParent && parent === defaultParentOf(tree, item, declaredParent)) return;
  tree.detach(item);
  returnToDeclaredParent(tree, item);
}

/** A dashboard holds either rows or pages. When it has both, this moves the rows into pages. */
export function normalizeHierarchy(tree: Tree): void {
  const { allChildren } = tree.root;
  const firstPage = allChildren.find(({ kind }) => kind === 'page');
  if (!firstPage) return;
  const rows = allChildren.filter(({ kind }) => kind !== firstPage.kind);
  for (const row of rows) {
    const declaredPage = row.declaredParent?.closest('page');
    tree.append(row, declaredPage?.isInLayout ? declaredPage : firstPage);
  }
  // A locked page accepts no row that was made at run time.
  for (const row of rows) if (!row.declaredParent && isMoveLocked(firstPage)) placeAnywhere(tree, row);
}
