import { longestCommonOrder } from '../../primitives/longest-common-order.js';
import type { Item } from '../item.js';
import { isMoveLocked } from '../locks.js';
import type { Tree } from '../tree.js';

/** Gives a column's widgets an order and their `colstart`, by the fewest steps. Widgets that it lacks are skipped. */
export function saveOrder(
  tree: Tree,
  column: Item,
  entries: { item: Item; colstart?: number | null }[],
): void {
  const present = entries.filter(({ item }) => item.parent === column);
  for (const { item, colstart } of present)
    if (colstart && colstart !== item.value('colstart') && !isMoveLocked(item))
      tree.patch(item, { colstart });

  const wanted = present.map(({ item }) => item);
  const staying = longestCommonOrder(wanted, column.allChildren);
  const first = wanted.find((item) => staying.has(item));
  wanted.forEach((item, index) => {
    if (!staying.has(item)) tree.place(item, column, wanted[index - 1] ?? first?.previous);
  });
}
