import type { Outcome } from '../../engine/outcome.js';
import { keepReasonOf } from '../../model/user-data.js';
import { describeKeptUserData } from '../announcements/kept-user-data.js';
import { isByUser } from '../announcements/user-changes.js';
import type { Notices } from '../notices/notices.js';
import type { Services } from '../services.js';

export type KeptHost = Services<'engine' | 'messages' | 'nameOf' | 'announce'> & {
  readonly notices: Pick<Notices, 'show' | 'end'>;
};

/** Tells the user that a change has closed a widget, or a copy of one, to keep what they wrote. */
export function showKeptNotice(host: KeptHost, outcome: Outcome): void {
  const kept = outcome.transaction.steps.filter(keepReasonOf).map(({ item }) => item);
  // A widget opens again by itself if its markup was only late.
  const areReopened = (): boolean => kept.every((item) => item.isInLayout);
  if (areReopened()) return;
  const text = describeKeptUserData(host, outcome);
  // The user's own change has an announcement, which includes this. Any other may come while they look elsewhere.
  if (!isByUser(outcome)) host.announce(text);
  const notice = { text, isPersistent: !isByUser(outcome) };
  host.notices.show(notice);
  const stopListening = host.engine.synced.listen(() => {
    if (!areReopened()) return;
    stopListening();
    host.notices.end(notice);
  });
}
