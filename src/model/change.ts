/** The changes that anyone can ask for, and what each does to the tree. */

import { isEmpty } from '../format/json.js';
import type { Layout, Settings } from '../format/layout.js';
import type { Width } from '../format/widths.js';
import { returnToDeclaredParent } from './declared-places.js';
import { withFewestMoves } from './fewest-moves.js';
import { Item } from './item.js';
import { rulesFor, setWidth } from './kind-rules.js';
import {
  accepts,
  canCollapse,
  canInsert,
  canRemove,
  isLockedInMarkup,
  isMoveLocked,
  lockedKeysOf,
  skipLeadingLocked,
} from './locks.js';
import { merge } from './merge.js';
import { withSettings, type Patch } from './patch.js';
import {
  insertionPointAt,
  placeAnywhere,
  resolvePlace,
  type Arrange,
  type DropPlace,
  type InsertionPoint,
  type Place,
} from './placement.js';
import { reconcile } from './reconcile.js';
import type { Step } from './step.js';
import { limitRemovals } from './surplus.js';
import type { Tree } from './tree.js';
import { keepUserData, mergeUserData, userDataOf } from './user-data.js';

/** A request. The item of a `load` or a `reset` is the root. */
export type Change =
  | { type: 'add'; item: Item; children?: Item[]; place?: DropPlace; selected?: Item }
  | { type: 'move'; item: Item; place: DropPlace }
  | { type: 'remove'; item: Item }
  | { type: 'restore'; item: Item; place?: DropPlace }
  /** `basedOn` has the settings that the user saw as they made the edit, if those may be out of date. */
  | { type: 'edit'; item: Item; patch: Patch; basedOn?: Settings; arrange?: Arrange }
  | { type: 'setWidths'; item: Item; widths: Width[] }
  | ({ type: 'load' | 'reset'; item: Item } & Replacement);

/** A layout that replaces the present one: exactly, unless it `keepsUserData`. */
export interface Replacement {
  layout: Layout;
  keepsUserData?: boolean;
}

/** A change with the steps that carry it out. The history and the stores keep these. */
export interface Transaction {
  change: Change;
  steps: Step[];
  /** Whether the steps undo the change. */
  isInverse?: boolean;
  /** Whether the user asked for the change, and not a method. */
  isByUser?: boolean;
  /** Whether it takes back a change of a discarded draft. That is announced once, for the whole draft. */
  isDiscarded?: boolean;
  /** Set if this is one dashboard's part of a change to two. */
  shared?: SharedStep;
}

/** An undo step that two dashboards share. It undoes, redoes and announces itself. */
export interface SharedStep {
  canInvert(): boolean;
  /** Returns false if a listener refuses. */
  invert(direction: 'undo' | 'redo'): boolean;
}

/** Carries a change out, or returns false if a lock refuses it. It may stop halfway, so call it in a dry run. */
export function perform(tree: Tree, change: Change, isByUser = false): boolean {
  const { item } = change;
  const { parent, previous } = item;
  if (!performOnItem(tree, change)) return false;
  const arrange = arrangeOf(change);
  arrange?.(tree);
  const isPlaced = item.isWidget && item.isInLayout && (item.parent !== parent || item.previous !== previous);
  if (isPlaced) tree.host.fitIn?.(item, isByUser && !arrange);
  return true;
}

const arrangeOf = (change: Change): Arrange | undefined =>
  change.type === 'edit' ? change.arrange : 'place' in change ? change.place?.arrange : undefined;

function performOnItem(tree: Tree, change: Change): boolean {
  const { item } = change;
  switch (change.type) {
    case 'add':
      return tree.host.canAdd(item) && add(tree, change);
    case 'move':
      return item.isInLayout && move(tree, item, change.place);
    case 'remove':
      return remove(tree, item);
    case 'restore':
      return item.parent === tree.closed && tree.host.canAdd(item) && restore(tree, item, change.place);
    case 'edit':
      return edit(tree, item, tree.defaults.withBaseValues(item, change.patch), change.basedOn);
    case 'setWidths':
      if (change.widths.length !== item.size) return false;
      item.children.forEach((column, index) => setWidth(tree, column, change.widths[index]));
      return true;
    case 'load':
    case 'reset':
      withFewestMoves(tree, () => replaceLayout(tree, change));
      return true;
  }
}

export function replaceLayout(tree: Tree, { layout, keepsUserData }: Replacement): void {
  if (!keepsUserData) return merge(tree, layout);
  keepUserData(tree, () => merge(tree, layout));
  // An absent widget that was kept returns to its column.
  if (tree.absent.first) reconcile(tree);
}

