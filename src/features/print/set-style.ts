export type Style = Record<string, string>;

/** Returns the function that puts the element's own style back. */
export function setStyle(element: HTMLElement, style: Style): () => void {
  const own = element.style.cssText;
  for (const [name, value] of Object.entries(style)) element.style.setProperty(name, value, 'important');
  return () => {
    element.style.cssText = own;
    if (!element.getAttribute('style')) element.removeAttribute('style');
  };
}
