import { LONGEST_TIMEOUT } from '../dom/longest-timeout.js';
import type { RetryAdvice } from './store.js';

const FIRST_WAIT = 500;
const LONGEST_WAIT = 30_000;

/** A little chance keeps pages that failed together from retrying together. */
const doubling = (first: number, times: number): number =>
  Math.min(first * 2 ** times, LONGEST_WAIT) * (1 + Math.random() / 2);

/** How long to wait after some failures in a row, in ms; `Infinity` if only something new can help. */
export function waitAfterFailure(failures: number, error: unknown): number {
  const advised = (error as RetryAdvice | null)?.retryAfter ?? 0;
  if (advised === Infinity) return advised;
  return Math.min(Math.max(advised, doubling(FIRST_WAIT, failures - 1)), LONGEST_TIMEOUT);
}

/** A conflict or two is ordinary. A long run of them must not become a flood. */
export const waitAfterConflict = (conflicts: number): number =>
  conflicts < 3 ? 0 : doubling(20, conflicts - 3);
