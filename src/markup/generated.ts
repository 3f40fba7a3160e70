/**
 * Elements that the toolkit adds to the light DOM, which a renderer does not know of. A morph removes them, or turns
 * them into other elements. A snapshot of the page has copies of them that belong to no item. An attribute tells these cases apart.
 */

import { focusedElement } from '../platform/flat-tree.js';
import { hideAdditionsFromReact } from '../platform/react-hydration.js';

export const GENERATED = 'data-wi-generated';

/** For each generated element, what has the focus in it. */
const generated = new WeakMap<Element, HTMLElement | undefined>();

export function markGenerated(element: Element): void {
  if (generated.has(element)) return;
  generated.set(element, undefined);
  element.setAttribute(GENERATED, '');
  element.addEventListener('focusin', () => generated.set(element, focusedElement()));
  element.addEventListener('focusout', () => {
    // A removal may fire this too, while the element is still in its place.
    setTimeout(() => generated.set(element, element.matches(':focus-within') ? focusedElement() : undefined));
  });
}

/** Adds an element of the toolkit's own after the host page's children. */
export function appendGenerated(parent: Element, element: Element): void {
  markGenerated(element);
  hideAdditionsFromReact(parent, isGenerated);
  parent.append(element);
}

/** False once a morph has turned the element into one of the host page's. */
export const isGenerated = (element: Element): boolean =>
  generated.has(element) && element.hasAttribute(GENERATED);

export const isCopyOfGenerated = (element: Element): boolean =>
  element.hasAttribute(GENERATED) && !generated.has(element);

/** Call after putting back an element that a morph took out. */
export function refocus(element: Element): void {
  if (!focusedElement()) generated.get(element)?.focus({ preventScroll: true });
}
