import type { Item } from './item.js';
import { partitionPoint } from './partition-point.js';
import type { Tree } from './tree.js';

/** Leaves the tree as `act` would, but by the fewest moves, so that items which stay put are not touched. */
export function shortest(tree: Tree, act: () => void): void {
  const everything = (): Item[] => [tree.root, ...tree.shelves].flatMap((top) => [top, ...top.descendants()]);
  const target = tree.trial(() => {
    act();
    const loose = tree.items.filter((item) => !item.parent);
    return new Map(
      [...everything(), ...loose].map((item) => {
        const { parent, members, values, origin } = item;
        return [item, { parent, members, values, origin }];
      }),
    );
  });

  const arrange = (item: Item): void => {
    const { members, values } = target.get(item)!;
    tree.assign(item, values);
    if (!members.length) return;
    const staying = longestInOrder(members, item.members);
    members.forEach((member, index) => {
      const after = staying.has(member) ? member.previous : (members[index - 1] ?? null);
      tree.place(member, item, after, target.get(member)!.origin);
    });
  };

  // Leavers go last and children first, so that nothing leaves inside a container that it has yet to move from,
  // and undo finds each container back before its children. Only then is `removed` put in order.
  const leavers = everything().filter((item) => {
    const parent = target.get(item)?.parent;
    return item.parent && (!parent || (parent === tree.removed && item.parent !== parent));
  });
  for (const item of target.keys()) if (item !== tree.removed) arrange(item);
  for (const item of leavers.reverse()) {
    if (item.kind === 'widget' && target.get(item)?.parent) tree.append(item, tree.removed);
    else tree.place(item, null);
  }
  arrange(tree.removed);
}

/** The largest set of items that have the same order in both lists: a longest increasing subsequence. */
function longestInOrder(wanted: Item[], current: Item[]): Set<Item> {
  interface Run {
    item: Item;
    position: number;
    rest?: Run;
  }
  const positions = new Map(current.map((item, position) => [item, position]));
  /** For each length, the run that ends earliest. */
  const runs: Run[] = [];

  for (const item of wanted) {
    const position = positions.get(item);
    if (position === undefined) continue;
    const length = partitionPoint(runs, (run) => run.position < position);
    runs[length] = { item, position, rest: runs[length - 1] };
  }

  const longest = new Set<Item>();
  for (let run = runs.at(-1); run; run = run.rest) longest.add(run.item);
  return longest;
}
