import { keepReasonOf } from '../../model/user-data.js';
import { LazyModule } from '../../platform/lazy-module.js';
import type { KeptHost } from './show-kept-notice.js';

export const lazyKeptNotices = new LazyModule(() => import('./show-kept-notice.js'));

export function noticeKeptUserData(host: KeptHost): void {
  host.engine.changed.listen((outcome) => {
    if (outcome.transaction.steps.some(keepReasonOf))
      lazyKeptNotices.require(({ showKeptNotice }) => showKeptNotice(host, outcome));
  });
}
