/** Plans an undo or a redo against the tree and the locks as they are now. */

import { sameJson } from '../format/json.js';
import type { Values } from '../format/layout.js';
import type { Transaction } from './change.js';
import { leaveLockedContainer } from './declared-places.js';
import { canCollapse, canRemove, isMoveLocked, lockedKeysOf, locksAllowDrop } from './locks.js';
import { replay } from './replay.js';
import { toJSON, toJSONAfter } from './serialize.js';
import { invert, isMove, type Step } from './step.js';
import type { Tree } from './tree.js';

/** The transaction that inverts another. There is none if later changes replaced it, or a lock now forbids it. */
export function planInverse(tree: Tree, transaction: Transaction): Transaction | undefined {
  const steps = inverseSteps(tree, transaction);
  return steps.length ? { ...transaction, steps, isInverse: !transaction.isInverse } : undefined;
}

function inverseSteps(tree: Tree, transaction: Transaction): Step[] {
  const { change } = transaction;
  const item = tree.get(change.item.id) ?? change.item;
  if (item.isUnresolved || item.parent === tree.absent) return [];

  const isWholeLayout = 'layout' in change;
  // Undoing an addition must keep even the user data that the widget was added with, so its steps list no values.
  const undoesAddition = change.type === 'add' && !transaction.isInverse;
  const inverted = invert(transaction.steps).map((step) =>
    undoesAddition && isMove(step) ? { ...step, values: {} } : step,
  );
  const steps = tree.plan(() => {
    replay(tree, inverted, 'theirs');
    // A lock that was set since does not stop the undo of a load. The items that break the lock are moved instead.
    if (isWholeLayout)
      for (const step of transaction.steps.filter(isMove)) leaveLockedContainer(tree, step.item);
  });
  // A load also sets what nobody sees: its record of the defaults, and overrides that equal them.
  if (isWholeLayout && !steps.some(isMove) && sameJson(toJSON(tree), toJSONAfter(tree, steps))) return [];
  if (isWholeLayout || change.type === 'setWidths') return steps;

  // The other steps only make room for the item's own step, so they apply only if that one does.
  const ownStep = steps.findLast(
    (step) => step.item === item && (change.type === 'edit' ? !isMove(step) : isMove(step)),
  );
  // In a free grid, a widget can move and keep its place in the order.
  if (!ownStep && change.type === 'move' && change.place.arrange)
    return item.isInLayout && !isMoveLocked(item) ? steps : [];
  return ownStep && isAllowed(ownStep, transaction) ? steps : [];
}

function isAllowed(step: Step, { change, isInverse }: Transaction): boolean {
  const { item } = step;
  if (!isMove(step)) {
    const keeps = (key: keyof Values): boolean => step.from[key] === step.to[key];
    // A resize may give a locked widget a `colstart`, but only so that it keeps its tracks.
    const locked = lockedKeysOf(item).filter((key) => 'patch' in change && key in change.patch);
    return (canCollapse(item) || keeps('collapsed')) && locked.every(keeps);
  }
  const { parent } = step.to;
  const isDeclaredThere = parent === item.declaredParent;
  const canEnter = !parent || locksAllowDrop(parent, item);
  if (change.type === 'move')
    return !isMoveLocked(item) && (isDeclaredThere ? !isMoveLocked(parent) : canEnter);

  const addsAgain = (change.type === 'add' || change.type === 'restore') && isInverse;
  if (addsAgain && !isDeclaredThere && !canEnter) return false;
  // Undoing an addition does not count as a removal, whatever locks the item was added with.
  const removes = change.type === 'remove' ? isInverse : change.type === 'restore' && !isInverse;
  return !removes || canRemove(item);
}
