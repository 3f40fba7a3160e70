// Reads how items are nested from the DOM. Flat markup has containers in the shadow tree, and a slot for each widget.
import type { Dashboard, Item } from './tags.js';

const isFlatDashboard = (node?: Element | null) =>
  node?.localName === 'wi-dashboard' && (node as Dashboard).flat;

const isClosedHolder = (node?: Element | null) => !!node?.hasAttribute('data-wi-closed');

/** `children`, for either kind of markup. Closed widgets are left out. */
export function childrenOf<T extends Element = Item>(parent: Element) {
  const wrapper = isFlatDashboard(parent) ? parent.shadowRoot?.querySelector('.items > div') : parent;
  return [...(wrapper?.children ?? [])]
    .filter((child) => !isClosedHolder(child))
    .flatMap((child) => (child instanceof HTMLSlotElement ? child.assignedElements() : child)) as T[];
}

/** `parentElement`, for either kind of markup. A closed widget has none. */
export function parentOf<T extends Element = Item>(element: Element) {
  if (isClosedHolder(element.parentElement)) return null as never;
  const parent = (isFlatDashboard(element.parentElement) ? element.assignedSlot : element)?.parentElement;
  const host = (parent?.getRootNode() as ShadowRoot | undefined)?.host;
  return (isFlatDashboard(host) && parent!.matches('.items > div') ? host : (parent ?? null)) as T;
}

/** Where the host page writes a column's widgets: in the column, or in flat markup in its dashboard. */
export function markupParentOf(column: Element): Element {
  const { host } = column.getRootNode() as ShadowRoot;
  return isFlatDashboard(host) ? host : column;
}

/** `closest`, for either kind of markup. */
export function closestItem<Tag extends keyof HTMLElementTagNameMap>(
  element: Element,
  tag: Tag,
): HTMLElementTagNameMap[Tag] {
  return !element || element.localName === tag ? (element as never) : closestItem(parentOf(element), tag);
}

/** `querySelectorAll`, for either kind of markup. */
export function itemsIn<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
): HTMLElementTagNameMap[Tag][];
export function itemsIn(parent: Element, selector: string): Item[];
export function itemsIn(parent: Element, selector: string): Element[] {
  return childrenOf(parent).flatMap((child) => [
    ...(child.matches(selector) ? [child] : []),
    ...itemsIn(child, selector),
  ]);
}
