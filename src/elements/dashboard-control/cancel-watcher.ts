import type { WiDashboard } from '../dashboard/dashboard.js';

/**
 * A method returns false both for a lock and for a `beforechange` listener that cancels. Within `act`, call
 * `wasCanceled` after a refusal to learn whether it was the listener's.
 */
export function watchCancels<Result>(
  dashboard: WiDashboard,
  act: (wasCanceled: () => boolean) => Result,
): Result {
  let last: Event | undefined;
  const remember = (event: Event): void => {
    const { detail } = event as CustomEvent<{ dashboard?: Element; source?: string } | null>;
    // A listener's own calls have another source.
    if (detail?.dashboard === dashboard && detail.source === 'user') last = event;
  };
  const wasCanceled = (): boolean => {
    const isCanceled = !!last?.defaultPrevented;
    last = undefined;
    return isCanceled;
  };

  // As early as possible, since the listener may also stop the event.
  const root = dashboard.getRootNode();
  const target = root === document ? window : root;
  target.addEventListener('beforechange', remember, true);
  try {
    return act(wasCanceled);
  } finally {
    target.removeEventListener('beforechange', remember, true);
  }
}
