/** Whether the HTML parser may still add to an element. Once a node follows the element, the parser has left it. */
export function isBeingParsed(node: Node | null): boolean {
  if (document.readyState !== 'loading' || !node) return false;
  return node === document.body || (!node.nextSibling && isBeingParsed(node.parentNode));
}

/** Calls `listener` before the next paint, and when the parser ends. A hidden tab has no paints. */
export function onParserProgress(listener: () => void): void {
  requestAnimationFrame(listener);
  document.addEventListener('readystatechange', listener, { once: true });
}

/** Whether the page's module scripts have all run. `readyState` cannot tell. */
export function haveScriptsRun(): boolean {
  const [timing] = performance.getEntriesByType('navigation') as (PerformanceNavigationTiming | undefined)[];
  return document.readyState === 'complete' || !!timing?.domContentLoadedEventStart;
}

/** Resolves once `haveScriptsRun` turns true. A page whose loading is stopped fires no `DOMContentLoaded`. */
export const whenScriptsHaveRun = (): Promise<void> =>
  new Promise((resolve) => {
    for (const type of ['DOMContentLoaded', 'readystatechange'])
      document.addEventListener(type, () => haveScriptsRun() && resolve());
  });
