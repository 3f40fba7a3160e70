import { LONGEST_TIMEOUT } from '../platform/longest-timeout.js';
import { causeOf } from './store.js';

const FIRST_WAIT = 500;
const LONGEST_WAIT = 30_000;

/** Exponential backoff. The random jitter keeps clients that failed together from retrying together. */
const backoff = (first: number, times: number): number =>
  Math.min(first * 2 ** times, LONGEST_WAIT) * (1 + Math.random() / 2);

/** How long to wait after consecutive failures, in ms. `Infinity` means that a timed retry cannot help. */
export function waitAfterFailure(failures: number, error: unknown): number {
  const advised = causeOf(error).retryAfter ?? 0;
  if (advised === Infinity) return advised;
  return Math.min(Math.max(advised, backoff(FIRST_WAIT, failures - 1)), LONGEST_TIMEOUT);
}

/** One or two conflicts are normal and are retried at once. After more, back off to avoid flooding the store. */
export const waitAfterConflict = (conflicts: number): number =>
  conflicts < 3 ? 0 : backoff(20, conflicts - 3);
