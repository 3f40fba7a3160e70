/** Not every browser passes an element's colour scheme on to the document in its frame. */

/** The colour schemes that apply to an element: `light`, `dark` or both. */
export function colorSchemeOf(element: Element): string {
  const schemesIn = (text = ''): string | undefined => text.match(/\b(light|dark)\b/g)?.join(' ');
  const meta = document.querySelector<HTMLMetaElement>('meta[name=color-scheme]');
  return schemesIn(getComputedStyle(element).colorScheme) ?? schemesIn(meta?.content) ?? 'light';
}

/** Calls `check` when the colour scheme of a frame in `root` may have changed. */
export function watchColorScheme(root: ShadowRoot, signal: AbortSignal, check: () => void): void {
  // No event tells of a new scheme, so the style sheet gives frames a transition that it starts.
  root.addEventListener('transitionend', check, { signal });
  // A hidden frame has no transitions.
  const observer = new IntersectionObserver(check);
  observer.observe(root.host);
  signal.addEventListener('abort', () => observer.disconnect());
}
