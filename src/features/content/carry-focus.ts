import { focusedElement } from '../../platform/flat-tree.js';
import { mapOffset } from '../../primitives/map-offset.js';

type TextField = HTMLInputElement | HTMLTextAreaElement;

/**
 * Call before `from` is replaced by `to`. The function that it returns gives the focus and the selection to the
 * element that is at the same place in `to`, so that a user who is typing can go on.
 */
export function carryFocus(from: Element, to: Element): () => void {
  const focused = focusedElement();
  const next = focused && counterpartOf(focused, from, to);
  if (!focused || !(next instanceof HTMLElement) || next.localName !== focused.localName) return () => {};
  const { value, selectionStart, selectionEnd, selectionDirection } = focused as TextField;

  return () => {
    // The new content may have moved the focus itself.
    if (focusedElement()) return;
    next.focus({ preventScroll: true });
    const field = next as TextField;
    if (selectionStart == null || selectionEnd == null || field.selectionStart == null) return;
    const [start, end] = [selectionStart, selectionEnd].map((at) => mapOffset(value, field.value, at));
    field.setSelectionRange(start, end, selectionDirection ?? undefined);
  };
}

function counterpartOf(node: Node, from: Element, to: Element): ParentNode | null | undefined {
  if (node === from) return to;
  if (node instanceof ShadowRoot) return (counterpartOf(node.host, from, to) as Element | null)?.shadowRoot;
  const { parentNode } = node;
  return (
    parentNode &&
    counterpartOf(parentNode, from, to)?.children[[...parentNode.children].indexOf(node as Element)]
  );
}
