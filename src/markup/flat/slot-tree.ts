import type { Item } from '../../model/item.js';
import { canMoveIntact, moveIntact, restoreState, saveState } from '../../platform/move-intact.js';
import { elementOf, requireView, viewOf } from '../binding.js';
import { appendGenerated, isGenerated } from '../generated.js';
import type { MarkupHost } from '../markup-host.js';
import { inPlacingOrder } from '../moved-items.js';
import { createOutlet, createSlot } from '../outlet.js';
import { exportParts } from './container-parts.js';
import type { Children } from './scan.js';

/** How many new widgets get their slot at once, before the others wait for a microtask. */
const MAX_IMMEDIATE_SLOTS = 50;

const isShown = (item: Item): boolean => !item.isUnresolved && item.isInLayout;

/**
 * Shows the layout in the dashboard's shadow tree: an element for each container, and a manually assigned slot for
 * each widget. A widget that is not in the layout has no slot, and so stays in the document, unseen.
 */
export class SlotTree {
  readonly #host: MarkupHost;
  readonly #above = createSlot();
  readonly #empty = createSlot('empty');
  readonly #below = createSlot();
  readonly #outlet = createOutlet(this.#above, this.#empty, this.#below);
  readonly #slots = new WeakMap<Item, HTMLSlotElement>();
  /** The new widgets that have no slot yet. */
  readonly #waiting = new Set<Item>();
  #newInThisTask = 0;
  #isJustified = false;
  /** Until the dashboard first renders, nodes are not placed, since a base or a stored layout may move them all. */
  #isRendered = false;

  constructor(host: MarkupHost) {
    this.#host = host;
  }

  /** Call as the dashboard renders. */
  get outlet(): HTMLElement {
    if (!this.#isRendered) this.#above.after(...this.#fillContainers(this.#host.tree.root));
    this.#isRendered = true;
    return this.#outlet;
  }

  showOtherChildren({ above, empty, below }: Children): void {
    this.#above.assign(...above);
    this.#empty.assign(...empty);
    this.#below.assign(...below);
  }

  /** No layout saves `justify`, so the dashboard's applies to every column. */
  justify(justify: boolean): void {
    if (justify === this.#isJustified) return;
    this.#isJustified = justify;
    for (const item of this.#host.tree.items)
      if (item.kind === 'column' && item.view) Object.assign(elementOf(item), { justify });
  }

  place(moved: Set<Item>): void {
    const [first] = moved;
    if (moved.size === 1 && this.#postponeSlot(first)) return this.#updateLightDom(first);
    const items = new Set([...this.#waiting, ...moved]);
    this.#waiting.clear();

    const containers = [...items].filter((item) => !item.isWidget && item.isInLayout);
    for (const container of containers) if (!container.view) this.#host.factory.create(container);
    if (!this.#isRendered) return items.forEach((item) => this.#updateLightDom(item));

    const shown = [...items].filter(isShown);
    const leaving = [...items].filter((item) => !isShown(item));
    this.#slottedWidgetsIn(canMoveIntact() ? leaving : [...items]).forEach(saveState);
    // Until a container has rendered its slot, a widget moved into it has no box, and loses its focus and scroll.
    for (const container of containers) this.#renderContainer(container);
    for (const item of items) this.#updateLightDom(item);
    for (const item of inPlacingOrder(shown)) this.#placeNode(item);
    for (const item of leaving) {
      const node = item.isWidget ? this.#slots.get(item) : viewOf(item)?.element;
      // Not `node.remove()`, which our elements override.
      if (node) Element.prototype.remove.call(node);
    }
    this.#slottedWidgetsIn(shown).forEach(restoreState);
  }

  /**
   * After any new child, Chromium goes through all the slots to find the path of its `add` event. So when a script
   * adds many widgets, their slots are made together afterwards, which is still before those widgets render.
   */
  #postponeSlot(item: Item): boolean {
    if (!this.#isRendered || !item.isWidget || !isShown(item) || this.#slots.has(item)) return false;
    if (!this.#newInThisTask++) {
      queueMicrotask(() => {
        this.#newInThisTask = 0;
        this.#host.sync();
        if (this.#waiting.size) this.#host.render([], []);
      });
    }
    if (this.#newInThisTask <= MAX_IMMEDIATE_SLOTS) return false;
    this.#waiting.add(item);
    return true;
  }

  /** Returns the nodes of a container's children, each filled with its own. */
  #fillContainers(parent: Item): HTMLElement[] {
    return parent.children.map((item) => {
      const node = this.#nodeOf(item);
      if (node instanceof HTMLSlotElement) {
        node.assign(elementOf(item));
      } else {
        // As in nested markup, containers render before the widgets that depend on them.
        this.#renderContainer(item);
        Element.prototype.append.apply(node, this.#fillContainers(item));
      }
      return node;
    });
  }

  #slottedWidgetsIn(items: Item[]): Element[] {
    const widgets = items.flatMap((item) => (item.isWidget ? item : [...item.descendants()]));
    return widgets.flatMap((item) => (this.#slots.get(item)?.isConnected && viewOf(item)?.element) || []);
  }

  #renderContainer(container: Item): void {
    exportParts(container);
    if (this.#isJustified && container.kind === 'column')
      Object.assign(elementOf(container), { justify: true });
    requireView(container).flush();
  }

  /** Only a widget that was added at run time enters or leaves the light DOM. */
  #updateLightDom(widget: Item): void {
    if (!widget.isWidget || !widget.view || widget.declaredParent) return;
    const { element: dashboard } = this.#host;
    const element = elementOf(widget);
    if (!widget.parent) {
      if (isGenerated(element)) Element.prototype.remove.call(element);
    } else if (element.parentNode !== dashboard) {
      appendGenerated(dashboard, element);
    }
  }

  #placeNode(item: Item): void {
    const node = this.#nodeOf(item);
    if (node instanceof HTMLSlotElement) node.assign(elementOf(item));
    const isTopLevel = item.container === this.#host.tree.root;
    const parent = isTopLevel ? this.#outlet : elementOf(item.container);
    const previous = item.previousResolved;
    const after = previous ? this.#nodeOf(previous) : isTopLevel ? this.#above : undefined;
    const before = after ? after.nextSibling : parent.firstChild;
    if (before !== node) moveIntact(parent, node, before);
  }

  #nodeOf(item: Item): HTMLElement {
    if (!item.isWidget) return elementOf(item);
    const slot = this.#slots.get(item) ?? createSlot();
    this.#slots.set(item, slot);
    return slot;
  }
}
