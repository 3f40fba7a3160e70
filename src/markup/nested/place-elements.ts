/** Moves the elements of nested markup to where the tree has their items. */

import type { Item } from '../../model/item.js';
import { canMoveIntact, moveIntact, restoreState, saveState } from '../../platform/move-intact.js';
import { bindingOf, elementOf, hiddenWrapperAt, requireView, type Binding } from '../binding.js';
import type { ElementFactory } from '../element-factory.js';
import type { StaticChildren } from '../markup.js';
import { inPlacingOrder } from '../moved-items.js';
import { isClosedHolder, type ClosedHolder } from './closed-holder.js';
import { itemsIn } from './scan.js';

/** For each container, the element that followed the last item to leave it. In an empty container, items go before it. */
const endMarkers = new WeakMap<Node, Node>();

export function placeElements(items: Set<Item>, factory: ElementFactory, closed: ClosedHolder): void {
  if (!items.size) return closed.removeIfEmpty();
  const inLayout = [...items].filter((item) => !item.isUnresolved && item.isInLayout);
  const leaving = [...items].filter((item) => item.view && !item.isInLayout);
  for (const item of inLayout) if (!item.view) factory.create(item);
  // Until a container has rendered its slot, an element moved into it has no box, and loses its focus and scroll.
  for (const item of inLayout) if (!item.isWidget) requireView(item).flush();

  for (const item of canMoveIntact() ? leaving : [...leaving, ...inLayout]) saveState(elementOf(item));
  for (const item of inPlacingOrder(inLayout)) placeElement(item);
  for (const item of leaving) {
    rememberEndMarker(elementOf(item));
    closed.setAside(item);
  }
  closed.removeIfEmpty();
  for (const item of inLayout) restoreState(elementOf(item));
}

function placeElement(item: Item): void {
  const element = elementOf(item);
  const container = requireView(item.container);
  const previous = item.previousResolved;
  // The element goes after the previous item, else before the first one.
  const sibling: Element | undefined = previous
    ? elementOf(previous)
    : itemsIn(container).next().value?.element;
  if (sibling === element) return;

  // The element must not end up in a wrapper that the host page hides.
  const hiddenWrapper = hiddenWrapperAt(sibling?.parentNode);
  const neighbour = hiddenWrapper && !hiddenWrapper.contains(element) ? hiddenWrapper : sibling;
  const anchor = neighbour && withOwnWrappers(neighbour, container);
  if (previous && anchor?.nextElementSibling === withOwnWrappers(element, container)) return;
  rememberEndMarker(element);
  if (anchor?.parentNode) moveIntact(anchor.parentNode, element, previous ? anchor.nextSibling : anchor);
  else moveIntact(container.element, element, endOfItems(container));
}

/** The outermost wrapper that holds nothing but this element, else the element. Its siblings go outside that. */
function withOwnWrappers(element: Element, container: Binding): Element {
  const parent = element.parentElement;
  const isWrapper = parent && !bindingOf(parent) && container.element.contains(parent);
  return isWrapper && parent.childElementCount === 1 ? withOwnWrappers(parent, container) : element;
}

function rememberEndMarker({ parentNode, nextElementSibling }: Element): void {
  if (parentNode && nextElementSibling) endMarkers.set(parentNode, nextElementSibling);
}

/** The child that a container's last item goes before, so that a column's footer stays below its widgets. */
export function endOfItems(container: Binding): Node | null {
  const { element } = container;
  const last = [...itemsIn(container)].at(-1)?.element;
  if (last?.parentNode === element) return last.nextSibling;
  const marker = endMarkers.get(element);
  return marker?.parentNode === element ? marker : element.querySelector(':scope > footer');
}

export function staticChildrenOf(container: Item): StaticChildren {
  const binding = requireView(container);
  const { firstElementChild, lastElementChild } = binding.element;
  const isItem = (child: Element | null): boolean => !child || !!bindingOf(child)?.item;
  if (isItem(firstElementChild) && isItem(lastElementChild)) return { above: [], below: [] };
  const end = endOfItems(binding);
  const isBelow = (child: Element): boolean =>
    !!end && (child === end || !!(end.compareDocumentPosition(child) & Node.DOCUMENT_POSITION_FOLLOWING));
  const children = [...binding.element.children].filter((child) => !isClosedHolder(child));
  const first = itemsIn(binding).next().value?.element;
  const firstItem = children.findIndex((child) => child.contains(first));
  return {
    above: children.slice(0, firstItem < 0 ? undefined : firstItem).filter((child) => !isBelow(child)),
    below: children.filter(isBelow),
  };
}
