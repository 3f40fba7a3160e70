/** Moves elements without disturbing what is in them. */

type MoveBefore = (node: Node, child: Node | null) => void;

interface ContentState {
  scrolled: Element[];
  focused?: HTMLElement;
}

/** Kept from when an element leaves the DOM, or is about to move, until it has its new place. */
const states = new WeakMap<Element, ContentState>();

/** Where each scrolled element stood when last seen. One that has no box can neither tell nor be told. */
const positions = new WeakMap<Element, ScrollToOptions>();

/** Waits for elements to have a box again: in a widget that is collapsed, or on a page that is not showing. */
let reappearances: ResizeObserver | undefined;

/** Whether a move keeps everything by itself. Firefox's `moveBefore` keeps all but scroll positions. */
export const canMoveIntact = (): boolean =>
  'moveBefore' in Element.prototype && !CSS.supports('-moz-appearance', 'none');

export function moveIntact(parent: ParentNode, element: Element, before: Node | null): void {
  // `moveBefore` refuses to take a node into or out of the document.
  if ('moveBefore' in parent && parent.isConnected && element.isConnected) {
    (parent as unknown as { moveBefore: MoveBefore }).moveBefore(element, before);
  } else {
    // Not `parent.insertBefore`, which our containers override.
    Node.prototype.insertBefore.call(parent, element, before);
  }
}

/** The element with the focus, through any open shadow roots. */
export function focusedElement(): HTMLElement | undefined {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused && focused !== document.body ? (focused as HTMLElement) : undefined;
}

/** Notes the scroll positions and focus that a removal would lose. It reads layout: call it before any write. */
export function rememberState(element: Element): void {
  if (element.isConnected) states.set(element, readState(element));
}

/** Call before hiding an element's content. A move while it is hidden loses its scroll positions, in any browser. */
export function beforeHiding(element: Element): void {
  readState(element).scrolled.forEach(awaitBox);
}

export function restoreState(element: Element): void {
  const state = states.get(element);
  if (!state || !element.isConnected) return;
  states.delete(element);
  // Never take the focus from where the person has put it since.
  if (!focusedElement()) state.focused?.focus({ preventScroll: true });
  state.scrolled.forEach(scrollBack);
}

function readState(element: Element): ContentState {
  const focused = focusedElement();
  const state: ContentState = { scrolled: [] };
  const visit = (node: Element): void => {
    // To ask a dormant widget for its position would lay it out.
    if (node.checkVisibility({ contentVisibilityAuto: true })) {
      const { scrollLeft: left, scrollTop: top } = node;
      if (left || top) positions.set(node, { left, top, behavior: 'instant' });
      else positions.delete(node);
    }
    if (positions.has(node)) state.scrolled.push(node);
    if (node === focused) state.focused = focused;
    node.shadowRoot?.querySelectorAll('*').forEach(visit);
  };
  visit(element);
  element.querySelectorAll('*').forEach(visit);
  return state;
}

function scrollBack(node: Element): void {
  if (!node.checkVisibility()) return awaitBox(node);
  reappearances?.unobserve(node);
  // Where it has a position, it has kept its own or been given a newer one.
  if (!node.scrollTop && !node.scrollLeft) node.scrollTo(positions.get(node));
}

function awaitBox(node: Element): void {
  reappearances ??= new ResizeObserver((entries) => {
    for (const { target } of entries) if (target.checkVisibility()) scrollBack(target);
  });
  reappearances.observe(node);
}
