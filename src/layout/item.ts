import type { Kind, Values } from './format.js';
import { AUTO, parseWidth, type Width } from './widths.js';

/** All that the model knows of the element behind an item. */
export interface View {
  /** The values that the page gives. */
  readonly defaults: Values;
  readonly hidden: boolean;
  locks(lock: 'noMove' | 'noRemove' | 'noDrop' | 'noCollapse'): boolean;
}

/** Where an item that is not on show was, and when it left: a higher `age` is later. */
export interface Origin {
  parent?: string;
  index?: number;
  age?: number;
}

/**
 * A page, row, column or widget; or, of kind `other`, the root, a shelf, or an id that is known only as removed.
 *
 * Siblings are linked as in the DOM, so a move costs the same in a column of any length. A saved widget with
 * no element stays in its column as a ghost: it counts in no index, and holds its place until it turns up.
 */
export class Item {
  // Only the tree writes these.
  parent: Item | null = null;
  previous: Item | null = null;
  next: Item | null = null;
  first: Item | null = null;
  last: Item | null = null;
  origin?: Origin;
  /** The number of children, less ghosts. */
  size = 0;

  /** The container that the markup declares this item in. An item made by a method or a load has none. */
  home?: Item;
  /** Whether the page has taken its element out. */
  isWithdrawn = false;

  #declared: Item[] = [];
  #view?: View;

  constructor(
    readonly kind: Kind | 'other',
    readonly id: string,
    /** Overrides and unknown keys. Replaced, never altered. */
    public values: Values = {},
  ) {}

  get view(): View | undefined {
    return this.#view;
  }

  set view(view: View | undefined) {
    const wasGhost = this.isGhost;
    this.isWithdrawn = !view && !!this.#view;
    this.#view = view;
    if (this.parent) this.parent.size += Number(wasGhost) - Number(this.isGhost);
  }

  get isGhost(): boolean {
    return this.kind === 'widget' && !this.#view;
  }

  /** The items whose `home` this is, in the markup's order. */
  get declared(): Item[] {
    return (this.#declared = this.#declared.filter((item) => item.home === this));
  }

  set declared(items: Item[]) {
    this.#declared = items;
  }

  /** The children, ghosts among them. */
  get members(): Item[] {
    const members = [];
    for (let member = this.first; member; member = member.next) members.push(member);
    return members;
  }

  get children(): Item[] {
    return this.members.filter((member) => !member.isGhost);
  }

  /** The children that a person can see. */
  get visibleChildren(): Item[] {
    return this.members.filter((member) => !member.isGhost && !member.view?.hidden);
  }

  /** The sibling before this one, passing over ghosts. */
  get predecessor(): Item | null {
    let sibling = this.previous;
    while (sibling?.isGhost) sibling = sibling.previous;
    return sibling;
  }

  get index(): number {
    if (this.parent && !this.next) return this.parent.size - 1;
    let index = 0;
    for (let sibling = this.predecessor; sibling; sibling = sibling.predecessor) index++;
    return index;
  }

  get type(): string | undefined {
    return this.#view?.defaults.type || this.values.type;
  }

  get width(): Width {
    return parseWidth(this.shown('width')) ?? AUTO;
  }

  /** The override if there is one, else the page's default. */
  shown<Key extends keyof Values>(key: Key): Values[Key] {
    return this.values[key] === undefined ? this.#view?.defaults[key] : this.values[key];
  }

  /** This item or its nearest ancestor of a kind. */
  closest(kind: Kind): Item | undefined {
    return this.kind === kind ? this : this.parent?.closest(kind);
  }

  /** Everything below this item, parents first, ghosts among them. */
  *descendants(): Generator<Item> {
    for (let member = this.first; member; member = member.next) {
      yield member;
      if (member.first) yield* member.descendants();
    }
  }
}

/** An id for an item made at run time. Random, since another tab may be making one too. */
export function freshId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte, index) =>
    // A letter comes first, so that the id needs no escaping in a selector.
    (index ? byte % 36 : 10 + (byte % 26)).toString(36),
  ).join('');
}

/** The first of `id`, `id-2`, `id-3`… that is free. */
export function suffixed(id: string, isTaken: (id: string) => boolean, from = 2): string {
  let candidate = id;
  for (let suffix = from; isTaken(candidate); suffix++) candidate = `${id}-${suffix}`;
  return candidate;
}
