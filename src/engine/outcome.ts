import type { Transaction } from '../model/change.js';
import type { Item } from '../model/item.js';
import { difference } from '../model/patch.js';
import { isMove, type ValuesStep } from '../model/step.js';
import type { Tree } from '../model/tree.js';

/** Who asked for a change: the user, a method, undo or redo, or a store. */
export type Source = 'user' | 'api' | 'history' | 'store';

export type Action = 'move' | 'collapse' | 'remove' | 'add' | 'edit' | 'load' | 'reset';

export interface Position<Container = Item> {
  parent: Container;
  index: number;
}

/** What a transaction does, in the terms that events and announcements use. */
export interface Outcome {
  transaction: Transaction;
  action: Action;
  item: Item;
  source: Source;
  /** Where a moved or removed item was. */
  from?: Position;
  /** The keys of an edit that get new values. */
  editedKeys: string[];
  /** A store resets the layout when another store takes over. That may be for another user, so it cannot be canceled. */
  isCancelable: boolean;
}

/** Call before the transaction's steps are applied. */
export function outcomeOf(tree: Tree, transaction: Transaction, source: Source): Outcome {
  const editedKeys = editedKeysOf(transaction);
  const action = actionOf(transaction, editedKeys);
  // A load may have replaced the recorded item with another that has the same id. If the kinds differ, the other
  // is only an id in `removed`, which says that the user removed a container of the base layout.
  const recorded = transaction.change.item;
  const existing = tree.get(recorded.id);
  const item = !recorded.parent && existing?.kind === recorded.kind ? existing : recorded;
  const from = action === 'move' || action === 'remove' ? positionOf(item) : undefined;
  const isCancelable = source !== 'store' || action !== 'reset';
  return { transaction, action, item, source, from, editedKeys, isCancelable };
}

export const positionOf = (item: Item): Position | undefined =>
  item.parent?.isInLayout ? { parent: item.parent, index: item.index } : undefined;

function editedKeysOf({ change, steps }: Transaction): string[] {
  const step = change.type === 'edit' && steps.find((step): step is ValuesStep => !isMove(step));
  return step ? Object.keys(difference(step.from, step.to)) : [];
}

function actionOf({ change: { type }, isInverse }: Transaction, editedKeys: string[]): Action {
  switch (type) {
    case 'add':
    case 'restore':
      return isInverse ? 'remove' : 'add';
    case 'remove':
      return isInverse ? 'add' : 'remove';
    case 'edit':
    case 'setWidths':
      return editedKeys.join() === 'collapsed' ? 'collapse' : 'edit';
    default:
      return type;
  }
}
