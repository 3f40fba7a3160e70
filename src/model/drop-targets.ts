import type { Item } from './item.js';
import { accepts, isMoveLocked, leadingLockedWidgets } from './locks.js';
import { containersFor, type Arrange, type Place } from './placement.js';
import { collapsedSectionAround } from './sections.js';
import type { Tree } from './tree.js';

/** A place that an item could be moved to. The index counts visible children, without the item itself. */
export interface DropTarget {
  container: Item;
  index: number;
  /** In a free grid, where an index is not enough. */
  plan?: FreePlan;
}

/** Where a widget is in a free grid. Tracks count from 1. */
export interface FreePosition {
  first: number;
  last: number;
  tracks: number;
  /** The widget that it rests under. */
  under?: Item;
}

/** What a drop in a free grid would do. */
export interface FreePlan {
  position: FreePosition;
  arrange: Arrange;
}

export const isSameTarget = (a?: DropTarget, b?: DropTarget): boolean =>
  a?.container === b?.container && a?.index === b?.index && a?.plan === b?.plan;

/** The places that one item may be moved to. It caches its answers, so create another when the tree changes. */
export class DropTargets {
  /** Where the item is now. A new or closed widget has no such place. */
  readonly start?: DropTarget;

  readonly #tree: Tree;
  readonly #siblings = new Map<Item, Item[]>();
  readonly #accepting = new Map<Item, boolean>();

  constructor(
    tree: Tree,
    readonly item: Item,
  ) {
    this.#tree = tree;
    const { parent } = item;
    if (parent?.isInLayout) this.start = { container: parent, index: parent.visibleChildren.indexOf(item) };
  }

  /** The outermost container that a target can be in. */
  get scope(): Item {
    return this.#tree.rowContainer;
  }

  /** Every visible container for the item's kind, in reading order, whether it accepts the item or not. */
  get containers(): Item[] {
    return containersFor(this.item.kind, this.scope);
  }

  /** A container's visible children, without the item. */
  siblingsIn(container: Item): Item[] {
    let siblings = this.#siblings.get(container);
    if (!siblings) {
      siblings = container.visibleChildren.filter((child) => child !== this.item);
      this.#siblings.set(container, siblings);
    }
    return siblings;
  }

  isAcceptedBy(container: Item): boolean {
    let isAccepted = this.#accepting.get(container);
    if (isAccepted === undefined) {
      const isLocked = this.start && isMoveLocked(this.item);
      isAccepted =
        !isLocked && !collapsedSectionAround(container) && accepts(this.#tree, container, this.item);
      this.#accepting.set(container, isAccepted);
    }
    return isAccepted;
  }

  /** The allowed target that is nearest to an index of a container. */
  nearest(container: Item, index: number): DropTarget | undefined {
    if (!this.isAcceptedBy(container)) return undefined;
    const first = leadingLockedWidgets(container).filter((item) => item.view && !item.view.hidden).length;
    return { container, index: Math.min(Math.max(index, first), this.siblingsIn(container).length) };
  }

  placeOf({ container, index }: DropTarget): Place {
    const sibling = this.siblingsIn(container).at(index);
    return sibling ? { before: sibling } : { in: container };
  }
}
