import { CHILD_KIND, type Layout, type ShelvedEntry } from './format.js';
import type { Item, Origin } from './item.js';
import { defined, type Fields } from './json.js';
import type { Tree } from './tree.js';
import { formatWidth } from './widths.js';

const MAX_ABSENT = 500;

/** The tree as a layout. It shares `settings` with the tree: copy it before it leaves the toolkit. */
export function serialize(tree: Tree): Layout {
  const { activePage, root } = tree;
  const top = root.children.map(entryOf);
  const unlessEmpty = <T>(list: T[]): T[] | undefined => (list.length ? list : undefined);

  return defined({
    version: 1,
    ...root.values,
    [activePage ? 'pages' : 'rows']: top,
    activePage: activePage?.id,
    closed: unlessEmpty(tree.closed.members.map((item) => shelvedEntryOf(item, item.origin))),
    absent: unlessEmpty(absentEntries(tree)),
    removed: unlessEmpty(tree.removed.members.map(({ id }) => id)),
  });
}

export function entryOf(item: Item): Fields & { id: string } {
  const entry: Fields & { id: string } = { id: item.id, ...item.values };
  if (item.kind === 'widget') {
    if (item.type) entry.type = item.type;
    if (item.shown('collapsed')) entry.collapsed = true;
  } else if (item.kind !== 'other') {
    if (item.kind === 'column') entry.width = formatWidth(item.width);
    entry[`${CHILD_KIND[item.kind]}s`] = item.children.map(entryOf);
  }
  return entry;
}

const shelvedEntryOf = (item: Item, origin?: Origin): ShelvedEntry =>
  defined({ ...entryOf(item), column: origin?.parent, index: origin?.index });

function absentEntries(tree: Tree): ShelvedEntry[] {
  const age = (item: Item): number => item.origin?.age ?? Number.MAX_SAFE_INTEGER;
  const ghosts = [...tree.absent.members, ...tree.root.descendants()]
    .filter((item) => item.isGhost)
    .sort((a, b) => age(a) - age(b));

  let excess = ghosts.length - MAX_ABSENT;
  const kept = new Set(ghosts.filter((ghost) => ghost.values.settings || excess-- <= 0));

  // An index counts the absent neighbours too, so that they can turn up in any order.
  const origins = new Map<Item, Origin>();
  for (const column of new Set([...kept].map((ghost) => ghost.parent!))) {
    if (column === tree.absent) continue;
    column.members
      .filter((member) => !member.isGhost || kept.has(member))
      .forEach((member, index) => origins.set(member, { parent: column.id, index }));
  }
  return [...kept].map((ghost) => shelvedEntryOf(ghost, origins.get(ghost) ?? ghost.origin));
}
