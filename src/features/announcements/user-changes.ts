import type { Outcome } from '../../engine/outcome.js';
import type { Messages } from '../../locales/en.js';
import { isMove } from '../../model/step.js';
import type { Services } from '../services.js';

/** A change that two dashboards share is left out, since neither half alone says what happened. So is a discarded one. */
export const isByUser = ({ source, transaction }: Outcome): boolean =>
  !transaction.shared && !transaction.isDiscarded && (source === 'user' || source === 'history');

/** Calls back after each change that the user made, undid or redid, with the name that they know its item by. */
export function onUserChange(
  host: Services<'engine' | 'nameOf'>,
  listener: (outcome: Outcome, name: string) => void,
): void {
  // A row or a column is named by its number, which a move or a removal changes.
  let formerName = '';
  host.engine.changing.listen((outcome) => {
    if (isByUser(outcome) && outcome.item.parent) formerName = host.nameOf(outcome.item);
  });
  host.engine.changed.listen((outcome) => {
    const { action, item } = outcome;
    if (isByUser(outcome))
      listener(outcome, action === 'move' || action === 'remove' ? formerName : host.nameOf(item));
  });
}

/** A widget that was closed has a place to return to. One that was deleted has none. */
export function describeRemoval(messages: Messages, { item, transaction }: Outcome, name: string): string {
  const isClosed = transaction.steps.some(
    (step) => step.item === item && isMove(step) && step.to.formerPlace,
  );
  return messages[!item.isWidget ? 'removed' : isClosed ? 'closed' : 'deleted'](name);
}
