import { defined, parseOrKeep, type Fields } from '../format/json.js';
import type { Kind } from '../format/kinds.js';
import { unreadable } from '../format/layout-error.js';
import { emptyLayout, type Layout, type Values } from '../format/layout.js';
import { parseLayout } from '../format/parse.js';
import { splitSync } from '../format/sync-record.js';
import { Arrangement } from '../model/defaults/arrangement.js';
import { ROOT } from '../model/defaults/order.js';
import { Item, type Lock, type View } from '../model/item.js';
import { merge } from '../model/merge.js';
import { toJSON } from '../model/serialize.js';
import { Tree, type TreeHost } from '../model/tree.js';

const LOCKS: Lock[] = ['noMove', 'noRemove', 'noDrop', 'noCollapse', 'noResize'];

/** Stands in for an element whose attributes have these values. */
const viewWith = (defaults: Values): View => ({
  defaults,
  hidden: false,
  hasLock: (lock) => !!(defaults as Fields)[lock],
});

/** A page with no `accepts` and no `resolveWidget`. Only a widget with a type can be built. */
const host: TreeHost = {
  accepts: () => true,
  canAdd: () => true,
  settingsOf: () => undefined,
  mergeValues: () => undefined,
  resolve: ({ type }, isListedAsAbsent) => (type && !isListedAsAbsent ? viewWith({ type }) : undefined),
};

/**
 * What a dashboard with these defaults shows to the user who has stored this layout. Each entry has all its values:
 * the user's, else the defaults'. An entry of `defaults` may have locks, such as `noMove: true`.
 *
 * @param stored What the store holds, as a layout or its JSON text, or null for none.
 * @throws {LayoutError} if either is not a valid layout.
 */
export function resolveLayout(defaults: Layout | string, stored?: Layout | string | null): Layout {
  const { version, rows, pages, closed, removed } = parse('the default layout', defaults);
  const base: Layout = defined({ version, rows, pages, closed, removed });
  const isStored = (typeof stored === 'string' ? parseOrKeep(stored) : stored) != null;
  const layout = isStored ? splitSync(parse('the stored layout', stored)).layout : emptyLayout();

  const tree = new Tree(host);
  declare(tree, Arrangement.fromLayout(base));
  tree.defaults.base = base;
  merge(tree, layout);
  for (const item of tree.items) tree.assign(item, shownValuesOf(item));
  return toJSON(tree);
}

function parse(name: string, data: unknown): Layout {
  try {
    return parseLayout(data);
  } catch (cause) {
    throw unreadable(name, cause);
  }
}

/** Gives the tree the items that markup for these defaults would. */
function declare(tree: Tree, defaults: Arrangement): void {
  const add = (id: string, parent: Item): Item => {
    const { kind, values = {} } = defaults.entries.get(id) ?? {};
    const item = new Item(kind as Kind, id);
    item.view = viewWith(values);
    tree.declare(item, parent);
    tree.append(item, parent);
    item.declaredChildren = defaults.childrenOf(id).map((child) => add(child, item));
    return item;
  };
  tree.root.declaredChildren = defaults.childrenOf(ROOT).map((id) => add(id, tree.root));

  // Markup has a closed widget in a column too.
  const firstColumn = tree.get(defaults.firstColumn ?? '');
  for (const [id, { formerPlace }] of defaults.entries) {
    const former = tree.get(formerPlace?.column ?? '');
    const column = former?.kind === 'column' ? former : firstColumn;
    if (column && !tree.get(id)) column.declaredChildren = [...column.declaredChildren, add(id, column)];
  }
}

/** It leaves out what the page ignores: a stored value that does not fit its key, and a stored lock. */
function shownValuesOf(item: Item): Values {
  const defaults = (item.view?.defaults ?? {}) as Fields;
  const keys = Object.keys({ ...defaults, ...item.values }) as (keyof Values)[];
  return defined({
    ...Object.fromEntries(keys.map((key) => [key, item.value(key)])),
    ...Object.fromEntries(LOCKS.map((lock) => [lock, defaults[lock]])),
  });
}
