import { CHILD_KIND, type Kind, type Layout, type ShelvedEntry, type Values } from './format.js';
import { Item, suffixed } from './item.js';
import type { Fields } from './json.js';
import { settle } from './settle.js';
import type { Tree } from './tree.js';

type Entry = Fields & { id: string };

/**
 * Arranges the tree as a checked layout says, reusing its items, and merges that with the markup.
 * It starts from nothing and so takes many needless steps: run it through `shortest`.
 */
export function merge(tree: Tree, layout: Layout): void {
  const known = new Map(tree.items.map((item) => [item.id, item]));
  for (const item of known.values()) {
    tree.place(item, null);
    if (item.home) tree.assign(item, {});
  }

  let mentioned: Set<string> | undefined;
  const itemFor = (kind: Kind, id: string, values: Values, listedAsAbsent = false): Item => {
    let item = known.get(id);
    if (item?.home && item.kind !== kind) {
      // A release gave the id to another kind of item. The saved one lives on under a new id.
      const texts = (mentioned ??= textsIn(layout));
      id = suffixed(id, (id) => !!known.get(id)?.home || texts.has(id));
      item = undefined;
    }
    if (item?.kind !== kind || (!item.home && item.type !== values.type)) item = undefined;
    if (!item || item.isGhost) {
      const made = new Item(kind, id, values);
      if (made.isGhost) made.view = tree.host.build(made, listedAsAbsent);
      if (!item || made.view) return made;
    }
    tree.assign(item, values);
    return item;
  };

  const fill = (parent: Item, kind: Kind, entries: unknown): void => {
    for (const { id, ...values } of entries as Entry[]) {
      if (kind === 'widget') {
        tree.append(itemFor(kind, id, values), parent);
      } else {
        const { [`${CHILD_KIND[kind]}s`]: children, ...own } = values as Fields;
        const container = itemFor(kind, id, own);
        tree.append(container, parent);
        fill(container, CHILD_KIND[kind], children);
      }
    }
  };

  const shelve = (shelf: Item, entries: ShelvedEntry[] = []): void =>
    entries.forEach(({ id, column, index, ...values }, age) => {
      const absent = shelf === tree.absent;
      const origin = { parent: column, index, ...(absent && { age }) };
      tree.append(itemFor('widget', id, values, absent), shelf, origin);
    });

  const { rows, pages, closed, absent, removed = [], ...values } = layout;
  tree.assign(tree.root, values);
  fill(tree.root, pages ? 'page' : 'row', pages ?? rows);
  shelve(tree.closed, closed);
  shelve(tree.absent, absent);
  for (const id of removed) {
    const item = known.get(id);
    tree.append(item && (item.home || item.kind === 'other') ? item : new Item('other', id), tree.removed);
  }
  settle(tree);
}

/** Every string in a value, and so every id that a layout uses or refers to. */
function textsIn(value: unknown, texts = new Set<string>()): Set<string> {
  if (typeof value === 'string') texts.add(value);
  else if (value && typeof value === 'object')
    for (const member of Object.values(value)) textsIn(member, texts);
  return texts;
}
