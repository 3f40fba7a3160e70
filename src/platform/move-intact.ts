/**
 * Moves elements without resetting their content. `moveBefore` does that in Chromium. In Firefox it resets scroll
 * positions, and Safari lacks it, so there the focus and the scroll positions are saved and restored by script.
 */

import { focusedElement } from './flat-tree.js';

type MoveBefore = (node: Node, child: Node | null) => void;

interface ContentState {
  scrolled: Element[];
  focused?: HTMLElement;
}

/** Kept from when an element is about to move or leave the DOM, until it has its new place. */
const states = new WeakMap<Element, ContentState>();

/** The last known position of each scrolled element. One that is not displayed reports 0 and cannot be scrolled. */
const positions = new WeakMap<Element, ScrollToOptions>();

/** Waits for scrolled elements in a collapsed widget, or on an inactive page, to be displayed again. */
let displayObserver: ResizeObserver | undefined;

/** Whether `moveIntact` keeps everything without `saveState` and `restoreState`. */
export const canMoveIntact = (): boolean =>
  'moveBefore' in Element.prototype && !CSS.supports('-moz-appearance', 'none');

export function moveIntact(parent: ParentNode, element: Element, before: Node | null): void {
  // `moveBefore` cannot take a node into or out of the document.
  if ('moveBefore' in parent && parent.isConnected && element.isConnected) {
    (parent as unknown as { moveBefore: MoveBefore }).moveBefore(element, before);
  } else {
    // Not `parent.insertBefore`, which our containers override.
    Node.prototype.insertBefore.call(parent, element, before);
  }
}

/** Saves the scroll positions and the focus inside an element. It reads layout, so call it before any DOM write. */
export function saveState(element: Element): void {
  if (element.isConnected) states.set(element, readState(element));
}

export function restoreState(element: Element): void {
  const state = states.get(element);
  if (!state || !element.isConnected) return;
  states.delete(element);
  // The user may have focused something else since.
  if (!focusedElement()) state.focused?.focus({ preventScroll: true });
  state.scrolled.forEach(restoreScroll);
}

/** Call before hiding an element's content. Every browser loses scroll positions if it is moved while hidden. */
export function keepScrollWhileHidden(element: Element): void {
  readState(element).scrolled.forEach(restoreScrollWhenDisplayed);
}

/** The scrolled elements inside an element, with their positions. */
export const scrollPositionsIn = (element: Element): [Element, ScrollToOptions | undefined][] =>
  readState(element).scrolled.map((node) => [node, positions.get(node)]);

function readState(element: Element): ContentState {
  const focused = focusedElement();
  const state: ContentState = { scrolled: [] };
  const visit = (node: Element): void => {
    // Reading a position would force the layout of content that `content-visibility` skips.
    if (node.checkVisibility({ contentVisibilityAuto: true })) {
      const { scrollLeft: left, scrollTop: top } = node;
      if (left || top) positions.set(node, { left, top, behavior: 'instant' });
      else positions.delete(node);
    }
    if (positions.has(node)) state.scrolled.push(node);
    if (node === focused) state.focused = focused;
    node.shadowRoot?.querySelectorAll('*').forEach(visit);
  };
  // The containers of flat markup hold slots in place of widgets.
  const slotted = [...element.querySelectorAll('slot')].flatMap((slot) =>
    slot.assignedElements({ flatten: true }),
  );
  for (const root of [element, ...slotted]) {
    visit(root);
    root.querySelectorAll('*').forEach(visit);
  }
  return state;
}

function restoreScroll(node: Element): void {
  if (!node.checkVisibility()) return restoreScrollWhenDisplayed(node);
  displayObserver?.unobserve(node);
  // Restore only a position that was reset to 0. Any other has survived the move, or is newer.
  if (!node.scrollTop && !node.scrollLeft) node.scrollTo(positions.get(node));
}

function restoreScrollWhenDisplayed(node: Element): void {
  displayObserver ??= new ResizeObserver((entries) => {
    for (const { target } of entries) if (target.checkVisibility()) restoreScroll(target);
  });
  displayObserver.observe(node);
}
