import { defined, type Fields } from '../format/json.js';
import { childKindOf, listKeyOf } from '../format/kinds.js';
import type { Layout, ShelvedEntry } from '../format/layout.js';
import { byteLengthOf, MAX_BYTES } from '../format/limits.js';
import { withoutMadeFrom } from '../format/made-from.js';
import { formatWidth } from '../format/widths.js';
import type { FormerPlace, Item } from './item.js';
import type { Step } from './step.js';
import { MAX_REMEMBERED } from './surplus.js';
import type { Tree } from './tree.js';

/** The tree as a layout that shares nothing with it. */
export const toJSON = (tree: Tree): Layout => JSON.parse(JSON.stringify(serialize(tree))) as Layout;

/** What `toJSON` would give once the steps were applied. */
export const toJSONAfter = (tree: Tree, steps: Step[]): Layout =>
  tree.dryRun(() => {
    tree.run(steps);
    return toJSON(tree);
  });

/** Room for the `revision` that a store adds. */
const RESERVED_BYTES = 1024;

/** What a store gets: the layout, and if that fits, a record of the defaults that it was made from. */
export function toStoredJSON(tree: Tree): Layout {
  const layout = serialize(tree);
  const text = JSON.stringify(
    'madeFrom' in layout
      ? layout
      : { ...layout, madeFrom: tree.unnamed.addTo(tree.defaults.recordFor(layout)) },
  );
  return byteLengthOf(text) + RESERVED_BYTES > MAX_BYTES ? toJSON(tree) : (JSON.parse(text) as Layout);
}

/** Faster than `toJSON`, but the result shares `settings` with the tree and must not leave the toolkit. */
export function serialize(tree: Tree): Layout {
  const { activePage, root } = tree;
  const unlessEmpty = <T>(list: T[]): T[] | undefined => (list.length ? list : undefined);

  return defined({
    version: 1,
    ...withoutMadeFrom(root.values),
    [activePage ? 'pages' : 'rows']: root.children.map(entryOf),
    activePage: activePage?.id,
    closed: unlessEmpty(tree.closed.allChildren.map((item) => offLayoutEntryOf(item, item.formerPlace))),
    absent: unlessEmpty(absentEntries(tree)),
    removed: unlessEmpty(tree.removed.allChildren.map(({ id }) => id)),
  });
}

export function entryOf(item: Item): Fields & { id: string } {
  const entry: Fields & { id: string } = { id: item.id, ...item.values };
  const childKind = childKindOf(item.kind);
  // These three are written even when they are the markup's defaults.
  if (item.isWidget && item.type) entry.type = item.type;
  if (item.isWidget && item.value('collapsed')) entry.collapsed = true;
  if (item.kind === 'column') entry.width = formatWidth(item.width);
  if (childKind) entry[listKeyOf(childKind)] = item.children.map(entryOf);
  return entry;
}

const offLayoutEntryOf = (item: Item, place?: FormerPlace): ShelvedEntry =>
  defined({ ...entryOf(item), column: place?.parentId, index: place?.index });

/** The widgets that are absent, the longest first. */
export function absentWidgets(tree: Tree): Item[] {
  const sequenceOf = (item: Item): number => item.formerPlace?.sequence ?? Number.MAX_SAFE_INTEGER;
  return [...tree.absent.allChildren, ...tree.root.descendants()]
    .filter((item) => item.isUnresolved)
    .sort((a, b) => sequenceOf(a) - sequenceOf(b));
}

function absentEntries(tree: Tree): ShelvedEntry[] {
  const unresolved = absentWidgets(tree);
  let excess = unresolved.length - MAX_REMEMBERED;
  const kept = new Set(unresolved.filter((widget) => widget.values.settings || excess-- <= 0));

  // An index also counts absent neighbours, so that they can come back in any order.
  const places = new Map<Item, FormerPlace>();
  for (const column of new Set([...kept].map((widget) => widget.container))) {
    if (column === tree.absent) continue;
    column.allChildren
      .filter((child) => !child.isUnresolved || kept.has(child))
      .forEach((child, index) => places.set(child, { parentId: column.id, index }));
  }
  return [...kept].map((widget) => offLayoutEntryOf(widget, places.get(widget) ?? widget.formerPlace));
}
