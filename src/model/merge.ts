import type { Fields } from '../format/json.js';
import { childKindOf, listKeyOf, type Kind } from '../format/kinds.js';
import type { Layout, ShelvedEntry, Values } from '../format/layout.js';
import { firstFreeId } from '../primitives/ids.js';
import { Item, type FormerPlace } from './item.js';
import { keepUserDataReachable } from './keep-reachable.js';
import { reconcile } from './reconcile.js';
import type { Tree } from './tree.js';

type Entry = Fields & { id: string };

/**
 * Arranges the tree as a validated layout says, reusing its items. What the user did not choose follows the defaults,
 * and the result is then reconciled with the markup.
 * It appends every item to its parent, even one that is in place already, so run it through `withFewestMoves`.
 */
export function merge(tree: Tree, saved: Layout): void {
  const identified = tree.unnamed.identify(saved);
  const { layout, dropped, withdrawn } = tree.defaults.rebase(identified);
  const known = new Map(tree.items.map((item) => [item.id, item]));
  const unlisted = new Set(known.values());
  const append = (item: Item, parent: Item, formerPlace?: FormerPlace): void => {
    tree.append(item, parent, formerPlace);
    unlisted.delete(item);
  };

  let stringsInLayout: Set<string> | undefined;
  const itemFor = (kind: Kind, id: string, values: Values, isListedAsAbsent = false): Item => {
    let item = known.get(id);
    if (item?.declaredParent && item.kind !== kind) {
      // The markup now uses this id for another kind of item, so the saved item gets a new id.
      const strings = (stringsInLayout ??= stringsIn(layout));
      id = firstFreeId(id, (id) => !!known.get(id)?.declaredParent || strings.has(id));
      // An earlier load of this layout may have made that item already.
      item = known.get(id);
    }
    if (item?.kind !== kind || (!item.declaredParent && item.type !== values.type)) item = undefined;
    const isDropped = dropped?.has(id) && !item?.declaredParent;
    if (isDropped && item?.view) item = undefined;
    if (!item || item.isUnresolved) {
      const created = new Item(kind, id, values);
      if (created.isUnresolved && !isDropped) created.view = tree.host.resolve(created, isListedAsAbsent);
      if (!item || created.view) return created;
    }
    tree.assign(item, values);
    return item;
  };

  const fill = (parent: Item, kind: Kind, entries: unknown): void => {
    const childKind = childKindOf(kind);
    for (const { id, ...fields } of entries as Entry[]) {
      if (childKind) {
        const { [listKeyOf(childKind)]: children, ...values } = fields as Fields;
        const container = itemFor(kind, id, values);
        append(container, parent);
        fill(container, childKind, children);
      } else {
        append(itemFor(kind, id, fields), parent);
      }
    }
  };

  const fillList = (list: Item, entries: ShelvedEntry[] = []): void =>
    entries.forEach(({ id, column, index, ...values }, sequence) => {
      const isAbsent = list === tree.absent;
      const formerPlace = { parentId: column, index, ...(isAbsent && { sequence }) };
      append(itemFor('widget', id, values, isAbsent || withdrawn?.has(id)), list, formerPlace);
    });

  const { rows, pages, closed, absent, removed = [], ...values } = layout;
  tree.assign(tree.root, values);
  fill(tree.root, pages ? 'page' : 'row', pages ?? rows);
  fillList(tree.closed, closed);
  fillList(tree.absent, absent);
  for (const id of removed) {
    const item = known.get(id);
    const isReusable = item && (item.declaredParent || item.kind === 'unknown');
    if (item?.declaredParent) tree.assign(item, {});
    append(isReusable ? item : new Item('unknown', id), tree.removed);
  }
  for (const item of unlisted) {
    tree.detach(item);
    if (item.declaredParent) tree.assign(item, {});
  }
  keepUserDataReachable(tree, identified, withdrawn);
  reconcile(tree);
}

/** Every string in a value. For a layout, that includes every id that it uses or refers to. */
function stringsIn(value: unknown, strings = new Set<string>()): Set<string> {
  if (typeof value === 'string') strings.add(value);
  else if (value && typeof value === 'object')
    for (const child of Object.values(value)) stringsIn(child, strings);
  return strings;
}
