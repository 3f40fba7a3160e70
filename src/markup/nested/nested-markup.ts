import { withFewestMoves } from '../../model/fewest-moves.js';
import type { Item } from '../../model/item.js';
import { merge } from '../../model/merge.js';
import { reconcile } from '../../model/reconcile.js';
import { unbindRemoved } from '../bind.js';
import { bindingOf, elementOf, parentBindingOf, requireView, type Binding } from '../binding.js';
import { EditObserver } from '../edit-observer.js';
import type { MarkupHost } from '../markup-host.js';
import type { Markup, StaticChildren } from '../markup.js';
import { createOutlet, createSlot } from '../outlet.js';
import { Additions } from './additions.js';
import { ClosedHolder } from './closed-holder.js';
import { placeElements, staticChildrenOf } from './place-elements.js';
import { isSnapshot, RearrangedMark } from './rearranged-mark.js';
import {
  dissolveContainers,
  findRemovals,
  findRemovalsAfterMorph,
  returnToDeclaringNodes,
} from './removals.js';
import { itemsIn } from './scan.js';
import { flattenWrappers, removeBox, WrapperVisibility } from './wrappers.js';

/**
 * Markup in which pages, rows, columns and widgets are nested in the light DOM. A move moves the item's element.
 * Only the child lists of containers are observed, so changes inside a widget cost nothing.
 */
export class NestedMarkup implements Markup {
  readonly isFlat = false;
  readonly outlet = createOutlet(createSlot(), createSlot('empty'));

  readonly #host: MarkupHost;
  readonly #closed: ClosedHolder;
  readonly #mark: RearrangedMark;
  readonly #edits = new EditObserver(
    () => this.#host.sync(),
    (record) => this.#handleMutation(record),
  );
  /** The nodes that the host page has inserted since the last read. */
  readonly #inserted = new Set<Node>();
  readonly #wrappers = new WrapperVisibility(() => this.invalidate());

  constructor(host: MarkupHost) {
    this.#host = host;
    this.#closed = new ClosedHolder(host);
    this.#mark = new RearrangedMark(host);
  }

  get isMorphing(): boolean {
    return this.#mark.isMorphing;
  }

  invalidate(): void {
    this.#edits.invalidate();
  }

  read(): Set<Item> | undefined {
    return this.#edits.ifStale(() => this.#read());
  }

  placeNodes(items: Set<Item>): void {
    this.#edits.unobserved(() => placeElements(items, this.#host.factory, this.#closed));
    // The host page may also put markup in a container that was made at run time.
    for (const item of items) if (item.view && !item.isWidget) this.#edits.observe(elementOf(item));
  }

  changed(): void {
    this.#mark.add();
  }

  morphStarted(): void {
    this.#mark.removed();
    this.invalidate();
  }

  staticChildrenOf(container: Item): StaticChildren {
    return staticChildrenOf(container);
  }

  flattenWrappers(container: Item, isOn: boolean): void {
    if (!this.#host.element.deferHydration) this.#edits.unobserved(() => flattenWrappers(container, isOn));
  }

  #handleMutation({ addedNodes, target, attributeName }: MutationRecord): void {
    if (attributeName) this.#wrappers.edited(target as HTMLElement);
    for (const node of addedNodes) this.#inserted.add(node);
    // A container's layout also depends on its children that are not items.
    (bindingOf(target) ?? parentBindingOf(target))?.refresh();
  }

  #read(): Set<Item> {
    const host = this.#host;
    const { tree } = host;
    const layoutBeforeMorph = this.#mark.takeLayoutBeforeMorph();
    /** Whether the node was inserted itself, or inside a wrapper. After a morph, all of the markup counts as that. */
    const wasInserted = (node: Node): boolean =>
      layoutBeforeMorph
        ? !!bindingOf(node)?.item?.declaredParent
        : this.#inserted.has(node) ||
          (!!node.parentNode && !bindingOf(node.parentNode) && wasInserted(node.parentNode));

    const { removed, carriedOut } = layoutBeforeMorph
      ? findRemovalsAfterMorph(tree)
      : findRemovals(tree, wasInserted);
    if (!layoutBeforeMorph) returnToDeclaringNodes(removed);
    unbindRemoved(host, removed);
    const closedInSnapshot = this.#closed.unpackCopy();
    if (this.#wrappers.update()) host.refreshAll();
    const childrenOf = this.#scan();
    if (layoutBeforeMorph || !tree.root.declaredChildren.length)
      tree.defaults.isMarkupKnown = !isSnapshot(childrenOf.get(requireView(tree.root)) ?? []);
    const { moved, misplaced, shifted, replaced } = new Additions(host, childrenOf, wasInserted);
    this.#inserted.clear();

    const lostContainers = [...removed].filter((item) => !item.isWidget && !item.view);
    const mixesRowsAndPages = new Set(tree.root.allChildren.map(({ kind }) => kind)).size > 1;
    const steps = tree.plan(() => {
      dissolveContainers(tree, host.savedItems, lostContainers);
      if (layoutBeforeMorph) withFewestMoves(tree, () => merge(tree, layoutBeforeMorph));
      else if (misplaced.size || lostContainers.length || mixesRowsAndPages) reconcile(tree);
      for (const { item } of closedInSnapshot.flatMap((element) => bindingOf(element) ?? []))
        if (item?.isInLayout) tree.append(item, tree.closed);
    });
    tree.run(steps);
    const toCheck = layoutBeforeMorph
      ? tree.items
      : [...misplaced, ...shifted, ...carriedOut, ...this.#closed.findMisplaced()];
    host.render(steps, toCheck);

    for (const generated of replaced) {
      generated.unbind();
      generated.element.remove();
    }
    if (!layoutBeforeMorph) return moved;
    this.#mark.add();
    return new Set();
  }

  /** The children of every container, parents first. */
  #scan(): Map<Binding, Binding[]> {
    const { tree, element: dashboard } = this.#host;
    const childrenOf = new Map<Binding, Binding[]>();

    const visit = (container: Binding): void => {
      if (container.kind === 'widget' || childrenOf.has(container)) return;
      const onWrapper = (wrapper: HTMLElement): void => {
        this.#edits.observe(wrapper, { childList: true, attributeFilter: WrapperVisibility.attributes });
        this.#wrappers.found(wrapper);
        // Columns must be cells of their row's grid.
        if (container.kind === 'row' && !dashboard.deferHydration) removeBox(wrapper);
      };
      const children = [...itemsIn(container, onWrapper)];
      this.#edits.observe(container.element);
      childrenOf.set(container, children);
      children.forEach(visit);
    };

    visit(requireView(tree.root));
    // The host page may still be filling a container that a layout has removed.
    for (const item of tree.items) if (item.declaredParent && !item.isInLayout) visit(requireView(item));
    return childrenOf;
  }
}
