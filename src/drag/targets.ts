import type { Item } from '../layout/item.js';
import { isPinned, leaders, takes } from '../layout/locks.js';
import { containersFor, type Place } from '../layout/places.js';
import type { Tree } from '../layout/tree.js';

/** A place that an item could land in. The index counts what a person sees there, less the item itself. */
export interface Target {
  container: Item;
  index: number;
}

export const sameTarget = (a?: Target, b?: Target): boolean =>
  a?.container === b?.container && a?.index === b?.index;

/** The places open to one item. It remembers its answers: make another when the tree changes. */
export class Targets {
  /** Where the item is, unless it comes from outside. */
  readonly home?: Target;

  readonly #tree: Tree;
  readonly #item: Item;
  readonly #siblings = new Map<Item, Item[]>();
  readonly #open = new Map<Item, boolean>();

  constructor(tree: Tree, item: Item) {
    this.#tree = tree;
    this.#item = item;
    if (tree.isLive(item))
      this.home = { container: item.parent!, index: item.parent!.visibleChildren.indexOf(item) };
  }

  /** Every container for the item's kind that is on show, in reading order, open or not. */
  get containers(): Item[] {
    return containersFor(this.#item.kind, this.#item.kind === 'page' ? this.#tree.root : this.#tree.surface);
  }

  siblingsIn(container: Item): Item[] {
    let siblings = this.#siblings.get(container);
    if (!siblings)
      this.#siblings.set(
        container,
        (siblings = container.visibleChildren.filter((item) => item !== this.#item)),
      );
    return siblings;
  }

  isOpen(container: Item): boolean {
    let open = this.#open.get(container);
    if (open === undefined) {
      const pinned = this.home && isPinned(this.#item);
      this.#open.set(container, (open = !pinned && takes(this.#tree, container, this.#item)));
    }
    return open;
  }

  /** The allowed target nearest to an index of a container. */
  nearest(container: Item, index: number): Target | undefined {
    if (!this.isOpen(container)) return undefined;
    const first = leaders(container).filter((item) => item.view && !item.view.hidden).length;
    return { container, index: Math.min(Math.max(index, first), this.siblingsIn(container).length) };
  }

  placeOf({ container, index }: Target): Place {
    const siblings = this.siblingsIn(container);
    if (siblings[index]) return { before: siblings[index] };
    return { in: container };
  }
}
