import { flatChildren, flatContains, flatParent, focusedElement } from '../../platform/flat-tree.js';
import { findLayers, hide, riseWithOwnLayers, type Layers } from './layers.js';

/** The isolated frames, innermost last. A nested dashboard can maximise a widget inside a maximised widget. */
const isolated: Element[] = [];

const STAYS_USABLE = 'dialog, [popover], [aria-live], [role=status], [role=alert]';
const LAYERS = ':modal, :popover-open, [role=dialog], [aria-modal]';

export interface Isolation {
  /** Call when the frame may have other neighbours in its dashboard. */
  update(): void;
  release(): void;
}

/** Makes everything on the host page inert, except one widget's frame, and hides what would cover that. */
export function isolate(frame: HTMLElement, dashboard: Element, onEscape: () => void): Isolation {
  const focused = focusedElement();
  // Elements outside the dashboard are collected only once. One that is added later may be the content's dropdown.
  const outside = makeInertAround(dashboard, document.body, frame);
  let inside = makeInertAround(frame, dashboard, frame);
  if (focused && [...outside.inert, ...inside.inert].some((other) => flatContains(other, focused)))
    frame.querySelector<HTMLElement>('.maximize')?.focus();

  const keyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || isolated.at(-1) !== frame) return;
    // Escape belongs to a layer that is open above the widget, or that this very key has just closed.
    const isLayer = (node: EventTarget): boolean =>
      node instanceof Element &&
      !flatContains(node, frame) &&
      (node.matches(LAYERS) || getComputedStyle(node).display === 'none');
    if (event.composedPath().some(isLayer)) return;
    event.preventDefault();
    onEscape();
  };
  document.addEventListener('keydown', keyDown);
  isolated.push(frame);
  const stopRising = riseWithOwnLayers(frame);

  return {
    update() {
      inside.undo();
      inside = makeInertAround(frame, dashboard, frame);
    },
    release() {
      outside.undo();
      inside.undo();
      stopRising();
      document.removeEventListener('keydown', keyDown);
      isolated.splice(isolated.indexOf(frame), 1);
    },
  };
}

/** Makes the siblings of an element inert, and those of its ancestors below `top`. */
function makeInertAround(element: Element, top: Element, frame: Element): { inert: Element[]; undo(): void } {
  const neighbours: Element[] = [];
  for (let node = element, parent; node !== top && (parent = flatParent(node)); node = parent)
    for (const sibling of childrenOf(parent)) if (sibling !== node) neighbours.push(sibling);

  const layers = findLayers(neighbours, frame);
  const inert = neighbours.flatMap((neighbour) => inertTargetsFor(neighbour, layers));
  for (const other of inert) other.inert = true;
  // The step above misses a layer whose shadow host has no size, such as a fixed bar. Only inert layers are hidden.
  for (const layer of layers.covering) {
    if (!(layer instanceof HTMLElement) || isInert(layer) || layer.closest(STAYS_USABLE)) continue;
    layer.inert = true;
    inert.push(layer);
  }
  const hidden = [...layers.covering].filter(isInert).map(hide);
  return {
    inert,
    undo() {
      for (const other of inert) other.inert = false;
      for (const animation of hidden) animation.cancel();
    },
  };
}

const childrenOf = (parent: Element): Element[] =>
  flatChildren(parent).filter((node) => node instanceof Element);

const isInert = (element: Element | null): boolean =>
  !!element && (element.hasAttribute('inert') || isInert(flatParent(element)));

/**
 * The elements to make inert for `element`. For a slot, they are its assigned elements. In flat markup a column's
 * slot is made inert instead, so that the host page's widget gets no attribute.
 */
function inertTargetsFor(element: Element, layers: Layers): HTMLElement[] {
  const below = (): HTMLElement[] => childrenOf(element).flatMap((child) => inertTargetsFor(child, layers));
  if (layers.holdingClosed.has(element)) return isShown(element) ? below() : [];
  if (!(element instanceof HTMLSlotElement))
    return element instanceof HTMLElement && shouldBeInert(element) ? [element] : [];
  return element.parentElement?.localName === 'wi-column' ? [element] : below();
}

function isShown(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  return display !== 'none' && visibility !== 'hidden';
}

/** An element that shows nothing stays usable. It may be a closed dropdown or an empty portal that the content uses. */
const shouldBeInert = (element: HTMLElement): boolean =>
  !element.inert &&
  !element.matches(STAYS_USABLE) &&
  (element.offsetHeight > 0 || element.matches('a[href], button') || element.querySelector('*') !== null) &&
  isShown(element);
