import type { ReactiveElement } from 'lit';
import { flatChildren } from '../../platform/flat-tree.js';
import { queryShadow } from '../../platform/shadow.js';

/** Makes a widget's body and footer scroll while their content is wider than they are. */
export function updateOverflow(widget: ReactiveElement, state: { isTooWide: boolean }): void {
  // A scrollbar changes the height. In an observer's callback, browsers would report that as a loop error.
  requestAnimationFrame(() => {
    const [body, footer] = [queryShadow(widget, '.body'), queryShadow(widget, '.footer')];
    // A box that is not displayed keeps its state, and with it its scroll position.
    if (!body.checkVisibility()) return;
    const [isBodyTooWide, isFooterTooWide] = [body, footer].map(isTooWide);
    footer.style.overflow = isFooterTooWide ? 'auto' : '';
    if (isFooterTooWide) footer.tabIndex = 0;
    else footer.removeAttribute('tabindex');
    if (isBodyTooWide === state.isTooWide) return;
    state.isTooWide = isBodyTooWide;
    widget.requestUpdate();
  });
}

const overflows = (element: Element): boolean => element.scrollWidth > element.clientWidth;

/** Only content in the flow counts. A dropdown or a tooltip is meant to reach outside. */
function isTooWide(box: HTMLElement): boolean {
  if (!overflows(box)) return false;
  const edges = box.getBoundingClientRect();
  const isOutside = ({ left, right, width }: DOMRect): boolean =>
    width > 0 && (left < edges.left - 1 || right > edges.right + 1);
  // Scrolling moves content into the box that would otherwise be outside it.
  const isAnywhereOutside = (rect: DOMRect): boolean =>
    isOutside(rect) || isOutside(new DOMRect(rect.x + box.scrollLeft, 0, rect.width, 0));

  const reachesOutside = (node: Node): boolean => {
    if (!(node instanceof Element)) return node instanceof Text && isAnywhereOutside(boxOfText(node));
    const { display, position, overflowX } = getComputedStyle(node);
    if (display === 'none' || position === 'absolute' || position === 'fixed') return false;
    if (isAnywhereOutside(node.getBoundingClientRect())) return true;
    // The widgets of a nested dashboard look after their own content.
    if (node.localName === 'wi-widget' || overflowX !== 'visible') return false;
    return (!node.clientWidth || overflows(node)) && flatChildren(node).some(reachesOutside);
  };
  return flatChildren(box).some(reachesOutside);
}

function boxOfText(text: Text): DOMRect {
  const range = new Range();
  range.selectNode(text);
  return range.getBoundingClientRect();
}
