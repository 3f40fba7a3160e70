import { flatParent } from './flat-tree.js';

/** Calls back when any ancestor scrolls. A `scroll` event does not leave its shadow root, so each root needs a listener. */
export function onAncestorScroll(element: Element, listener: () => void, signal: AbortSignal): void {
  for (let node: Element | null = element; node; node = flatParent(node)) {
    node.getRootNode().addEventListener('scroll', listener, { capture: true, passive: true, signal });
  }
}
