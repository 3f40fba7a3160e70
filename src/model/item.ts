import { childKindOf, type Kind } from '../format/kinds.js';
import type { Values } from '../format/layout.js';
import { LATER_KEYS } from '../format/values.js';
import { AUTO, parseWidth, type Width } from '../format/widths.js';
import { randomId } from '../primitives/ids.js';
import { required } from '../primitives/required.js';

export type Lock = 'noMove' | 'noRemove' | 'noDrop' | 'noCollapse' | 'noResize';

/** All that the model knows of an item's element. */
export interface View {
  /** The values that the markup gives. */
  readonly defaults: Values;
  readonly hidden: boolean;
  /** Set if the markup gives the item no id. See `unnamed/traits.ts`. */
  readonly traits?: string;
  hasLock(lock: Lock): boolean;
}

/** Where a closed or absent item was. */
export interface FormerPlace {
  parentId?: string;
  index?: number;
  /** Higher for an item that became absent later. */
  sequence?: number;
}

/**
 * The tree has three kinds of node besides the items of a layout: its root (`dashboard`), the lists of items that
 * are off the layout (`list`), and ids that a layout lists as removed but the markup does not have (`unknown`).
 */
export type NodeKind = Kind | 'dashboard' | 'list' | 'unknown';

/** A node of the tree. Siblings are linked as in the DOM, so a move costs the same in a column of any length. */
export class Item {
  // Only `Tree` writes these.
  parent: Item | null = null;
  previous: Item | null = null;
  next: Item | null = null;
  first: Item | null = null;
  last: Item | null = null;
  formerPlace?: FormerPlace;
  /** The length of `children`. */
  size = 0;
  /** The container that the markup puts this item in. An item made by a method or a load has none. */
  declaredParent?: Item;

  /** Whether the item had an element, which the host page then removed. */
  hasLostElement = false;
  /** Whether this is a declared container that the author did not write. It is used only if a layout has no other. */
  isFallback = false;

  #declaredChildren: Item[] = [];
  #view?: View;

  constructor(
    readonly kind: NodeKind,
    readonly id: string = randomId(),
    /** Overrides of the markup's defaults, and unknown keys. The object is replaced, never mutated. */
    public values: Values = {},
  ) {}

  get view(): View | undefined {
    return this.#view;
  }

  set view(view: View | undefined) {
    const wasUnresolved = this.isUnresolved;
    this.hasLostElement = !view && !!this.#view;
    this.#view = view;
    if (this.parent) this.parent.size += Number(wasUnresolved) - Number(this.isUnresolved);
  }

  get isWidget(): boolean {
    return this.kind === 'widget';
  }

  /**
   * Whether this is a saved widget that has no element. It keeps its place, in case an element appears later, but it
   * counts in no index. Unless it is closed, a layout lists it as absent.
   */
  get isUnresolved(): boolean {
    return !this.#view && this.isWidget;
  }

  /** Whether the markup gives this widget a place among its neighbours, but leaves the choice of column to a layout. */
  get isDeclaredWithoutColumn(): boolean {
    return this.isWidget && !!this.declaredParent?.isFallback;
  }

  /** Whether the item is under the root, and so is not closed, removed, absent or detached. */
  get isInLayout(): boolean {
    return this.parent ? this.parent.isInLayout : this.kind === 'dashboard';
  }

  /** `parent`, for an item that is known to have one. */
  get container(): Item {
    return required(this.parent, 'parent');
  }

  /** The kind of this container's children. For the root, that depends on whether the dashboard has pages. */
  get childKind(): NodeKind | undefined {
    return this.first?.kind ?? childKindOf(this.kind);
  }

  /** The items whose `declaredParent` this is, in the markup's order. */
  get declaredChildren(): Item[] {
    return (this.#declaredChildren = this.#declaredChildren.filter((item) => item.declaredParent === this));
  }

  set declaredChildren(items: Item[]) {
    this.#declaredChildren = items;
  }

  /** The children, unresolved widgets included. */
  get allChildren(): Item[] {
    const children = [];
    for (let child = this.first; child; child = child.next) children.push(child);
    return children;
  }

  get children(): Item[] {
    return this.allChildren.filter((child) => !child.isUnresolved);
  }

  /** The children that are not `hidden`. */
  get visibleChildren(): Item[] {
    return this.allChildren.filter((child) => !child.isUnresolved && !child.view?.hidden);
  }

  /** The previous sibling, skipping unresolved widgets. */
  get previousResolved(): Item | null {
    let sibling = this.previous;
    while (sibling?.isUnresolved) sibling = sibling.previous;
    return sibling;
  }

  get index(): number {
    if (this.parent && !this.next) return this.parent.size - 1;
    let index = 0;
    for (let sibling = this.previousResolved; sibling; sibling = sibling.previousResolved) index++;
    return index;
  }

  get type(): string | undefined {
    return this.#view?.defaults.type || this.values.type;
  }

  get width(): Width {
    return parseWidth(this.value('width')) ?? AUTO;
  }

  /** The override if there is one, else the markup's default. */
  value<Key extends keyof Values>(key: Key): Values[Key] {
    const override = this.values[key];
    const isUsable =
      override === null || (override !== undefined && LATER_KEYS[this.kind]?.[key]?.(override) !== false);
    return isUsable ? override : this.#view?.defaults[key];
  }

  /** Whether the item's own element has a lock. See `locks.ts` for what is allowed. */
  hasLock(lock: Lock): boolean {
    return !!this.#view?.hasLock(lock);
  }

  /** This item or its nearest ancestor of a kind. */
  closest(kind: NodeKind): Item | undefined {
    return this.kind === kind ? this : this.parent?.closest(kind);
  }

  /** Everything below this item, parents first, unresolved widgets included. */
  *descendants(): Generator<Item> {
    for (let child = this.first; child; child = child.next) {
      yield child;
      if (child.first) yield* child.descendants();
    }
  }
}
