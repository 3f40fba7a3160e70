/**
 * The host page's own layers, around a maximised widget. The widget is not in the top layer, where it would cover the
 * dropdowns and modals that its content opens, so it has to get along with the page's `z-index` values.
 */

import { flatChildren, flatParent } from '../../platform/flat-tree.js';

const isOpenLayer = (element: Element): boolean =>
  getComputedStyle(element).position === 'fixed' && element.checkVisibility({ visibilityProperty: true });

/** A modal, a drawer or a toast that is not showing. The widget's content may open it. */
function isClosedLayer(element: Element): boolean {
  // Our own menus cannot be opened from another widget.
  if ((element.getRootNode() as ShadowRoot).host?.localName.startsWith('wi-')) return false;
  const dialogs = 'dialog, [popover], [role=dialog], [role=alertdialog]';
  const isFixed = (node: Element | null): boolean => !!node && getComputedStyle(node).position === 'fixed';
  return (
    element.matches(dialogs) ||
    isFixed(element) ||
    isFixed(element.firstElementChild) ||
    !!element.querySelector(dialogs)
  );
}

export interface Layers {
  /** The elements that may be painted above the frame. */
  covering: Set<Element>;
  /** Closed layers, and the elements around them. Making one of these inert would break the layer. */
  holdingClosed: Set<Element>;
}

/** Finds the layers in and below some neighbours of a maximised frame. */
export function findLayers(neighbours: Element[], frame: Element): Layers {
  const layers: Layers = { covering: new Set(), holdingClosed: new Set() };
  const level = Number(getComputedStyle(frame).zIndex) || 0;

  const visit = (element: Element, isOutranked: boolean): boolean => {
    const { display, visibility, position, zIndex } = getComputedStyle(element);
    const isPositioned = position !== 'static' || zIndex !== 'auto';
    const mayCover = position === 'fixed' || position === 'sticky' || Number(zIndex) >= level;
    let holdsClosed = false;
    if (display === 'none' || visibility === 'hidden') {
      holdsClosed = isClosedLayer(element);
    } else if ((mayCover || (isOutranked && isPositioned)) && showsSomething(element)) {
      layers.covering.add(element);
    } else if (element instanceof HTMLElement && !element.matches('.frame.skipped')) {
      for (const child of flatChildren(element))
        if (child instanceof Element && visit(child, isOutranked)) holdsClosed = true;
      // An empty portal or toast container.
      holdsClosed ||= position === 'fixed';
    }
    if (holdsClosed) layers.holdingClosed.add(element);
    return holdsClosed;
  };
  for (const neighbour of neighbours) visit(neighbour, isInOtherStackingContext(frame, neighbour));
  return layers;
}

const showsSomething = (element: Element): boolean => element.getBoundingClientRect().height > 0;

/** In another stacking context, the frame's `z-index` has no effect, and any positioned neighbour may cover it. */
function isInOtherStackingContext(frame: Element, neighbour: Element): boolean {
  const shared = flatParent(neighbour);
  for (let node = flatParent(frame); node && node !== shared; node = flatParent(node)) {
    const { position, zIndex, isolation, opacity } = getComputedStyle(node);
    if (zIndex !== 'auto' || isolation === 'isolate' || opacity !== '1' || /fixed|sticky/.test(position))
      return true;
  }
  return false;
}

/** Hides an element without touching its attributes or its layout. Cancel the result to show it again. */
export const hide = (element: Element): Animation =>
  element.animate({ visibility: 'hidden', opacity: 0 }, { fill: 'forwards' });

/**
 * A modal in the content cannot leave the frame's stacking context, so a backdrop that it adds to `<body>` would cover
 * it. While one is open, the frame takes its `z-index`. Returns the function that stops this.
 */
export function riseWithOwnLayers(frame: HTMLElement): () => void {
  const layers = new Set<Element>();
  let request = 0;
  const update = (): void => {
    request = 0;
    frame.style.zIndex = '';
    for (const layer of layers) if (!isOpenLayer(layer)) layers.delete(layer);
    const levelOf = (element: Element): number => Number(getComputedStyle(element).zIndex) || 0;
    const highest = Math.max(0, ...[...layers].map(levelOf));
    if (highest > levelOf(frame)) frame.style.zIndex = String(highest);
  };
  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes } of records)
      for (const node of [target, ...addedNodes]) if (node instanceof Element) layers.add(node);
    request ||= requestAnimationFrame(update);
  });
  const { host } = frame.getRootNode() as ShadowRoot;
  observer.observe(host, {
    subtree: true,
    childList: true,
    attributeFilter: ['class', 'style', 'hidden', 'open'],
  });
  return () => {
    observer.disconnect();
    cancelAnimationFrame(request);
    frame.style.zIndex = '';
  };
}
