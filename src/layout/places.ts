/** Finds where an item goes. Containers that are missing on the way are created. */

import { CHILD_KIND, type Kind } from './format.js';
import { freshId, Item } from './item.js';
import { isPinned, isSealed, takes } from './locks.js';
import type { Tree } from './tree.js';

export type Place<Target = Item> = { in: Target; index?: number } | { before: Target } | { after: Target };

export interface Slot {
  parent: Item;
  after: Item | null;
}

export const endOf = (parent: Item): Slot => ({ parent, after: parent.last });

/** The slot that leaves `item` at `index`, or last. */
export function slotAt(parent: Item, item: Item, index = Infinity): Slot {
  if (index >= parent.size - Number(item.parent === parent)) return endOf(parent);
  return { parent, after: parent.children.filter((child) => child !== item)[index - 1] ?? null };
}

export function slotFor(tree: Tree, item: Item, place: Place): Slot | undefined {
  if (!('in' in place)) {
    const sibling = 'before' in place ? place.before : place.after;
    if (!tree.isLive(sibling)) return undefined;
    return { parent: sibling.parent!, after: 'before' in place ? sibling.previous : sibling };
  }
  let parent: Item | undefined = place.in === tree.root && item.kind !== 'page' ? tree.surface : place.in;
  if (!tree.isLive(parent)) return undefined;
  if (item.kind === 'widget' && parent.kind !== 'column') parent = firstTaker(tree, item, parent);
  return parent && slotAt(parent, item, place.index);
}

/** Where a new item goes when no place is given. `anchor` is the selection. */
export function defaultSlot(tree: Tree, item: Item, anchor?: Item): Slot | undefined {
  if (!tree.isLive(anchor)) anchor = undefined;
  const sibling = item.kind === 'widget' ? undefined : anchor?.closest(item.kind as Kind);
  if (sibling) return { parent: sibling.parent!, after: sibling };
  if (item.kind === 'page') return endOf(tree.root);
  if (item.kind === 'row') return endOf(anchor?.closest('page') ?? tree.surface);

  const scope = anchor?.closest('page') ?? tree.surface;
  if (item.kind === 'column') {
    const rows = scope.visibleChildren;
    const row = anchor?.closest('row') ?? rows.findLast((row) => takes(tree, row, item)) ?? rows.at(-1);
    return endOf(row ?? createIn(tree, scope));
  }

  const near = anchor?.closest('column') ?? anchor?.closest('row');
  const column = (near && firstTaker(tree, item, near)) ?? firstTaker(tree, item, scope);
  return column && endOf(column);
}

/** The containers within `scope` that hold items of a kind, and that a person can see. */
export const containersFor = (kind: Item['kind'], scope: Item): Item[] => [...eachContainer(kind, scope)];

function* eachContainer(kind: Item['kind'], scope: Item): Generator<Item> {
  const holds = scope.kind === 'other' ? (scope.first?.kind ?? 'row') : CHILD_KIND[scope.kind as 'page'];
  if (holds === kind) return yield scope;
  for (let child = scope.first; child; child = child.next) {
    if (!child.isGhost && !child.view?.hidden) yield* eachContainer(kind, child);
  }
}

/** The first column within `scope` that takes the widget. One is created only if there is none at all. */
export function firstTaker(tree: Tree, widget: Item, scope: Item): Item | undefined {
  const columns = containersFor('widget', scope);
  if (columns.length) return columns.find((column) => takes(tree, column, widget));
  return createIn(tree, scope.kind === 'row' ? scope : (scope.visibleChildren[0] ?? createIn(tree, scope)));
}

/** Finds an item some place, whatever it takes: a layout's items are never dropped for want of room. */
export function shelter(tree: Tree, item: Item): void {
  // A load may shelter thousands, so the search stops at the first taker.
  for (const container of eachContainer(item.kind, tree.root)) {
    if (takes(tree, container, item)) return tree.append(item, container);
  }
  tree.append(item, createContainer(tree, item));
}

function createContainer(tree: Tree, item: Item): Item {
  if (item.kind === 'row') return createIn(tree, tree.root, 'page');
  const container = new Item(item.kind === 'widget' ? 'column' : 'row', freshId());
  const parent = containersFor('row', tree.root).find((page) => takes(tree, page, container));
  const row = container.kind === 'row' ? container : new Item('row', freshId());
  tree.append(row, parent ?? createContainer(tree, row));
  if (row !== container) tree.append(container, row);
  return container;
}

function createIn(tree: Tree, parent: Item, kind: Kind = parent.kind === 'row' ? 'column' : 'row'): Item {
  const container = new Item(kind, freshId());
  tree.append(container, parent);
  return container;
}

/** The container that the markup gives an item. Once there are pages, rows declared without one use the first. */
export const homeOf = (tree: Tree, item: Item): Item | undefined =>
  item.kind === 'row' && item.home === tree.root ? (tree.pages[0] ?? tree.root) : item.home;

/** Puts the `chosen` among `declared` into `home`, each beside a neighbour from the markup that is there. */
export function placeBesideNeighbours(
  tree: Tree,
  home: Item,
  declared: Item[],
  chosen: (item: Item) => boolean,
): void {
  const firstThere = declared.find((item) => item.parent === home);
  let after = firstThere ? firstThere.previous : home.last;
  for (const item of declared) {
    if (chosen(item)) tree.place(item, home, after);
    if (item.parent === home) after = item;
  }
}

/** Puts an item of the markup into its home, beside its neighbours there. */
export function sendHome(tree: Tree, item: Item): void {
  placeBesideNeighbours(tree, homeOf(tree, item)!, item.home!.declared, (other) => other === item);
}

/** Sends an item that stands in a sealed container to its own home, or else to any that takes it. */
export function turnAway(tree: Tree, item: Item): void {
  const home = homeOf(tree, item);
  if (item.isGhost || !tree.isLive(item) || item.parent === home || !isSealed(item.parent!)) return;
  tree.place(item, null);
  if (tree.isLive(home)) sendHome(tree, item);
  else shelter(tree, item);
}

/** A dashboard holds rows or pages. When it has both, the rows go into pages. */
export function mendShape(tree: Tree): void {
  const { members } = tree.root;
  const firstPage = members.find(({ kind }) => kind === 'page');
  if (!firstPage) return;
  const rows = members.filter(({ kind }) => kind === 'row');
  for (const row of rows) {
    tree.append(row, row.home?.kind === 'page' && tree.isLive(row.home) ? row.home : firstPage);
  }
  // A locked page takes none that was made at run time.
  for (const row of rows) if (!row.home && isPinned(firstPage)) shelter(tree, row);
}
