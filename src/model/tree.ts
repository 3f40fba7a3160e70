import { sameJson } from '../format/json.js';
import type { Values } from '../format/layout.js';
import { Defaults } from './defaults/defaults.js';
import { Item, type FormerPlace, type View } from './item.js';
import { patched, type Patch } from './patch.js';
import { invert, isMove, type Step, type TreePosition } from './step.js';
import { UnnamedItems } from './unnamed/unnamed-items.js';

/** What a widget's type says about its settings. */
export interface DeclaredSettings {
  settings?: Record<string, { kind: string; default?: unknown }>;
  userData?: readonly string[];
}

export interface Merged {
  value: unknown;
  /** Whether both sides changed the same part. `value` then has the winner's version of that part. */
  hasConflict: boolean;
}

/** What the model asks of the host page. */
export interface TreeHost {
  /** The dashboard's `accepts` callback. */
  accepts(item: Item, container: Item): boolean;
  /** Whether a widget may be added or restored at all. Its type may allow only one. */
  canAdd(widget: Item): boolean;
  /** The dashboard's `delete-on-close`. */
  deletesOnClose?(): boolean;
  /** Lets a free grid widen a widget that a change has put in it. With `sorts`, it may reorder its widgets too. */
  fitIn?(widget: Item, sorts: boolean): void;
  /** What a type declares, if it is defined. */
  settingsOf(type: string): DeclaredSettings | undefined;
  /** Merges two edits of a value, if the code for that has loaded. */
  mergeValues(base: unknown, loser: unknown, winner: unknown): Merged | undefined;
  /** Creates the element for a saved widget that has none, if that is possible. */
  resolve(widget: Item, isListedAsAbsent: boolean): View | undefined;
}

/** A dashboard's items. They change only through `place` and `assign`, which can be recorded and inverted. */
export class Tree {
  /** Holds the pages or rows, and the layout's top-level values. */
  readonly root = new Item('dashboard', '');

  // The off-layout lists.
  readonly closed = new Item('list', '');
  /** The markup's items that were deleted permanently. */
  readonly removed = new Item('list', '');
  /** Saved items that the markup lacks, and whose container is missing too. */
  readonly absent = new Item('list', '');

  readonly defaults: Defaults = new Defaults(this);
  readonly unnamed: UnnamedItems = new UnnamedItems(this);

  /** Differs after any step, so that a plan can tell that it is out of date. */
  version = 0;

  readonly #items = new Map<string, Item>();
  /** The steps of the dry run in progress. */
  #recorded?: Step[];

  constructor(readonly host: TreeHost) {}

  get offLayoutLists(): Item[] {
    return [this.closed, this.removed, this.absent];
  }

  /** Every item that has a parent or is declared in the markup. */
  get items(): Item[] {
    return [...this.#items.values()];
  }

  get size(): number {
    return this.#items.size;
  }

  get hasPages(): boolean {
    return this.root.childKind === 'page';
  }

  get pages(): Item[] {
    return this.hasPages ? this.root.allChildren : [];
  }

  get activePage(): Item | undefined {
    const { first, values } = this.root;
    if (!first || !this.hasPages) return undefined;
    // Every page reads this as it renders, so it must not build a list of all pages.
    const chosen = this.get(values.activePage ?? '');
    let page: Item | null = chosen?.parent === this.root && !chosen.view?.hidden ? chosen : first;
    while (page?.view?.hidden) page = page.next;
    return page ?? first;
  }

  /** The parent of the visible rows: the active page, or the root if there are no pages. */
  get rowContainer(): Item {
    return this.activePage ?? this.root;
  }

  /** Whether an item with this parent has been deleted, or was never added. */
  isGone(parent: Item | null): boolean {
    return !parent || parent === this.removed;
  }

  get isInDryRun(): boolean {
    return !!this.#recorded;
  }

  get(id: string): Item | undefined {
    return this.#items.get(id);
  }

  declare(item: Item, parent: Item | undefined): void {
    item.declaredParent = parent;
    this.#index(item);
  }

  /** Puts an item after `after`, or first. With no parent, it detaches the item. */
  place(item: Item, parent: Item | null, after: Item | null = null, formerPlace?: FormerPlace): void {
    if (after === item) after = item.previous;
    if (item.parent === parent && item.previous === after && sameJson(item.formerPlace, formerPlace)) return;
    const from = positionOf(item);
    const count = Number(!item.isUnresolved);

    if (item.parent) {
      link(item.parent, item.previous, item.next);
      item.parent.size -= count;
    }
    item.parent = parent;
    item.previous = item.next = null;
    item.formerPlace = formerPlace;
    if (parent) {
      link(parent, item, after ? after.next : parent.first);
      link(parent, after, item);
      parent.size += count;
    }

    this.#index(item);
    this.#record({ type: 'move', item, from, to: positionOf(item), values: item.values });
  }

  append(item: Item, parent: Item, formerPlace?: FormerPlace): void {
    this.place(item, parent, parent.last, formerPlace);
  }

  detach(item: Item): void {
    this.place(item, null);
  }

  /** Replaces all of an item's values. */
  assign(item: Item, values: Values): void {
    const from = item.values;
    if (sameJson(from, values)) return;
    item.values = values;
    this.#record({ type: 'values', item, from, to: values });
  }

  patch(item: Item, patch: Patch): void {
    this.assign(item, patched(item.values, patch));
  }

  /** Applies steps to the exact state that they were recorded in. For any other state, use `replay`. */
  run(steps: Step[]): void {
    for (const step of steps) {
      if (isMove(step)) this.place(step.item, step.to.parent, step.to.after, step.to.formerPlace);
      else this.assign(step.item, step.to);
    }
  }

  /** Lets `act` change the tree and see its steps so far, and then reverts them all. */
  dryRun<Result>(act: (steps: Step[]) => Result): Result {
    const { version } = this;
    const outer = this.#recorded;
    const steps: Step[] = (this.#recorded = []);
    try {
      return act(steps);
    } finally {
      this.#recorded = undefined;
      this.run(invert(steps));
      this.#recorded = outer;
      this.version = version;
    }
  }

  /** The steps that `act` would take. */
  plan(act: () => void): Step[] {
    return this.dryRun((steps) => {
      act();
      return steps;
    });
  }

  #record(step: Step): void {
    this.version++;
    this.#recorded?.push(step);
  }

  #index(item: Item): void {
    if (item.parent || item.declaredParent) this.#items.set(item.id, item);
    else if (this.#items.get(item.id) === item) this.#items.delete(item.id);
  }
}

const positionOf = ({ parent, previous, next, formerPlace }: Item): TreePosition => ({
  parent,
  after: previous,
  before: next,
  formerPlace,
});

function link(parent: Item, earlier: Item | null, later: Item | null): void {
  if (earlier) earlier.next = later;
  else parent.first = later;
  if (later) later.previous = earlier;
  else parent.last = earlier;
}
