import { keepReasonOf } from '../../model/user-data.js';
import { describeKeptUserData } from '../announcements/kept-user-data.js';
import { isByUser } from '../announcements/user-changes.js';
import type { Notices } from '../notices/notices.js';
import type { Services } from '../services.js';

type Host = Services<'engine' | 'messages' | 'nameOf' | 'announce'> & {
  readonly notices: Pick<Notices, 'show' | 'end'>;
};

/** Tells the user when a change has closed a widget, or a copy of one, to keep what they wrote. */
export function noticeKeptUserData(host: Host): void {
  let endIfReopened: (() => void) | undefined;
  // A widget opens again by itself if its markup was only late.
  host.engine.synced.listen(() => endIfReopened?.());
  host.engine.changed.listen((outcome) => {
    const text = describeKeptUserData(host, outcome);
    if (!text) return;
    // The user's own change has an announcement, which includes this. Any other may come while they look elsewhere.
    if (!isByUser(outcome)) host.announce(text);
    const notice = { text, isPersistent: !isByUser(outcome) };
    const kept = outcome.transaction.steps.filter(keepReasonOf).map(({ item }) => item);
    host.notices.show(notice);
    endIfReopened = () => kept.every((item) => item.isInLayout) && host.notices.end(notice);
  });
}
