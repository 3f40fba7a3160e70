/** The flat tree is the DOM as it is rendered: through slots and across shadow roots. */

export const flatParent = (element: Element): Element | null =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;

export const flatContains = (ancestor: Element, element: Element | null): boolean =>
  !!element && (element === ancestor || flatContains(ancestor, flatParent(element)));

export const isRightToLeft = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** The element that has the focus, through any open shadow roots. */
export function focusedElement(): HTMLElement | undefined {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused && focused !== document.body ? (focused as HTMLElement) : undefined;
}

/** The nodes that are rendered as an element's children: those of its shadow root, or those that a slot shows. */
export function flatChildren(element: Element): Node[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}
