import { placeInMarkupOrder } from '../../model/declared-places.js';
import { followDefaults } from '../../model/follow-defaults.js';
import { Item } from '../../model/item.js';
import { reconcile } from '../../model/reconcile.js';
import { serialize } from '../../model/serialize.js';
import { movedItems } from '../../model/step.js';
import { bindElement, unbindRemoved } from '../bind.js';
import { authoredIdOf, elementOf, viewOf, type Binding } from '../binding.js';
import { EditObserver } from '../edit-observer.js';
import { isGenerated, refocus } from '../generated.js';
import { IdAssigner } from '../ids.js';
import type { MarkupHost } from '../markup-host.js';
import type { Markup, StaticChildren } from '../markup.js';
import { scanChildren } from './scan.js';
import { SlotTree } from './slot-tree.js';

/** Markup in which the widgets are the dashboard's own children. They never move: `SlotTree` moves their slots. */
export class FlatMarkup implements Markup {
  readonly isFlat = true;

  readonly #host: MarkupHost;
  readonly #slots: SlotTree;
  readonly #edits = new EditObserver(() => this.#host.sync());
  /** The fallback column, which declares all the widgets. */
  #column?: Item;

  constructor(host: MarkupHost) {
    this.#host = host;
    this.#slots = new SlotTree(host);
    this.#edits.observe(host.element);
  }

  get outlet(): HTMLElement {
    return this.#slots.outlet;
  }

  invalidate(): void {
    this.#edits.invalidate();
  }

  read(): Set<Item> | undefined {
    return this.#edits.ifStale(() => this.#read());
  }

  placeNodes(items: Set<Item>): void {
    this.#edits.unobserved(() => this.#slots.place(items));
  }

  staticChildrenOf(): StaticChildren {
    return { above: [], below: [] };
  }

  flattenWrappers(): void {}

  #read(): Set<Item> {
    const host = this.#host;
    const { tree, element: dashboard } = host;
    const column = (this.#column ??= this.#declareContainers());
    Object.assign(elementOf(column), { grid: dashboard.grid, free: dashboard.free });
    this.#slots.justify(!!dashboard.justify);

    const children = scanChildren(dashboard);
    const { widgets } = children;
    this.#slots.showOtherChildren(children);
    // A new order is a change of the defaults, so it moves only the widgets that the user has not moved.
    const madeFrom = hasNewOrder(column, widgets) && tree.defaults.recordFor(serialize(tree));
    const { removed, takenOut } = this.#findRemovals();
    unbindRemoved(host, removed);
    const { added, hasSavedPlaces } = this.#declare(column, widgets);

    if (!hasSavedPlaces) placeInMarkupOrder(tree, column.declaredChildren);
    const steps = tree.plan(() => {
      if (hasSavedPlaces) reconcile(tree);
      if (madeFrom) followDefaults(tree, madeFrom);
    });
    tree.run(steps);
    // A new widget may have needed a new column.
    const newContainers = tree.items.filter((item) => !item.isWidget && !item.view && item.isInLayout);
    host.render(steps, [...newContainers, ...removed, ...takenOut, ...added]);
    for (const widget of takenOut) if (widget.view) refocus(elementOf(widget));
    return new Set(madeFrom ? movedItems(steps) : []);
  }

  #declareContainers(): Item {
    const { tree, factory } = this.#host;
    const [row, column] = [new Item('row', 'row-1'), new Item('column', 'column-1-1')];
    for (const [item, parent] of [
      [row, tree.root],
      [column, row],
    ]) {
      item.isFallback = true;
      factory.create(item);
      parent.declaredChildren = [item];
      tree.declare(item, parent);
      tree.append(item, parent);
    }
    this.#host.render([], [row, column]);
    return column;
  }

  /** `takenOut` are the widgets that were added at run time, and that a renderer has removed. They are put back. */
  #findRemovals(): { removed: Set<Item>; takenOut: Item[] } {
    const { tree, factory, element: dashboard } = this.#host;
    const removed = new Set<Item>();
    const takenOut: Item[] = [];
    for (const item of tree.items) {
      const binding = item.isWidget && viewOf(item);
      if (!binding) continue;
      const { element, authoredId } = binding;
      const isChild = element.parentNode === dashboard;
      const isSameItem = binding.item === item && authoredId === authoredIdOf(element);
      if (isSameItem && isChild) continue;

      if (item.declaredParent || binding.item !== item || (!isChild && element.isConnected)) {
        removed.add(item);
        continue;
      }
      if (!isSameItem || !isGenerated(element)) {
        // A morph has turned its element into another widget.
        binding.unbind();
        item.view = undefined;
        factory.resolve(item, false);
      }
      takenOut.push(item);
    }
    return { removed, takenOut };
  }

  #declare(column: Item, widgets: Binding[]): { added: Item[]; hasSavedPlaces: boolean } {
    const host = this.#host;
    const unbound = widgets.filter(({ owner }) => owner !== host);
    const ids = new IdAssigner(host.tree, unbound);
    const added = unbound.map((binding) => {
      const { item, replaced } = bindElement(host, ids, binding, column);
      host.tree.declare(item, column);
      replaced?.unbind();
      if (replaced && isGenerated(replaced.element)) replaced.element.remove();
      return item;
    });
    const declared = widgets.flatMap(({ item }) => item ?? []);
    for (const item of declared) host.tree.declare(item, column);
    column.declaredChildren = declared;
    return { added, hasSavedPlaces: added.some(({ parent }) => parent) };
  }
}

/** Whether the widgets that stay are now in another order. It compares ids, since a renderer may replace elements. */
function hasNewOrder(column: Item, widgets: Binding[]): boolean {
  if (!column.declaredChildren.length) return false;
  const indexes = new Map(column.declaredChildren.map(({ id }, index) => [id, index]));
  const idOf = ({ element, item }: Binding): string => authoredIdOf(element) ?? item?.id ?? '';
  const staying = [...new Set(widgets.map(idOf))].flatMap((id) => indexes.get(id) ?? []);
  return staying.some((index, position) => index < staying[position - 1]);
}
