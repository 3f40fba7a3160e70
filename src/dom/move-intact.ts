/** Moves elements without disturbing what is in them. */

type MoveBefore = (node: Node, child: Node | null) => void;

interface ContentState {
  scrolled: [element: Element, left: number, top: number][];
  focused?: HTMLElement;
}

/** Kept from when an element leaves the DOM, or is about to move, until it has its new place. */
const states = new WeakMap<Element, ContentState>();

export const canMoveIntact = (): boolean => 'moveBefore' in Element.prototype;

export function moveIntact(parent: ParentNode, element: Element, before: Node | null): void {
  // `moveBefore` refuses to take a node into or out of the document.
  if (canMoveIntact() && parent.isConnected && element.isConnected) {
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
  if (!element.isConnected) return;
  const focused = focusedElement();
  const state: ContentState = { scrolled: [] };
  const visit = (node: Element): void => {
    if (node.scrollTop || node.scrollLeft) state.scrolled.push([node, node.scrollLeft, node.scrollTop]);
    if (node === focused) state.focused = focused;
    node.shadowRoot?.querySelectorAll('*').forEach(visit);
  };
  visit(element);
  element.querySelectorAll('*').forEach(visit);
  states.set(element, state);
}

export function restoreState(element: Element): void {
  const state = states.get(element);
  if (!state || !element.isConnected) return;
  states.delete(element);
  // Never take the focus from where the person has put it since.
  if (!focusedElement()) state.focused?.focus({ preventScroll: true });
  for (const [node, left, top] of state.scrolled) node.scrollTo({ left, top, behavior: 'instant' });
}
