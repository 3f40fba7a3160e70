import { placeBesideNeighbors } from '../../model/declared-places.js';
import type { Item } from '../../model/item.js';
import { required } from '../../primitives/required.js';
import { bindElement } from '../bind.js';
import { requireView, viewOf, type Binding } from '../binding.js';
import { IdAssigner } from '../ids.js';
import type { MarkupHost } from '../markup-host.js';
import { isClosedChildOf } from './frameworks.js';

/** The id of the container that each item was last declared in. It is kept after the item's element is removed. */
const lastDeclaredParentIds = new WeakMap<Item, string>();

/** Applies to the tree what the host page has added to its markup, or moved within it. */
export class Additions {
  /** Items that the host page moved. */
  readonly moved = new Set<Item>();
  /** Items whose element may not be where the tree has them. */
  readonly misplaced = new Set<Item>();
  /** New items that have their place in the tree, but whose elements the host page put elsewhere in the container. */
  readonly shifted: Item[] = [];
  /** Generated elements whose id an element of the markup has now taken over. */
  readonly replaced: Binding[] = [];

  readonly #owner: MarkupHost;
  readonly #wasInserted: (element: Element) => boolean;
  readonly #ids: IdAssigner;

  /** `childrenOf` holds the children of each container, parents first. */
  constructor(
    owner: MarkupHost,
    childrenOf: Map<Binding, Binding[]>,
    wasInserted: (element: Element) => boolean,
  ) {
    this.#owner = owner;
    this.#wasInserted = wasInserted;
    const added = [...childrenOf.values()].flat().filter((child) => child.owner !== owner);
    this.#ids = new IdAssigner(owner.tree, added);
    for (const [{ item }, children] of childrenOf) this.#readChildren(required(item, 'item'), children);
  }

  #readChildren(parent: Item, children: Binding[]): void {
    const { tree } = this.#owner;
    const inDomOrder = new Set<Item>();
    /** The children that the host page has inserted since the last read. */
    const inserted = new Set<Item>();
    /** The children that already have a place in the saved layout. */
    const returning = new Set<Item>();
    const stayingClosed = new Set<Item>();
    /** The children that the tree has not had before. */
    const added = new Set<Item>();

    for (const binding of children) {
      const known = binding.owner === this.#owner ? binding.item : undefined;
      const item = known ?? this.#bind(binding, parent);
      if (item.view !== binding) continue;
      // A generated element may come before the element that replaces it. The later position counts.
      inDomOrder.delete(item);
      inDomOrder.add(item);
      // Svelte reorders a list through a text node, so our `insertBefore` cannot keep a closed widget out of its column.
      if (known && isClosedChildOf(binding.element.parentNode, binding) && parent.isInLayout) {
        inserted.add(item);
        stayingClosed.add(item);
        this.misplaced.add(item);
        continue;
      }
      if (known && item.parent === parent && !this.#wasInserted(binding.element)) continue;

      // An item that comes back in the same container gets its saved place. In another, the host page has moved it.
      const hasNewParent = (lastDeclaredParentIds.get(item) ?? parent.id) !== parent.id;
      const getsSavedPlace = !known && !(hasNewParent && item.isInLayout);
      if (item.parent && getsSavedPlace) returning.add(item);
      if (item.parent && (hasNewParent || !getsSavedPlace)) this.moved.add(item);

      if (!known && !item.parent) added.add(item);
      inserted.add(item);
      tree.declare(item, parent);
      lastDeclaredParentIds.set(item, parent.id);
      binding.declaredIn = binding.element.parentNode ?? undefined;
      binding.isRemovedByHost = false;
    }
    if (!inserted.size) return;
    updateDeclaredOrder(parent, [...inDomOrder], inserted);
    viewOf(parent)?.refresh();

    // The DOM's order is no guide once a child has a saved place. The others are then left for `reconcile` to place.
    const usesDomOrder = !returning.size && !this.misplaced.has(parent) && parent.isInLayout;
    let previous: Item | null = null;
    for (const item of inDomOrder) {
      if (stayingClosed.has(item) || (usesDomOrder && added.has(item))) continue;
      if (inserted.has(item)) {
        if (usesDomOrder) tree.place(item, parent, previous);
        else if (!returning.has(item)) tree.detach(item);
        if (!usesDomOrder) this.misplaced.add(item);
        viewOf(item)?.refresh();
      }
      previous = item;
    }
    if (usesDomOrder && added.size) this.#placeAdded(parent, added, [...inDomOrder]);
  }

  /** A new item goes beside its neighbour in the markup, since that is where the next visit will put it. */
  #placeAdded(parent: Item, added: Set<Item>, inDomOrder: Item[]): void {
    placeBesideNeighbors(this.#owner.tree, parent, parent.declaredChildren, (item) => added.has(item));
    for (const item of added) viewOf(item)?.refresh();
    const present = new Set(inDomOrder);
    const inTreeOrder = parent.children.filter((item) => present.has(item));
    if (inTreeOrder.some((item, index) => item !== inDomOrder[index])) this.shifted.push(...added);
  }

  #bind(binding: Binding, parent: Item): Item {
    const { item, replaced } = bindElement(this.#owner, this.#ids, binding, parent);
    if (replaced) this.replaced.push(replaced);
    // Markup that the host page put in the generated element must not be removed with it.
    for (const child of item.declaredChildren) requireView(child).declaredIn = binding.element;
    for (const child of item.children) this.misplaced.add(child);
    return item;
  }
}

/** Puts each inserted item into the markup's order, before its next sibling that was already declared in `parent`. */
function updateDeclaredOrder(parent: Item, inDomOrder: Item[], inserted: Set<Item>): void {
  const kept = parent.declaredChildren.filter((item) => !inserted.has(item));
  /** The inserted items that go before each kept one, in reverse. The key `undefined` stands for the end. */
  const before = new Map<Item | undefined, Item[]>([...kept, undefined].map((anchor) => [anchor, []]));

  let anchor: Item | undefined;
  for (const item of inDomOrder.toReversed()) {
    if (inserted.has(item)) {
      const binding = requireView(item);
      if (binding.declaredBefore && before.has(binding.declaredBefore)) anchor = binding.declaredBefore;
      binding.declaredBefore = undefined;
      required(before.get(anchor), 'declared sibling').push(item);
    } else if (item.declaredParent === parent) {
      anchor = item;
    }
  }
  parent.declaredChildren = [...before].flatMap(([anchor, items]) =>
    [...items.reverse(), anchor ?? []].flat(),
  );
}