function add(tree: Tree, { item, children = [], place, selected }: Change & { type: 'add' }): boolean {
  const rules = rulesFor(item);
  rules.beforeAdd?.(tree);
  const point = place
    ? resolvePlace(tree, item, place)
    : rules.defaultPlace(tree, item, selected?.isInLayout ? selected : undefined);
  if (tree.get(item.id) || !insert(tree, item, point)) return false;
  for (const child of children) tree.append(child, item);
  return true;
}

function move(tree: Tree, item: Item, place: Place): boolean {
  if (isMoveLocked(item)) return false;
  const point = resolvePlace(tree, item, place);
  const after = point?.after?.isUnresolved ? point.after.previousResolved : point?.after;
  const isAlreadyThere = point?.parent === item.parent && (after === item || after === item.previousResolved);
  return isAlreadyThere || insert(tree, item, point);
}

function insert(tree: Tree, item: Item, point: InsertionPoint | undefined): boolean {
  if (!point || !canInsert(tree, item, point.parent, point.after)) return false;
  rulesFor(item).beforeInsert?.(tree, item, point.parent);
  tree.place(item, point.parent, point.after);
  return true;
}

/** Whether closing this widget deletes it at once. */
export const isDeletedOnClose = (tree: Tree, widget: Item): boolean =>
  !!tree.host.deletesOnClose?.() && !widget.isUnresolved && isEmpty(userDataOf(tree, widget));

/** Closes a widget, or deletes one that is closed already. A container is deleted, and its widgets are closed. */
function remove(tree: Tree, item: Item): boolean {
  if (item.parent === tree.closed) {
    deletePermanently(tree, item);
    return true;
  }
  if (!item.isInLayout || !canRemove(item)) return false;

  limitRemovals(tree);
  rulesFor(item).beforeRemove?.(tree, item);
  const subtree = new Set([item, ...item.descendants()]);
  const removeSubtree = (item: Item, index: number): void => {
    if (item.isWidget) {
      if (isDeletedOnClose(tree, item)) return deletePermanently(tree, item);
      tree.append(item, item.isUnresolved ? tree.absent : tree.closed, {
        parentId: item.container.id,
        index,
      });
      return;
    }
    item.allChildren.forEach(removeSubtree);
    // `removed` need not list a container whose declared parent it lists too. A base layout may give it another.
    const { declaredParent } = item;
    const goesWithParent = declaredParent?.declaredParent && subtree.has(declaredParent);
    if (goesWithParent && (tree.defaults.parentInBase(item) ?? declaredParent.id) === declaredParent.id)
      tree.detach(item);
    else deletePermanently(tree, item);
  };
  removeSubtree(item, item.index);
  return true;
}

/** An item of the markup or the base layout is listed as removed. Otherwise it would come back on the next visit. */
function deletePermanently(tree: Tree, item: Item): void {
  if (item.declaredParent) return tree.append(item, tree.removed);
  tree.detach(item);
  if (tree.defaults.parentInBase(item) !== undefined) tree.append(new Item('unknown', item.id), tree.removed);
}

function restore(tree: Tree, widget: Item, place?: Place): boolean {
  const { formerPlace } = widget;
  const declaredParent = widget.declaredParent && tree.defaults.parentOf(widget);
  const point = place && resolvePlace(tree, widget, place);
  if (declaredParent?.isInLayout && isLockedInMarkup(widget)) {
    if (place && point?.parent !== declaredParent) return false;
    if (tree.defaults.siblingsOf(widget)[0] === widget) tree.place(widget, declaredParent);
    else returnToDeclaredParent(tree, widget);
    return true;
  }
  if (place) return insert(tree, widget, point);

  // A `no-drop` column still accepts the widgets that are declared in it.
  const column = tree.get(formerPlace?.parentId ?? '');
  const isAvailable = column?.childKind === widget.kind && column.isInLayout;
  if (isAvailable && (column === declaredParent || accepts(tree, column, widget))) {
    const { after } = insertionPointAt(column, widget, formerPlace?.index);
    tree.place(widget, column, skipLeadingLocked(column, after));
  } else {
    placeAnywhere(tree, widget);
  }
  return true;
}

function edit(tree: Tree, item: Item, patch: Patch, basedOn?: Settings): boolean {
  if (patch.collapsed === !!item.value('collapsed')) {
    // Asking for the current state must not turn a default into an override.
    patch = { ...patch, collapsed: item.values.collapsed };
  } else if (patch.collapsed !== undefined && !canCollapse(item)) {
    return false;
  }
  for (const key of lockedKeysOf(item).filter((key) => key in patch)) {
    const wanted = patch[key] === undefined ? item.view?.defaults[key] : patch[key];
    if ((wanted ?? null) !== (item.value(key) ?? null)) return false;
    // Asking for a locked size must not make an override either, since the next load or undo would drop it.
    patch = { ...patch, [key]: item.values[key] };
  }
  tree.patch(item, basedOn ? withSettings(patch, mergeUserData(tree, item, patch, basedOn, 'ours')) : patch);
  return true;
}
