import type { Board } from '../dom/board.js';
import { isRightToLeft } from '../dom/flat-tree.js';
import { elementOf } from '../dom/binding.js';
import type { Item } from '../layout/item.js';
import { partitionPoint } from '../layout/partition-point.js';
import type { Move } from './move.js';
import { distanceTo, type Point } from './point.js';
import type { Target } from './targets.js';

/**
 * The target under the pointer, or nearest to it. It goes by where things rest, not by where the preview has
 * slid them, so the answer depends on the pointer alone and never flickers.
 */
export function targetAt({ item, board, targets, preview }: Move, point: Point): Target | undefined {
  const rest = (item: Item): DOMRect => preview.restingBox(item);
  const nearest = (items: Item[]): Item | undefined =>
    items
      .map((item) => ({ item, distance: distanceTo(rest(item), point) }))
      .sort((a, b) => a.distance - b.distance)[0]?.item;

  let container: Item | undefined = board.tree.surface;
  if (item.kind !== 'row') {
    const rows = targets.siblingsIn(container);
    const index = partitionPoint(rows, (row) => rest(row).bottom < point.y);
    container = nearest(rows.slice(Math.max(0, index - 1), index + 1));
  }
  if (container && item.kind === 'widget') container = nearest(targets.siblingsIn(container));
  if (!container) return undefined;

  const backwards = preview.isSideBySide && isRightToLeft(elementOf(container));
  const isPassed = (sibling: Item): boolean => {
    const { x, y, width, height } = rest(sibling);
    return preview.isSideBySide ? x + width / 2 < point.x !== backwards : y + height / 2 < point.y;
  };
  return targets.nearest(container, partitionPoint(targets.siblingsIn(container), isPassed));
}

/** How far from its rows a pointer still counts as over a dashboard, in px. Below them there is more room. */
const REACH = 16;
const REACH_BELOW = 120;

export function isOverDashboard({ host, tree }: Board, { x, y }: Point, except?: Element): boolean {
  const hole = except?.getBoundingClientRect();
  if (hole && x > hole.left && x < hole.right && y > hole.top && y < hole.bottom) return false;
  const { left, right, top, bottom } = host.getBoundingClientRect();
  // The dashboard may hold the very gallery that the drag began in.
  const [firstRow] = tree.surface.visibleChildren;
  const start = firstRow ? elementOf(firstRow).getBoundingClientRect().top : top;
  return x > left - REACH && x < right + REACH && y > start - REACH && y < bottom + REACH_BELOW;
}
