/** The questions that the dashboard itself asks. */

import '../../locales/en.js';
import { isDeletedOnClose } from '../../model/change.js';
import type { Item } from '../../model/item.js';
import type { Services } from '../services.js';
import { confirm } from './confirm.js';

export function confirmRemoval(
  host: Services<'dashboard' | 'engine' | 'messages' | 'nameOf'>,
  item: Item,
): Promise<boolean | undefined> {
  const { dashboard, messages } = host;
  const closes = item.isWidget && !isDeletedOnClose(host.engine.tree, item);
  return confirm(dashboard, {
    title: messages[closes ? 'confirmClose' : 'confirmRemove'](host.nameOf(item)),
    yes: closes ? messages.close : messages.remove,
    no: messages.cancel,
  });
}

/** Asks whether the unsaved changes that were made at `time` are the user's own. */
export function confirmOwner(
  { dashboard, engine, messages }: Services<'dashboard' | 'engine' | 'messages'>,
  time: number,
): Promise<boolean | undefined> {
  const when = new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const nextUser = new AbortController();
  const stopListening = engine.cleared.listen(() => nextUser.abort());
  return confirm(dashboard, {
    title: messages.confirmUnsaved,
    detail: messages.unsavedExplained(when),
    yes: messages.restoreUnsaved,
    no: messages.notMine,
    isDestructive: false,
    signal: nextUser.signal,
  }).finally(stopListening);
}
