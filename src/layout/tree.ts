import type { Values } from './format.js';
import { Item, type Origin, type View } from './item.js';
import { sameJson } from './json.js';

/** A position, told by its neighbours so that it still means something after other changes. */
export interface Spot {
  parent: Item | null;
  after: Item | null;
  before: Item | null;
  origin?: Origin;
}

export interface Move {
  item: Item;
  from: Spot;
  to: Spot;
}

export interface Revaluation {
  item: Item;
  from: Values;
  to: Values;
  values: true;
}

/** Every change comes down to these two. Swapping `from` and `to` inverts either. */
export type Step = Move | Revaluation;

export const isMove = (step: Step): step is Move => !('values' in step);

export const invert = (steps: Step[]): Step[] =>
  steps.map((step) => ({ ...step, from: step.to, to: step.from }) as Step).reverse();

/** What the model has to ask of the page. */
export interface TreeHost {
  accepts(item: Item, container: Item): boolean;
  /** Whether a widget may be added or restored at all: its type may allow only one. */
  admits(widget: Item): boolean;
  /** Makes the element for a saved widget that has none, if it can. */
  build(item: Item, listedAsAbsent: boolean): View | undefined;
}

const spotOf = ({ parent, previous, next, origin }: Item): Spot => ({
  parent,
  after: previous,
  before: next,
  origin,
});

/** A dashboard's items. They change only through `place` and `assign`, which can be recorded and taken back. */
export class Tree {
  /** Holds the pages or rows, and the layout's top-level values. */
  readonly root = new Item('other', '');
  readonly closed = new Item('other', '');
  readonly removed = new Item('other', '');
  /** Holds absent items that have no container to wait in. */
  readonly absent = new Item('other', '');

  /** Differs after any step, so that a plan can tell that it is out of date. */
  version = 0;

  readonly #items = new Map<string, Item>();
  #journal?: Step[];

  constructor(readonly host: TreeHost) {}

  get shelves(): Item[] {
    return [this.closed, this.removed, this.absent];
  }

  /** Every item that is in the tree, on a shelf or in the markup. */
  get items(): Item[] {
    return [...this.#items.values()];
  }

  get size(): number {
    return this.#items.size;
  }

  get pages(): Item[] {
    return this.root.first?.kind === 'page' ? this.root.members : [];
  }

  get activePage(): Item | undefined {
    const { first, values } = this.root;
    if (first?.kind !== 'page') return undefined;
    // Every page asks this as it renders, so it must not list them all.
    const chosen = this.get(values.activePage ?? '');
    let page: Item | null = chosen?.parent === this.root && !chosen.view?.hidden ? chosen : first;
    while (page?.view?.hidden) page = page.next;
    return page ?? first;
  }

  /** The container of the rows that are on show. */
  get surface(): Item {
    return this.activePage ?? this.root;
  }

  get(id: string): Item | undefined {
    return this.#items.get(id);
  }

  /** Whether the item hangs from the root, and not from a shelf or from nothing. */
  isLive(item: Item | null | undefined): boolean {
    while (item?.parent) item = item.parent;
    return item === this.root;
  }

  setHome(item: Item, home: Item | undefined): void {
    item.home = home;
    this.#register(item);
  }

  /** Puts an item after `after`, or first. */
  place(item: Item, parent: Item | null, after: Item | null = null, origin?: Origin): void {
    if (after === item) after = item.previous;
    if (item.parent === parent && item.previous === after && sameJson(item.origin, origin)) return;
    const from = spotOf(item);
    const weight = Number(!item.isGhost);

    if (item.parent) {
      link(item.parent, item.previous, item.next);
      item.parent.size -= weight;
    }
    item.parent = parent;
    item.previous = item.next = null;
    item.origin = origin;
    if (parent) {
      link(parent, item, after ? after.next : parent.first);
      link(parent, after, item);
      parent.size += weight;
    }

    this.#register(item);
    this.#note({ item, from, to: spotOf(item) });
  }

  append(item: Item, parent: Item, origin?: Origin): void {
    this.place(item, parent, parent.last, origin);
  }

  assign(item: Item, values: Values): void {
    const from = item.values;
    if (sameJson(from, values)) return;
    item.values = values;
    this.#note({ item, from, to: values, values: true });
  }

  /** Applies steps to the very state that they were recorded in. See `replay` for any other. */
  run(steps: Step[]): void {
    for (const step of steps) {
      if (isMove(step)) this.place(step.item, step.to.parent, step.to.after, step.to.origin);
      else this.assign(step.item, step.to);
    }
  }

  /** Lets `act` change the tree and see its steps so far, and then takes them all back. */
  trial<Result>(act: (steps: Step[]) => Result): Result {
    const { version } = this;
    const outer = this.#journal;
    const steps: Step[] = (this.#journal = []);
    try {
      return act(steps);
    } finally {
      this.#journal = undefined;
      this.run(invert(steps));
      this.#journal = outer;
      this.version = version;
    }
  }

  /** The steps that `act` would take. */
  plan(act: () => void): Step[] {
    return this.trial((steps) => {
      act();
      return steps;
    });
  }

  #note(step: Step): void {
    this.version++;
    this.#journal?.push(step);
  }

  #register(item: Item): void {
    if (item.parent || item.home) this.#items.set(item.id, item);
    else if (this.#items.get(item.id) === item) this.#items.delete(item.id);
  }
}

function link(parent: Item, earlier: Item | null, later: Item | null): void {
  if (earlier) earlier.next = later;
  else parent.first = later;
  if (later) later.previous = earlier;
  else parent.last = earlier;
}
