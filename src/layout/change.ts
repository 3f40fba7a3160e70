/** The changes that anyone can ask for, and what each does to the tree. */

import type { Layout } from './format.js';
import { freshId, Item } from './item.js';
import { belowLeaders, canCollapse, canPlace, canRemove, isPinned, isPinnedAtHome, takes } from './locks.js';
import { merge } from './merge.js';
import {
  defaultSlot,
  mendShape,
  sendHome,
  shelter,
  slotAt,
  slotFor,
  type Place,
  type Slot,
} from './places.js';
import { shortest } from './shortest.js';
import type { Tree } from './tree.js';
import { patched, type Patch } from './values.js';
import { formatWidth, scalePercentages, total, widthsAfterAdding, type Width } from './widths.js';

export type Change =
  | { kind: 'add'; item: Item; children?: Item[]; place?: Place; anchor?: Item }
  | { kind: 'move'; item: Item; place: Place }
  | { kind: 'remove'; item: Item }
  | { kind: 'restore'; item: Item; place?: Place }
  | { kind: 'edit'; item: Item; patch: Patch }
  | { kind: 'resize'; item: Item; widths: Width[] }
  | { kind: 'load' | 'reset'; item: Item; layout: Layout };

/** Carries a change out, or returns false if a lock refuses it. Call it in a trial: it may stop halfway. */
export function perform(tree: Tree, change: Change): boolean {
  const { item } = change;
  switch (change.kind) {
    case 'add':
      return tree.host.admits(item) && add(tree, change);
    case 'move':
      return tree.isLive(item) && move(tree, item, change.place);
    case 'remove':
      return remove(tree, item);
    case 'restore':
      return item.parent === tree.closed && tree.host.admits(item) && restore(tree, item, change.place);
    case 'edit':
      return edit(tree, item, change.patch);
    case 'resize':
      if (change.widths.length !== item.size) return false;
      setWidths(tree, item.children, change.widths);
      return true;
    case 'load':
    case 'reset':
      shortest(tree, () => merge(tree, change.layout));
      return true;
  }
}

function add(tree: Tree, { item, children = [], place, anchor }: Change & { kind: 'add' }): boolean {
  if (item.kind === 'page' && tree.root.first?.kind === 'row') {
    tree.append(new Item('page', freshId()), tree.root);
    mendShape(tree);
  }
  const slot = place ? slotFor(tree, item, place) : defaultSlot(tree, item, anchor);
  if (tree.get(item.id) || !enter(tree, item, slot)) return false;
  for (const child of children) tree.append(child, item);
  return true;
}

function move(tree: Tree, item: Item, place: Place): boolean {
  if (isPinned(item)) return false;
  const slot = slotFor(tree, item, place);
  const after = slot?.after?.isGhost ? slot.after.predecessor : slot?.after;
  const staysPut = slot?.parent === item.parent && (after === item || after === item.predecessor);
  return staysPut || enter(tree, item, slot);
}

/** Until a page has been chosen the first one shows, and a change to their order must not switch it. */
function holdActivePage(tree: Tree): void {
  tree.assign(tree.root, patched(tree.root.values, { activePage: tree.activePage?.id }));
}

function enter(tree: Tree, item: Item, slot: Slot | undefined): boolean {
  if (!slot || !canPlace(tree, item, slot.parent, slot.after)) return false;
  if (item.kind === 'column' && item.parent !== slot.parent) {
    const columns = slot.parent.children;
    const wanted = item.shown('width') ? item.width : undefined;
    shareOutWidth(tree, item);
    adjustWidths(tree, [...columns, item], widthsAfterAdding(widthsOf(columns), wanted));
  }
  if (item.kind === 'page') holdActivePage(tree);
  tree.place(item, slot.parent, slot.after);
  return true;
}

function remove(tree: Tree, item: Item): boolean {
  if (item.parent === tree.closed) {
    discard(tree, item);
    return true;
  }
  if (!tree.isLive(item) || !canRemove(item)) return false;

  if (item.kind === 'column') shareOutWidth(tree, item);
  if (item === tree.activePage) {
    tree.assign(tree.root, patched(tree.root.values, { activePage: (item.next ?? item.previous)?.id }));
  }
  const going = new Set([item, ...item.descendants()]);
  const takeOut = (item: Item, index: number): void => {
    if (item.kind === 'widget') {
      tree.append(item, item.isGhost ? tree.absent : tree.closed, { parent: item.parent!.id, index });
      return;
    }
    item.members.forEach(takeOut);
    // `removed` need not name a container that goes with the markup it is declared in.
    if (item.home?.home && going.has(item.home)) tree.place(item, null);
    else discard(tree, item);
  };
  takeOut(item, item.index);
  return true;
}

/** The markup would bring its own items back, so those are listed as removed. */
function discard(tree: Tree, item: Item): void {
  if (item.home) tree.append(item, tree.removed);
  else tree.place(item, null);
}

function restore(tree: Tree, widget: Item, place?: Place): boolean {
  const { home, origin } = widget;
  const slot = place && slotFor(tree, widget, place);
  if (home && isPinnedAtHome(widget) && tree.isLive(home)) {
    if (place && slot?.parent !== home) return false;
    const leads = home.declared[0] === widget;
    if (leads) tree.place(widget, home);
    else sendHome(tree, widget);
    return true;
  }
  if (place) return enter(tree, widget, slot);

  // A `no-drop` column still takes back its own.
  const column = tree.get(origin?.parent ?? '');
  if (column?.kind === 'column' && tree.isLive(column) && (column === home || takes(tree, column, widget))) {
    tree.place(widget, column, belowLeaders(column, slotAt(column, widget, origin?.index).after));
  } else {
    shelter(tree, widget);
  }
  return true;
}

function edit(tree: Tree, item: Item, patch: Patch): boolean {
  if (patch.collapsed === !!item.shown('collapsed')) {
    patch = { ...patch, collapsed: item.values.collapsed };
  } else if (patch.collapsed !== undefined && !canCollapse(item)) {
    return false;
  }
  tree.assign(item, patched(item.values, patch));
  return true;
}

const widthsOf = (columns: Item[]): Width[] => columns.map((column) => column.width);

/** Gives a leaving column's percentage to the columns that stay. */
function shareOutWidth(tree: Tree, column: Item): void {
  const columns = column.parent?.children ?? [];
  const staying = columns.filter((other) => other !== column);
  if (column.width.unit !== '%') return;
  adjustWidths(tree, staying, scalePercentages(widthsOf(staying), total(widthsOf(columns), '%')));
}

/** Overrides only the widths that differ, so that the others still follow the markup. */
function adjustWidths(tree: Tree, columns: Item[], widths: Width[]): void {
  columns.forEach((column, index) => {
    if (formatWidth(widths[index]) !== formatWidth(column.width)) setWidths(tree, [column], [widths[index]]);
  });
}

function setWidths(tree: Tree, columns: Item[], widths: Width[]): void {
  columns.forEach((column, index) =>
    tree.assign(column, { ...column.values, width: formatWidth(widths[index]) }),
  );
}
