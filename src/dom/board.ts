import type { Layout, WidgetEntry } from '../layout/format.js';
import { History, type Deed } from '../layout/history.js';
import type { Item } from '../layout/item.js';
import { serialize } from '../layout/serialize.js';
import { isMove, Tree, type Step } from '../layout/tree.js';
import { Binding, elementOf, viewOf } from './binding.js';
import { Builder } from './builder.js';
import { Changes } from './changes.js';
import type { WidgetInit } from './init.js';
import { Markup } from './markup.js';
import type { Outcome } from './outcome.js';
import { render } from './render.js';
import { Signal } from './signal.js';

/** What a board needs of its `<wi-dashboard>`. */
export interface BoardHost extends HTMLElement {
  readonly deferHydration: boolean;
  accepts?(item: HTMLElement, container: HTMLElement): boolean;
  resolveWidget?(entry: WidgetEntry): WidgetInit | null | undefined | void;
}

/** One dashboard's model, joined to its light DOM. */
export class Board {
  readonly tree = new Tree({
    accepts: (item, container) =>
      !item.view ||
      !container.view ||
      !this.host.accepts ||
      !!this.host.accepts(elementOf(item), elementOf(container)),
    admits: (widget) => !this.isUsedUp?.(widget.type),
    build: (item, listedAsAbsent) => this.builder.rebuild(item, listedAsAbsent),
  });
  readonly history = new History();
  readonly markup = new Markup(this);
  readonly builder = new Builder(this);
  readonly changes = new Changes(this);
  readonly binding: Binding;

  /** The tree has followed the page's own edits. */
  readonly followed = new Signal();
  /** A change is about to be made, and can no longer be refused. */
  readonly changing = new Signal<Outcome>();
  /** A change has been made, and its event fired. */
  readonly changed = new Signal<Outcome>();
  /** There are deeds to save. */
  readonly committed = new Signal<Deed[]>();
  /** A gesture has ended, or hydration has: what a store sent meanwhile can now be shown. */
  readonly landed = new Signal();

  /** The drag, keyboard move or resize in progress. */
  move?: { cancel(): void };

  /** Whether the dashboard already has the one widget that a type allows. */
  isUsedUp?: (type: string | undefined) => boolean;

  /** Counts changes, to tell the items that arrived since the last one. */
  #epoch = 0;
  #isPristine = true;
  readonly #arrivedIn = new WeakMap<Item, number>();

  constructor(
    readonly host: BoardHost,
    refresh: () => void,
  ) {
    this.binding = new Binding(host, 'dashboard', refresh);
    this.binding.bind(this, this.tree.root);
  }

  /** Listens for changes and for the page's own edits alike. Returns the function that stops listening. */
  watch(listener: () => void): () => void {
    const stops = [this.changed.listen(listener), this.followed.listen(listener)];
    return () => stops.forEach((stop) => stop());
  }

  toJSON(): Layout {
    return JSON.parse(JSON.stringify(serialize(this.tree))) as Layout;
  }

  /** Runs steps on the tree and shows the result. `misplaced` are items whose elements need placing anyway. */
  apply(steps: Step[], misplaced: Item[] = []): void {
    this.tree.run(steps);
    const moved = new Set(misplaced);
    const affected = new Set<Item | null>();
    for (const step of steps) {
      affected.add(step.item);
      if (isMove(step)) {
        moved.add(step.item);
        affected.add(step.from.parent);
      }
    }
    this.markup.unwatched(() => render(this, moved));

    // A container shows its children's widths and labels, and `no-remove` passes up. A set visits what is added.
    for (const item of [...misplaced, ...this.tree.pages]) affected.add(item);
    for (const item of affected) {
      if (!item) continue;
      viewOf(item)?.refresh();
      affected.add(item.parent);
    }
  }

  /** Renders every item again, or those of some kinds: something that they all depend on has changed. */
  refreshAll(...kinds: Item['kind'][]): void {
    for (const item of [this.tree.root, ...this.tree.items])
      if (!kinds.length || kinds.includes(item.kind)) viewOf(item)?.refresh();
  }

  /** Whether a layout that a change or a load left behind mentions the item. */
  isSaved(item: Item): boolean {
    return !this.#isPristine && (this.#arrivedIn.get(item) ?? -1) < this.#epoch;
  }

  markUnsaved(item: Item): void {
    this.#arrivedIn.set(item, this.#epoch);
  }

  markAllSaved(saved: boolean): void {
    this.#isPristine = !saved;
    this.#epoch++;
  }
}
