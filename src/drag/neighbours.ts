/** The targets one step away from another. The arrow keys and the menus both move by these. */

import type { Item } from '../layout/item.js';
import { sameTarget, type Target, type Targets } from './targets.js';

/** Towards the start of the reading order, or towards its end. */
export type Way = -1 | 1;

/** The others of a list, from the neighbour of `item` outwards. */
const beyond = (items: Item[], item: Item, way: Way): Item[] =>
  way > 0 ? items.slice(items.indexOf(item) + 1) : items.slice(0, items.indexOf(item)).reverse();

/** The next place in the same container. */
export function alongside(targets: Targets, from: Target, way: Way): Target | undefined {
  const target = targets.nearest(from.container, from.index + way);
  return sameTarget(target, from) ? undefined : target;
}

/** For a widget: the next open column of the row. */
export function inNextColumn(
  targets: Targets,
  from: Target,
  way: Way,
  index = from.index,
): Target | undefined {
  const { container } = from;
  const column = beyond(container.parent!.visibleChildren, container, way).find((other) =>
    targets.isOpen(other),
  );
  return column && targets.nearest(column, index);
}

/** For a widget or a column: the next row with room for it. A widget keeps its column's number if it can. */
export function inNextRow(targets: Targets, from: Target, way: Way, isStacked: boolean): Target | undefined {
  const row = from.container.closest('row')!;
  const nearEnd = way > 0 ? 0 : Infinity;
  const number = isStacked
    ? way > 0
      ? 0
      : Number.MAX_SAFE_INTEGER
    : row.visibleChildren.indexOf(from.container);

  for (const other of beyond(row.parent!.visibleChildren, row, way)) {
    if (from.container === row) {
      if (targets.isOpen(other)) return targets.nearest(other, isStacked ? nearEnd : from.index);
      continue;
    }
    const [nearest] = other.visibleChildren
      .map((column, index) => ({ column, distance: Math.abs(index - number) }))
      .filter(({ column }) => targets.isOpen(column))
      .sort((a, b) => a.distance - b.distance);
    if (nearest) return targets.nearest(nearest.column, nearEnd);
  }
  return undefined;
}

/** What is next on screen above or below. */
export function vertically(
  targets: Targets,
  item: Item,
  from: Target,
  way: Way,
  isStacked: boolean,
): Target | undefined {
  if (item.kind === 'row') return alongside(targets, from, way);
  const isWidget = item.kind === 'widget';
  return (
    ((isWidget || isStacked) && alongside(targets, from, way)) ||
    (isWidget && isStacked && inNextColumn(targets, from, way, way > 0 ? 0 : Infinity)) ||
    inNextRow(targets, from, way, isStacked)
  );
}

/** What is next on screen to the side. */
export function sideways(targets: Targets, item: Item, from: Target, way: Way): Target | undefined {
  if (item.kind === 'row') return undefined;
  return item.kind === 'widget' ? inNextColumn(targets, from, way) : alongside(targets, from, way);
}
