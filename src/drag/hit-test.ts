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
export function targetAt(move: Move, point: Point): Target | undefined {
  const { targets, preview, target } = move;
  // Most moves of the pointer change nothing, and a few boxes are enough to tell.
  const staysInside = target && !distanceTo(preview.restingBox(target.container), point);
  const container = staysInside ? target.container : containerAt(move, point);
  if (!container) return undefined;

  const siblings = targets.siblingsIn(container);
  const backwards = preview.isSideBySide && isRightToLeft(elementOf(container));
  const isPassed = (sibling: Item): boolean => {
    const { x, y, width, height } = preview.restingBox(sibling);
    return preview.isSideBySide ? x + width / 2 < point.x !== backwards : y + height / 2 < point.y;
  };
  if (staysInside) {
    const [before, after] = [siblings[target.index - 1], siblings[target.index]];
    if ((!before || isPassed(before)) && !(after && isPassed(after))) return target;
  }
  return targets.nearest(container, partitionPoint(siblings, isPassed));
}

function containerAt({ item, board, targets, preview }: Move, point: Point): Item | undefined {
  const { surface } = board.tree;
  if (item.kind === 'row') return surface;
  const nearest = (items: Item[]): Item | undefined =>
    items
      .map((item) => ({ item, distance: distanceTo(preview.restingBox(item), point) }))
      .sort((a, b) => a.distance - b.distance)[0]?.item;

  const rows = targets.siblingsIn(surface);
  const index = partitionPoint(rows, (row) => preview.restingBox(row).bottom < point.y);
  const row = nearest(rows.slice(Math.max(0, index - 1), index + 1));
  return row && item.kind === 'widget' ? nearest(targets.siblingsIn(row)) : row;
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
