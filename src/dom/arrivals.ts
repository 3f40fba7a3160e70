/** Follows what the page has put into its markup, or moved within it. */

import type { Kind } from '../layout/format.js';
import { Item } from '../layout/item.js';
import { viewOf, type Binding } from './binding.js';
import type { Board } from './board.js';
import { isTakenOutOf } from './frameworks.js';
import { IdGiver } from './ids.js';

/** The id of the container that an item was last declared in. It outlasts the item's element. */
const lastHomes = new WeakMap<Item, string>();

export class Arrivals {
  /** Items that the page itself moved. */
  readonly moved = new Set<Item>();
  /** Items whose element may not be where the tree has them. */
  readonly misplaced = new Set<Item>();
  /** Stand-ins that markup has taken the place of. */
  readonly replaced: Binding[] = [];

  readonly #board: Board;
  readonly #ids: IdGiver;

  /** `found` holds the children of each container, parents first. */
  constructor(board: Board, found: Map<Binding, Binding[]>, wasInserted: (element: Element) => boolean) {
    this.#board = board;
    this.#ids = new IdGiver(
      board.tree,
      [...found.values()].flat().filter((child) => child.board !== board),
    );
    for (const [container, children] of found) this.#follow(container.item!, children, wasInserted);
  }

  #follow(parent: Item, children: Binding[], wasInserted: (element: Element) => boolean): void {
    const { tree } = this.#board;
    const declared = new Set<Item>();
    const returning = new Set<Item>();
    const stayingOut = new Set<Item>();
    const items = new Set<Item>();

    for (const binding of children) {
      const isNew = binding.board !== this.#board;
      const item = isNew ? this.#adopt(binding, parent) : binding.item!;
      if (item.view !== binding) continue;
      // A stand-in may come before the markup that takes its place.
      items.delete(item);
      items.add(item);
      // Svelte reorders through a text node, where no method of ours can keep a closed widget out.
      if (!isNew && isTakenOutOf(binding.element.parentNode, binding) && tree.isLive(parent)) {
        declared.add(item);
        stayingOut.add(item);
        this.misplaced.add(item);
        continue;
      }
      if (!isNew && item.parent === parent && !wasInserted(binding.element)) continue;

      // Back under the same container, it takes its saved place. Under another, the page has moved it.
      const hasNewHome = (lastHomes.get(item) ?? parent.id) !== parent.id;
      const returns = isNew && !(hasNewHome && tree.isLive(item));
      if (item.parent && returns) returning.add(item);
      if (item.parent && (hasNewHome || !returns)) this.moved.add(item);

      declared.add(item);
      tree.setHome(item, parent);
      lastHomes.set(item, parent.id);
      binding.declaredIn = binding.element.parentNode!;
      binding.released = false;
    }
    if (!declared.size) return;
    redeclare(parent, [...items], declared);
    viewOf(parent)!.refresh();

    // Where saved places are in play, the DOM is no guide, and the rest are placed when the tree settles.
    const followDom = !returning.size && !this.misplaced.has(parent) && tree.isLive(parent);
    let previous: Item | null = null;
    for (const item of items) {
      if (stayingOut.has(item)) continue;
      if (declared.has(item)) {
        if (!returning.has(item)) tree.place(item, followDom ? parent : null, followDom ? previous : null);
        if (!followDom) this.misplaced.add(item);
        viewOf(item)!.refresh();
      }
      previous = item;
    }
  }

  #adopt(binding: Binding, parent: Item): Item {
    const board = this.#board;
    const id = this.#ids.idFor(binding, parent);
    let item = board.tree.get(id);

    if (item?.kind === 'other') {
      const mention = item;
      item = new Item(binding.kind as Kind, id);
      board.tree.place(item, mention.parent, mention);
      board.tree.place(mention, null);
    } else if (!item) {
      board.markUnsaved((item = new Item(binding.kind as Kind, id)));
    }

    if (item.view) this.replaced.push(viewOf(item)!);
    // What the page put in a stand-in must not go out with that.
    for (const lodger of item.declared) viewOf(lodger)!.declaredIn = binding.element;
    for (const child of item.children) this.misplaced.add(child);
    binding.board?.markup.invalidate();
    binding.bind(board, item);
    this.#ids.given(item);
    return item;
  }
}

/** Puts each `changed` item into the markup's order, before the next sibling that was declared here already. */
function redeclare(parent: Item, items: Item[], changed: Set<Item>): void {
  const kept = parent.declared.filter((item) => !changed.has(item));
  const before = new Map<Item | undefined, Item[]>([undefined, ...kept].map((anchor) => [anchor, []]));

  let anchor: Item | undefined;
  for (const item of items.toReversed()) {
    if (changed.has(item)) {
      const binding = viewOf(item)!;
      if (binding.declaredBefore && before.has(binding.declaredBefore)) anchor = binding.declaredBefore;
      binding.declaredBefore = undefined;
      before.get(anchor)!.push(item);
    } else if (item.home === parent) {
      anchor = item;
    }
  }
  parent.declared = [...kept, undefined].flatMap((item) =>
    [...before.get(item)!.reverse(), item ?? []].flat(),
  );
}
