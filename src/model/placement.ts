/** Finds where an item goes, and creates the containers that are missing on the way. */

import { canContain, type Kind } from '../format/kinds.js';
import { Item, type NodeKind } from './item.js';
import { accepts } from './locks.js';
import type { Tree } from './tree.js';

/** A place as a caller gives it. */
export type Place<Target = Item> = { in: Target; index?: number } | { before: Target } | { after: Target };

/** Runs at the end of a change in a free grid, and gives the widgets their tracks and their order. */
export type Arrange = (tree: Tree) => void;

/** The place of a drop. */
export type DropPlace = Place & { arrange?: Arrange };

/** A place as the tree takes it. */
export interface InsertionPoint {
  parent: Item;
  after: Item | null;
}

export const endOf = (parent: Item): InsertionPoint => ({ parent, after: parent.last });

/** The point that leaves `item` at `index`, or last. */
export function insertionPointAt(parent: Item, item: Item, index = Infinity): InsertionPoint {
  if (index >= parent.size - Number(item.parent === parent)) return endOf(parent);
  return { parent, after: parent.children.filter((child) => child !== item)[index - 1] ?? null };
}

export function resolvePlace(tree: Tree, item: Item, place: Place): InsertionPoint | undefined {
  if (!('in' in place)) {
    const sibling = 'before' in place ? place.before : place.after;
    if (!sibling.isInLayout) return undefined;
    return { parent: sibling.container, after: 'before' in place ? sibling.previous : sibling };
  }
  const scope = place.in === tree.root && item.kind !== 'page' ? tree.rowContainer : place.in;
  if (!scope.isInLayout) return undefined;
  // A widget can also be sent to a page. It then goes in the first column that accepts it.
  const parent = canContain(scope.kind, item.kind) ? scope : firstColumnFor(tree, item, scope);
  return parent && insertionPointAt(parent, item, place.index);
}

/** The visible containers within `scope` that hold items of a kind, in reading order. */
export const containersFor = (kind: NodeKind, scope: Item): Item[] => [...eachContainerFor(kind, scope)];

function* eachContainerFor(kind: NodeKind, scope: Item): Generator<Item> {
  if (scope.childKind === kind) return yield scope;
  for (let child = scope.first; child; child = child.next) {
    if (!child.isWidget && !child.view?.hidden) yield* eachContainerFor(kind, child);
  }
}

/** The first column within `scope` that accepts the widget. A column is created only if there is none at all. */
export function firstColumnFor(tree: Tree, widget: Item, scope: Item): Item | undefined {
  const columns = containersFor('widget', scope);
  if (columns.length) return columns.find((column) => accepts(tree, column, widget));
  const row = scope.closest('row') ?? scope.visibleChildren[0] ?? appendNew(tree, 'row', scope);
  return appendNew(tree, 'column', row);
}

/** Puts an item in the first container that accepts it, else in a new one, so that no saved item is ever lost. */
export function placeAnywhere(tree: Tree, item: Item): void {
  // A load may place thousands of items this way, so the search stops at the first match.
  for (const container of eachContainerFor(item.kind, tree.root)) {
    if (accepts(tree, container, item)) return tree.append(item, container);
  }
  tree.append(item, createParentFor(tree, item));
}

function createParentFor(tree: Tree, item: Item): Item {
  if (item.kind === 'row') return appendNew(tree, 'page', tree.root);
  const row = new Item('row');
  const parent = item.isWidget ? new Item('column') : row;
  const page = containersFor('row', tree.root).find((page) => accepts(tree, page, parent));
  tree.append(row, page ?? createParentFor(tree, row));
  if (parent !== row) tree.append(parent, row);
  return parent;
}

export function appendNew(tree: Tree, kind: Kind, parent: Item): Item {
  const container = new Item(kind);
  tree.append(container, parent);
  return container;
}
