import { scrollPositionsIn } from './move-intact.js';

/**
 * Call before giving an element another size for a while. A box that grows has less to scroll, and does not get its
 * position back when it shrinks again. The returned function gives it back.
 */
export function rememberScroll(element: Element): () => void {
  const saved = scrollPositionsIn(element);
  return () => {
    for (const [node, position = {}] of saved) {
      const { left = 0, top = 0 } = position;
      // Keep a position that is further on, since it was set later. Positions are negative in right-to-left.
      if (Math.abs(node.scrollLeft) < Math.abs(left) || Math.abs(node.scrollTop) < Math.abs(top))
        node.scrollTo(position);
    }
  };
}
