import { longestCommonOrder } from '../primitives/longest-common-order.js';
import type { Item } from './item.js';
import type { Tree } from './tree.js';

type Snapshot = Pick<Item, 'parent' | 'allChildren' | 'values' | 'formerPlace'>;

/** Leaves the tree as `act` would, but by the fewest moves, so that items which stay in place are not touched. */
export function withFewestMoves(tree: Tree, act: () => void): void {
  const attachedNodes = (): Item[] =>
    [tree.root, ...tree.offLayoutLists].flatMap((top) => [top, ...top.descendants()]);
  const wanted = tree.dryRun(() => {
    act();
    const detached = tree.items.filter((item) => !item.parent);
    return new Map([...attachedNodes(), ...detached].map((item) => [item, snapshotOf(item)]));
  });

  // A new item arrives with its final values. As a step, their undo would strip a widget that has since taken its id.
  for (const [item, { values }] of wanted)
    if (item.isWidget && tree.get(item.id) !== item) item.values = values;

  const arrange = (item: Item, { allChildren, values }: Snapshot): void => {
    tree.assign(item, values);
    if (!allChildren.length) return;
    const staying = longestCommonOrder(allChildren, item.allChildren);
    allChildren.forEach((child, index) => {
      const after = staying.has(child) ? child.previous : (allChildren[index - 1] ?? null);
      tree.place(child, item, after, wanted.get(child)?.formerPlace);
    });
  };

  // Items that leave the layout go last, children before parents. That way no item leaves inside a container that
  // it still has to move out of, and an undo brings each container back before its children.
  const leaving = attachedNodes().filter((item) => {
    const parent = wanted.get(item)?.parent;
    return item.parent && (!parent || (parent === tree.removed && item.parent !== parent));
  });
  for (const [item, snapshot] of wanted) if (item !== tree.removed) arrange(item, snapshot);
  for (const item of leaving.reverse()) {
    if (item.isWidget && wanted.get(item)?.parent) tree.append(item, tree.removed);
    else tree.detach(item);
  }
  const removed = wanted.get(tree.removed);
  if (removed) arrange(tree.removed, removed);
}

const snapshotOf = ({ parent, allChildren, values, formerPlace }: Item): Snapshot => ({
  parent,
  allChildren,
  values,
  formerPlace,
});
