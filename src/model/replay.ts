import { isEmpty, sameJson } from '../format/json.js';
import type { Values } from '../format/layout.js';
import { AUTO, formatWidth, parseWidth } from '../format/widths.js';
import { normalizeHierarchy, returnToDeclaredParent } from './declared-places.js';
import type { Item } from './item.js';
import { isLockedButMisplaced } from './locks.js';
import { difference, withSettings } from './patch.js';
import { placeAnywhere } from './placement.js';
import { isMove, type MoveStep, type Step, type TreePosition } from './step.js';
import type { Tree } from './tree.js';
import { closeToKeep, mergeUserData, userDataOf, type Winner } from './user-data.js';

/** Applies steps to a tree that may have changed since they were recorded, and skips those that no longer apply. */
export function replay(tree: Tree, steps: Step[], winner: Winner): void {
  const mentioned = new Set(steps.map(({ item }) => item));
  // The steps of a load can pass an id from one item to another. A dry run shows whether the first really leaves.
  const replacedItems = [...mentioned].flatMap((item) => {
    const existing = tree.get(item.id);
    return existing && existing !== item && mentioned.has(existing) ? existing : [];
  });
  const findLeaving = (): Item[] => {
    applySteps(tree, steps, winner, mentioned, new Set());
    return replacedItems.filter(({ parent, declaredParent }) => !parent && !declaredParent);
  };
  applySteps(tree, steps, winner, mentioned, new Set(replacedItems.length ? tree.dryRun(findLeaving) : []));
}

/** `leaving` are the items that a later step detaches, so an earlier step may already reuse their ids. */
function applySteps(
  tree: Tree,
  steps: Step[],
  winner: Winner,
  mentioned: Set<Item>,
  leaving: Set<Item>,
): void {
  /** The item that now has this one's id. A load may have replaced the recorded one. */
  const current = (item: Item): Item => {
    const existing = tree.get(item.id);
    return existing?.kind === item.kind && !mentioned.has(existing) ? existing : item;
  };
  const currentPosition = ({ parent, after, before, formerPlace }: TreePosition): TreePosition => ({
    parent: parent && current(parent),
    after: after && current(after),
    before: before && current(before),
    formerPlace,
  });

  const offLayout = [...mentioned].map(current).filter((item) => !item.isInLayout);
  for (const step of steps) {
    const item = current(step.item);
    if (isMove(step)) {
      const existing = tree.get(item.id) ?? item;
      const isIdTaken = existing !== item && !leaving.has(existing);
      if (!step.to.parent || !isIdTaken) applyMove(tree, { ...step, item, to: currentPosition(step.to) });
    } else {
      const newer = winner === 'theirs' ? valuesIgnoringDefaults(item, step.from) : undefined;
      const merged = mergeUserData(tree, item, difference(step.from, step.to), step.from.settings, winner);
      tree.patch(item, withSettings(difference(step.from, step.to, newer), merged));
    }
  }
  for (const item of [...mentioned].map(current)) {
    // The step that removes a container may have been skipped. Its detached children must then be listed as removed,
    // or they would come back at the next load, and the children that are locked to it must stay in it.
    if (!item.parent && item.declaredParent?.isInLayout) tree.append(item, tree.removed);
    if (isLockedButMisplaced(tree, item)) returnToDeclaredParent(tree, item);
  }
  // A container that has come back gets its locked children, even those that no step mentions.
  for (const child of offLayout.flatMap((item) => item.declaredChildren))
    if (isLockedButMisplaced(tree, child)) returnToDeclaredParent(tree, child);
  normalizeHierarchy(tree);
}

function applyMove(tree: Tree, { item, from, to, values }: MoveStep): void {
  /** The off-layout list, or the root for any container. */
  const areaOf = (parent: Item | null): Item | null =>
    !parent || tree.offLayoutLists.includes(parent) ? parent : tree.root;
  const { parent, after, before } = to;

  // The item has since been closed, restored or removed.
  if (areaOf(item.parent) !== areaOf(from.parent)) return;
  // The widget has since appeared in the markup, so it can no longer be detached or absent.
  if (item.isWidget && item.declaredParent && (!parent || parent === tree.absent)) return;

  if (item.isWidget && tree.isGone(item.parent)) {
    tree.assign(item, values);
  } else if (tree.isGone(parent) && hasOtherUserData(tree, item, values)) {
    if (item.isInLayout) closeToKeep(tree, item);
    return;
  }

  if (areaOf(parent) !== tree.root) {
    // Something has since been put in the container, and would be lost with it.
    if (item.size) return;
    for (const unresolved of item.allChildren)
      tree.append(unresolved, tree.absent, { ...unresolved.formerPlace, parentId: item.id });
  } else if (item.hasLostElement && !item.isWidget) {
    // The host page removed this container, so only an empty copy of it could come back.
    return;
  } else if (!parent?.isInLayout) {
    if (!item.isInLayout && item.isWidget) placeAnywhere(tree, item);
    return;
  }

  // Use whichever of the recorded neighbours is still there.
  const anchor =
    !after || after.parent === parent ? after : before?.parent === parent ? before.previous : parent?.last;
  tree.place(item, parent, anchor, to.formerPlace);
}

/** Whether a widget's user data has changed since a step was recorded. The step must not delete the newer data. */
function hasOtherUserData(tree: Tree, widget: Item, recorded: Values): boolean {
  const data = userDataOf(tree, widget);
  return !isEmpty(data) && !sameJson(data, userDataOf(tree, widget, recorded));
}

/**
 * An item's values, without the differences from `earlier` that have no effect. A layout spells out default widths
 * and `collapsed`, so loading one turns those into overrides even when it changes nothing.
 */
function valuesIgnoringDefaults(item: Item, earlier: Values): Values {
  const { width, collapsed } = { ...item.view?.defaults, ...earlier };
  const values = { ...item.values };
  if (formatWidth(parseWidth(width) ?? AUTO) === formatWidth(item.width)) values.width = earlier.width;
  if (!collapsed === !item.value('collapsed')) values.collapsed = earlier.collapsed;
  return values;
}
