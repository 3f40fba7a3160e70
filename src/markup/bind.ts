/** Joins the host page's elements to items as they appear, and separates them as they go. */

import { defined } from '../format/json.js';
import { Item } from '../model/item.js';
import { absentWidgets } from '../model/serialize.js';
import { forgetSurplus } from '../model/surplus.js';
import { requireView, viewOf, type Binding } from './binding.js';
import type { IdAssigner } from './ids.js';
import type { MarkupHost } from './markup-host.js';

/**
 * Binds a new element to the saved item that has its id, or to a new item. Also returns the generated element that
 * the item had until now, if any.
 */
export function bindElement(
  host: MarkupHost,
  ids: IdAssigner,
  binding: Binding,
  parent: Item,
): { item: Item; replaced?: Binding } {
  const { tree } = host;
  const id = ids.idFor(binding, parent);
  const saved = tree.get(id);
  const item = saved?.kind === binding.kind ? saved : new Item(binding.kind, id);
  if (!saved) {
    host.savedItems.markUnsaved(item);
  } else if (saved !== item) {
    // The layout lists this id as removed, and only now is its kind known.
    tree.place(item, saved.parent, saved);
    tree.detach(saved);
  }

  const replaced = viewOf(item);
  // The element may come from another dashboard.
  binding.owner?.markup.invalidate();
  binding.bind(host, item);
  ids.assigned(item);
  return { item, replaced };
}

/** Separates the items from their elements. Saved widgets keep their places, in case their elements come back. */
export function unbindRemoved({ tree, factory, savedItems }: MarkupHost, removed: Set<Item>): void {
  if (!removed.size) return;
  // This comes first, so that the items of one removal, however large, can all come back.
  forgetSurplus(tree, absentWidgets(tree));
  forgetSurplus(
    tree,
    tree.absent.allChildren.filter((item) => !item.isWidget),
  );
  let sequence = tree.items.reduce(
    (latest, { formerPlace }) => Math.max(latest, formerPlace?.sequence ?? 0),
    0,
  );

  for (const item of removed) {
    const binding = requireView(item);
    tree.unnamed.remember(item);
    if (binding.item === item) binding.unbind();
    viewOf(item.parent)?.refresh();
    if (!item.isWidget) continue;
    factory.markRemovedByHost(item);
    tree.assign(item, defined({ ...item.values, type: item.type }));
    if (!savedItems.has(item)) tree.detach(item);
    else if (item.isInLayout) tree.place(item, item.parent, item.previous, { sequence: ++sequence });
  }
  for (const item of removed) {
    item.view = undefined;
    tree.declare(item, undefined);
  }
}
