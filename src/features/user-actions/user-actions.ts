/** Changes that the user asks for. Unlike a method's caller, the user gets a message and never an exception. */

import { LayoutError } from '../../format/layout-error.js';
import type { Change } from '../../model/change.js';
import type { Item } from '../../model/item.js';
import { LazyModule } from '../../platform/lazy-module.js';
import type { Notices } from '../notices/notices.js';
import type { Services } from '../services.js';

export const lazyConfirm = new LazyModule(() => import('../confirm/questions.js'));

type CommitHost = Services<'engine' | 'messages' | 'isEditable' | 'isHydrating' | 'announce'> & {
  readonly notices: Pick<Notices, 'show'>;
};

type RemoveHost = Services<'dashboard' | 'engine' | 'messages' | 'nameOf' | 'commit'> & {
  readonly dashboard: { readonly confirmRemove: boolean };
};

/** The one change that `readonly` leaves to the user. */
const isCollapse = (change: Change): boolean =>
  change.type === 'edit' && Object.keys(change.patch).join() === 'collapsed';

export function commitAsUser(host: CommitHost, change: Change): boolean {
  if (host.isHydrating || !(host.isEditable || isCollapse(change))) return false;
  try {
    return host.engine.commit(change, 'user');
  } catch (error) {
    if (!(error instanceof LayoutError)) throw error;
    host.announce(host.messages.layoutTooLarge);
    host.notices.show({ text: host.messages.layoutTooLarge });
    return false;
  }
}

export function removeAsUser(host: RemoveHost, item: Item): void {
  const remove = (isConfirmed?: boolean): void => {
    // If the widget was closed while the dialog was open, removing it again would delete it permanently.
    if (isConfirmed && item.isInLayout && item.view) host.commit({ type: 'remove', item });
  };
  if (!host.dashboard.confirmRemove) return remove(true);
  lazyConfirm.use(({ confirmRemoval }) => void confirmRemoval(host, item).then(remove));
}
