/** The parent that an element is rendered in, through slots and out of shadow roots. */
export const flatParent = (element: Element): Element | null =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;

export const isRightToLeft = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** The box inside an item's shadow root that holds all that it shows. */
export const frameOf = (element: Element): HTMLElement => element.shadowRoot!.querySelector('.frame')!;

/** Calls back when anything around an element scrolls. A `scroll` event does not leave its shadow root. */
export function onScrollAround(element: Element, listener: () => void, signal: AbortSignal): void {
  for (let node: Element | null = element; node; node = flatParent(node)) {
    node.getRootNode().addEventListener('scroll', listener, { capture: true, passive: true, signal });
  }
}
