import { canContain, childKindOf, KINDS, type Kind } from '../format/kinds.js';
import {
  defaultParentOf,
  normalizeHierarchy,
  placeBesideNeighbors,
  placeInMarkupOrder,
} from './declared-places.js';
import type { Item } from './item.js';
import {
  acceptsOnlyDeclaredChildren,
  canCollapse,
  canResize,
  SIZE_KEYS,
  isLockedButMisplaced,
  isLockedInMarkup,
} from './locks.js';
import { placeAnywhere } from './placement.js';
import type { Tree } from './tree.js';

/** Makes an arrangement agree with the markup: the markup's locks win, and each of its items gets a place. */
export function reconcile(tree: Tree): void {
  // Outer kinds go first, since an item needs its container to be in place.
  let parents = [tree.root];
  for (const kind of KINDS) {
    // The host page may also have put items in a container that was made at run time.
    const allParents = new Set(parents);
    for (const item of tree.items)
      if (item.kind === kind && item.declaredParent) allParents.add(item.declaredParent);
    parents = [...allParents];
    const declared = parents
      .flatMap((parent) => parent.declaredChildren)
      .filter((item) => item.kind === kind);

    returnAbsentItems(tree, kind);
    for (const item of declared) enforceOwnLocks(tree, item);
    const disallowed = parents.flatMap((parent) => removeDisallowedChildren(tree, parent));
    for (const parent of parents) placeDetachedChildren(tree, parent, kind);
    for (const item of disallowed) if (!item.parent) placeAnywhere(tree, item);
    for (const parent of parents) restoreLockedOrder(tree, parent);
    // The root may now hold both rows and pages.
    normalizeHierarchy(tree);

    parents = [tree.root, ...declared].filter((item) => canContain(item.kind, childKindOf(kind) ?? ''));
  }
}

/** Returns absent items to their containers, where those exist. An item with an element gets a place regardless. */
function returnAbsentItems(tree: Tree, kind: Kind): void {
  const indexOf = (item: Item): number => item.formerPlace?.index ?? Number.MAX_SAFE_INTEGER;
  // A container returns only once the markup declares it. Having an element is not enough: a load may have generated that.
  const absent = tree.absent.allChildren.filter(
    (item) => item.kind === kind && (item.isWidget || item.declaredParent),
  );
  /** How far into each container the insertions have come, so that the whole pass is linear. */
  const cursors = new Map<Item, { after: Item | null; index: number }>();

  for (const item of absent.sort((a, b) => indexOf(a) - indexOf(b))) {
    const id = item.formerPlace?.parentId;
    const parent = id === tree.root.id ? tree.root : tree.get(id ?? '');
    if (parent?.isInLayout && canContain(parent.kind, kind)) {
      const cursor = cursors.get(parent) ?? { after: null, index: 0 };
      for (; cursor.index < indexOf(item) && cursor.after !== parent.last; cursor.index++) {
        cursor.after = cursor.after ? cursor.after.next : parent.first;
      }
      tree.place(item, parent, cursor.after, item.isUnresolved ? item.formerPlace : undefined);
      cursors.set(parent, { after: item, index: cursor.index + 1 });
    } else if (item.view) {
      if (item.isWidget) placeAnywhere(tree, item);
      else tree.detach(item);
    }
  }
}

/** Detaches an item that its locks do not allow to be where it is. `placeDetachedChildren` then puts it back. */
function enforceOwnLocks(tree: Tree, item: Item): void {
  const isGone = ({ parent }: Item): boolean => !parent || parent === tree.closed || parent === tree.removed;
  const mustReturn = (item: Item): boolean =>
    isGone(item) && (item.hasLock('noRemove') || item.declaredChildren.some(mustReturn));

  if (isLockedButMisplaced(tree, item) || mustReturn(item)) tree.detach(item);
  if (isLockedInMarkup(item) && item.view?.defaults.colstart) tree.patch(item, { colstart: undefined });
  if (!canCollapse(item)) tree.patch(item, { collapsed: undefined });
  if (!canResize(item)) for (const key of SIZE_KEYS) tree.patch(item, { [key]: undefined });
}

/** Detaches and returns the children that a locked container would not have accepted. */
function removeDisallowedChildren(tree: Tree, container: Item): Item[] {
  if (!acceptsOnlyDeclaredChildren(container)) return [];
  const disallowed = container.children.filter((child) => child.declaredParent !== container);
  for (const child of disallowed) tree.detach(child);
  return disallowed;
}

/** Places the declared children that have no place yet, such as those that a saved layout does not mention. */
function placeDetachedChildren(tree: Tree, parent: Item, kind: Kind): void {
  const declared = parent.declaredChildren.filter((item) => item.kind === kind);
  const detached = declared.filter((item) => !item.parent);
  if (!detached.length) return;

  if (detached[0].isDeclaredWithoutColumn) return placeInMarkupOrder(tree, declared);
  // A layout that has rows or columns of its own does not need the fallback ones.
  if (detached[0].isFallback && parent.first) return;
  if (parent.isInLayout) {
    placeBesideNeighbors(tree, defaultParentOf(tree, detached[0], parent), declared, (item) => !item.parent);
    return;
  }
  // Removing a container of the markup also removes the empty containers declared in it, but never a widget.
  // Removing a container that was made at run time removes none of the markup that the host page put in it.
  for (const item of detached)
    if (item.isWidget || item.first || !parent.declaredParent) placeAnywhere(tree, item);
}

/** A locked container keeps the markup's order, and so do the `no-move` widgets at the top of a column. */
function restoreLockedOrder(tree: Tree, container: Item): void {
  const isLocked = isLockedInMarkup(container);
  let after: Item | null = null;
  for (const item of container.declaredChildren) {
    if (!isLocked && !(item.isWidget && item.hasLock('noMove'))) break;
    if (item.parent !== container) continue;
    if (item.previousResolved !== after) tree.place(item, container, after);
    after = item;
  }
}
