/** Follows what the page has taken out of its markup. */

import { KINDS } from '../layout/format.js';
import type { Item } from '../layout/item.js';
import { defined } from '../layout/json.js';
import { shelter } from '../layout/places.js';
import type { Tree } from '../layout/tree.js';
import { elementOf, nameOf, ownerOf, viewOf, type Binding } from './binding.js';
import type { Board } from './board.js';
import { isWithin } from './scan.js';

export interface Departures {
  gone: Set<Item>;
  /** Items that went out inside a wrapper that they were only visiting. */
  swept: Item[];
}

export function findDepartures(
  { tree, binding: root }: Board,
  wasInserted: (element: Element) => boolean,
): Departures {
  const gone = new Set<Item>();
  const swept: Item[] = [];

  const hasLeft = (item: Item, binding: Binding): boolean => {
    const { element, declaredIn } = binding;
    if (binding.item !== item || binding.name !== nameOf(element)) return true;
    // What is declared in a container or a wrapper goes with it, wherever it is.
    const lostHome =
      !!item.home && (gone.has(item.home) || !viewOf(item.home)?.element.contains(declaredIn!));
    if (wasInserted(element)) return !isWithin(binding, root);
    if (!tree.isLive(item) || ownerOf(element)?.item === item.parent) return lostHome || binding.released;
    if (isWithin(binding, root)) return false;

    const visiting = !lostHome && !element.isConnected && ![null, declaredIn].includes(element.parentNode);
    if (!visiting || ownerOf(element) || !(element.parentNode instanceof Element)) return true;
    swept.push(item);
    return false;
  };

  const { items } = tree;
  for (const kind of KINDS) {
    for (const item of items)
      if (item.kind === kind && item.view && hasLeft(item, viewOf(item)!)) gone.add(item);
  }
  return { gone, swept };
}

/** Parts the items from their elements. Those that a saved layout mentions stay, in case they come back. */
export function release(board: Board, gone: Set<Item>): void {
  const { tree } = board;
  let age = tree.items.reduce((latest, { origin }) => Math.max(latest, origin?.age ?? 0), 0);

  for (const item of gone) {
    const binding = viewOf(item)!;
    if (binding.item === item) {
      returnToSender(binding, item, gone);
      binding.unbind();
    }
    if (item.parent) viewOf(item.parent)?.refresh();
    if (item.kind !== 'widget') continue;
    board.builder.withdraw(item);
    tree.assign(item, defined({ ...item.values, type: item.type }));
    if (!board.isSaved(item)) tree.place(item, null);
    else if (tree.isLive(item)) tree.place(item, item.parent, item.previous, { age: ++age });
  }
  for (const item of gone) {
    item.view = undefined;
    tree.setHome(item, undefined);
  }
}

/** Puts an element back in the departed node that declared it, so that the page gets that back whole. */
function returnToSender({ element, declaredIn, released }: Binding, item: Item, gone: Set<Item>): void {
  if (!item.home || !declaredIn || released || element.parentNode === declaredIn) return;
  const homeLeft = gone.has(item.home) || !elementOf(item.home).contains(declaredIn);
  const whereWeLeftIt = ownerOf(element)?.element === (item.parent && viewOf(item.parent)?.element);
  if (homeLeft && (whereWeLeftIt || !element.parentNode)) (declaredIn as Element).append(element);
}

/** Empties and drops containers that have left and whose id no new element has taken. */
export function dissolve(board: Board, containers: Item[]): void {
  const { tree } = board;
  const strays: Item[] = [];

  const empty = (container: Item, index: number): void => {
    container.members.forEach((member, index) => {
      if (!member.view) {
        empty(member, index);
      } else {
        // One from the markup gets its declared place back when the tree settles.
        tree.place(member, null);
        if (!member.home) strays.push(member);
      }
    });
    if (!board.isSaved(container)) tree.place(container, null);
    else tree.append(container, tree.absent, { ...container.origin, parent: container.parent!.id, index });
  };

  // One may be inside a visitor, which is out of the tree by the time that its turn comes.
  for (const container of containers.filter((container) => tree.isLive(container))) {
    if (container.parent && container.parent !== tree.absent) empty(container, container.index);
  }
  for (const stray of strays) rehouse(tree, stray);
}

/** Finds a place for an item made at run time. An empty container is not worth one. */
function rehouse(tree: Tree, item: Item): void {
  if (item.kind === 'widget' || item.first) shelter(tree, item);
}
