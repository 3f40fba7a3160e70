import { isEmpty, sameJson } from '../../format/json.js';
import type { Transaction } from '../../model/change.js';
import { difference, patched } from '../../model/patch.js';
import { isMove, type ValuesStep } from '../../model/step.js';
import type { Tree } from '../../model/tree.js';
import { isUserData } from '../../model/user-data.js';

/** The user data that a step changes, with its new values. */
export function userDataIn(tree: Tree, { item, from, to }: ValuesStep): Record<string, unknown> {
  const settings = item.isWidget ? difference(from, to).settings : undefined;
  return Object.fromEntries(Object.entries(settings ?? {}).filter(([key]) => isUserData(tree, item, key)));
}

/** Splits an edit into its user data and the rest, since the edit panel changes both at once. */
export function splitUserData(
  tree: Tree,
  transaction: Transaction,
): { userData?: Transaction; rest?: Transaction } {
  const { change, steps } = transaction;
  const edit = steps.find((step): step is ValuesStep => !isMove(step) && step.item.id === change.item.id);
  const settings = change.type === 'edit' && edit ? userDataIn(tree, edit) : {};
  if (!edit || isEmpty(settings)) return { rest: transaction };

  const between = patched(edit.from, { settings });
  if (sameJson(between, edit.to)) return { userData: transaction };
  return {
    // Any other step keeps the other version of a conflict, which is user data too.
    userData: {
      ...transaction,
      steps: steps.map((step) => (step === edit ? { ...edit, to: between } : step)),
    },
    rest: { ...transaction, steps: [{ ...edit, from: between }] },
  };
}
