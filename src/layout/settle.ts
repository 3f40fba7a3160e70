/** Gives the markup its say over an arrangement: its locks win, and every item in it gets a place. */

import { KINDS, type Kind } from './format.js';
import type { Item } from './item.js';
import { canCollapse, hasStrayed, isPinnedAtHome, isSealed } from './locks.js';
import { homeOf, mendShape, placeBesideNeighbours, shelter } from './places.js';
import type { Tree } from './tree.js';
import { patched } from './values.js';

export function settle(tree: Tree): void {
  // Containers go first, since their children need them in place.
  let homes = [tree.root];
  for (const kind of KINDS) {
    // The page may also have put items in a container that was made at run time.
    const declaring = tree.items.flatMap((item) => (item.kind === kind && item.home) || []);
    homes = [...new Set([...homes, ...declaring])];
    const markup = homes.flatMap((home) => home.declared).filter((item) => item.kind === kind);
    seatAbsent(tree, kind);
    for (const item of markup) enforceOwnLocks(tree, item);
    const evicted = homes.flatMap((home) => evictStrangers(tree, home));
    for (const home of homes) placeNewcomers(tree, home, kind);
    for (const item of evicted) if (!item.parent) shelter(tree, item);
    for (const home of homes) restorePinnedOrder(tree, home);
    // A page may have joined rows, or an absent row may have returned among pages.
    mendShape(tree);
    homes = kind === 'page' ? [tree.root, ...markup] : markup;
  }
}

/** Returns absent items to their containers, where those exist. One that has an element cannot wait for that. */
function seatAbsent(tree: Tree, kind: Kind): void {
  const index = (item: Item): number => item.origin?.index ?? Number.MAX_SAFE_INTEGER;
  // A container waits for the markup. One that a load stood in for has an element still after an undo.
  const waiting = tree.absent.members.filter(
    (item) => item.kind === kind && (kind === 'widget' || item.home),
  );
  const cursors = new Map<Item, { after: Item | null; index: number }>();

  for (const item of waiting.sort((a, b) => index(a) - index(b))) {
    const id = item.origin?.parent;
    const parent = id === tree.root.id ? tree.root : tree.get(id ?? '');
    if (parent && tree.isLive(parent) && holds(parent, kind)) {
      const cursor = cursors.get(parent) ?? { after: null, index: 0 };
      for (; cursor.index < index(item) && cursor.after !== parent.last; cursor.index++) {
        cursor.after = cursor.after ? cursor.after.next : parent.first;
      }
      tree.place(item, parent, cursor.after, item.isGhost ? item.origin : undefined);
      cursors.set(parent, { after: item, index: cursor.index + 1 });
    } else if (item.view) {
      if (kind === 'widget') shelter(tree, item);
      else tree.place(item, null);
    }
  }
}

const holds = (parent: Item, kind: Kind): boolean =>
  parent.kind === 'other'
    ? kind === 'page' || kind === 'row'
    : KINDS[KINDS.indexOf(kind) - 1] === parent.kind;

function enforceOwnLocks(tree: Tree, item: Item): void {
  const isGone = (item: Item): boolean =>
    !item.parent || item.parent === tree.closed || item.parent === tree.removed;
  const mustReturn = (item: Item): boolean =>
    isGone(item) && (!!item.view?.locks('noRemove') || item.declared.some(mustReturn));

  if (hasStrayed(tree, item) || mustReturn(item)) tree.place(item, null);
  if (!canCollapse(item)) tree.assign(item, patched(item.values, { collapsed: undefined }));
}

/** Takes out what a locked container would not have let in. */
function evictStrangers(tree: Tree, container: Item): Item[] {
  if (!isSealed(container)) return [];
  const strangers = container.children.filter((child) => child.home !== container);
  for (const stranger of strangers) tree.place(stranger, null);
  return strangers;
}

function placeNewcomers(tree: Tree, home: Item, kind: Kind): void {
  const declared = home.declared.filter((item) => item.kind === kind);
  const newcomers = declared.filter((item) => !item.parent);
  if (!newcomers.length) return;

  if (tree.isLive(home)) {
    placeBesideNeighbours(tree, homeOf(tree, newcomers[0])!, declared, (item) => !item.parent);
    return;
  }
  // A removed container takes the containers declared in it along, unless they hold something. Never a widget.
  // One that was made at run time is only dropped, and the markup that the page put in it stays.
  for (const item of newcomers) if (kind === 'widget' || item.first || !home.home) shelter(tree, item);
}

/** A pinned container keeps the markup's order, and so do the `no-move` widgets that lead a column. */
function restorePinnedOrder(tree: Tree, container: Item): void {
  const pinned = isPinnedAtHome(container);
  let after: Item | null = null;
  for (const item of container.declared) {
    if (!pinned && !(item.kind === 'widget' && item.view?.locks('noMove'))) break;
    if (item.parent !== container) continue;
    if (item.predecessor !== after) tree.place(item, container, after);
    after = item;
  }
}
