const warned = new WeakSet<Element>();

/** Tells the page's author of a fault in an element, once. */
export function warnOnce(element: Element, message: string): void {
  if (warned.has(element)) return;
  warned.add(element);
  console.warn(`widget-interface: ${message}`, element);
}
