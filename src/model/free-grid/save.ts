import { longestCommonOrder } from '../../primitives/longest-common-order.js';
import type { Item } from '../item.js';
import type { Tree } from '../tree.js';

/** Gives a column's widgets an order and their `colstart`, by the fewest steps. Widgets that it lacks are skipped. */
export function saveOrder(
  tree: Tree,
  column: Item,
  entries: { item: Item; colstart?: number | null }[],
): void {
  const present = entries.filter(({ item }) => item.parent === column);
  for (const { item, colstart } of present)
    if (colstart && colstart !== item.value('colstart')) tree.patch(item, { colstart });

  const { allChildren } = column;
  const wanted = withUnlisted(
    present.map(({ item }) => item),
    allChildren,
  );
  const staying = longestCommonOrder(wanted, allChildren);
  wanted.forEach((item, index) => {
    if (!staying.has(item)) tree.place(item, column, wanted[index - 1] ?? null);
  });
}

/** Adds the widgets that an order lacks, such as hidden ones, each where the fewest others change sides of it. */
function withUnlisted(listed: Item[], all: Item[]): Item[] {
  const order = [...listed];
  const isListed = new Set(listed);
  const earlier = new Set<Item>();
  for (const widget of all) {
    if (!isListed.has(widget)) {
      let [score, bestScore, bestIndex] = [0, 0, 0];
      order.forEach((other, index) => {
        score += earlier.has(other) ? 1 : -1;
        if (score > bestScore) [bestScore, bestIndex] = [score, index + 1];
      });
      order.splice(bestIndex, 0, widget);
    }
    earlier.add(widget);
  }
  return order;
}
