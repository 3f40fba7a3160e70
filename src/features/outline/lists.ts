import { freeGrids } from '../../containers/free-grids.js';
import type { DropTarget } from '../../model/drop-targets.js';
import type { Item } from '../../model/item.js';
import { accepts, isMoveLocked, leadingLockedWidgets } from '../../model/locks.js';
import { containersFor, type Place } from '../../model/placement.js';
import type { Tree } from '../../model/tree.js';
import { pageAccepts, visiblePages } from '../pages/move-to-page.js';

export type Sign = -1 | 1;

/**
 * The outline's lists as they are at one moment, and the places in them that the locks allow. A list is a column, or
 * a page that has none yet. Unlike a drag in the dashboard, it reaches other pages and collapsed sections.
 */
export class Lists {
  /** The visible pages, or else the root. */
  readonly scopes: Item[];
  /** In reading order. */
  readonly containers: Item[];

  readonly #tree: Tree;
  readonly #widgets = new Map<Item, Item[]>();
  readonly #places = new Map<Item, DropTarget>();

  constructor(tree: Tree) {
    this.#tree = tree;
    this.scopes = tree.hasPages ? visiblePages(tree) : [tree.root];
    this.containers = this.scopes.flatMap((scope) => {
      const columns = containersFor('widget', scope);
      return columns.length || scope === tree.root ? columns : [scope];
    });
    for (const container of this.containers) {
      const widgets = container.visibleChildren.filter(({ isWidget }) => isWidget);
      this.#widgets.set(container, widgets);
      widgets.forEach((widget, index) => this.#places.set(widget, { container, index }));
    }
  }

  /** The widgets that the user may move, in reading order. */
  get movable(): Item[] {
    return [...this.#places.keys()].filter((widget) => !isMoveLocked(widget));
  }

  /** Whether both have the same widgets in the same places, with the same ones locked. */
  isSameAs(other: Lists): boolean {
    const [ours, theirs] = [this, other].map((lists) => [
      ...lists.containers.flatMap((container) => [container, ...lists.widgetsIn(container)]),
      ...lists.movable,
    ]);
    return ours.length === theirs.length && ours.every((item, index) => item === theirs[index]);
  }

  widgetsIn(container: Item): Item[] {
    return this.#widgets.get(container) ?? [];
  }

  placeOf(widget: Item): DropTarget | undefined {
    return this.#places.get(widget);
  }

  /** The allowed place that is nearest to an index of a list. An index does not count the widget itself. */
  nearest(widget: Item, container: Item, index: number): DropTarget | undefined {
    const isAccepted = (container.kind === 'page' ? pageAccepts : accepts)(this.#tree, container, widget);
    if (!isAccepted || isMoveLocked(widget)) return undefined;
    const first = leadingLockedWidgets(container).filter((locked) => this.#places.has(locked)).length;
    const others = this.#othersIn(container, widget);
    index = Math.min(Math.max(index, first), others.length);
    const own = this.placeOf(widget);
    if (own?.container !== container) return { container, index };
    const passed = others.slice(Math.min(index, own.index), Math.max(index, own.index));
    return passed.every((other) => areSideBySide(widget, other)) ? own : { container, index };
  }

  /** The next place up or down. Beyond the end of a list, that is in the next list that accepts the widget. */
  step(widget: Item, from: DropTarget, sign: Sign): DropTarget | undefined {
    const others = this.#othersIn(from.container, widget);
    const ahead = sign > 0 ? others.slice(from.index) : others.slice(0, from.index).reverse();
    const distance = ahead.findIndex((other) => !areSideBySide(widget, other)) + 1;
    const within = this.nearest(widget, from.container, from.index + sign * distance);
    if (within && within.index !== from.index) return within;
    return this.inNextList(widget, { ...from, index: sign > 0 ? 0 : Infinity }, sign);
  }

  inNextList(widget: Item, { container, index }: DropTarget, sign: Sign): DropTarget | undefined {
    for (const next of this.beyond(container, sign)) {
      const target = this.nearest(widget, next, index);
      if (target) return target;
    }
    return undefined;
  }

  /** The lists before or after one, the nearest first. */
  beyond(container: Item, sign: Sign): Item[] {
    const at = this.containers.indexOf(container);
    return sign > 0 ? this.containers.slice(at + 1) : this.containers.slice(0, at).reverse();
  }

  /** A target as `moveItem` takes it. Its index would not do, since `moveItem` counts hidden widgets too. */
  toPlace(widget: Item, { container, index }: DropTarget): Place<string> {
    const next = this.#othersIn(container, widget).at(index);
    return next ? { before: next.id } : { in: container.id };
  }

  #othersIn(container: Item, widget: Item): Item[] {
    return this.widgetsIn(container).filter((other) => other !== widget);
  }
}

/** In a free grid, passing a widget that is on other tracks changes nothing on screen. */
const areSideBySide = (widget: Item, other: Item): boolean =>
  !!freeGrids.get(other.container)?.areSideBySide?.(widget, other);
