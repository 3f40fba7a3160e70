/** The record that a stored layout keeps under `madeFrom`: the defaults that were in effect when it was written. */

import { fingerprint } from './fingerprint.js';
import { isObject, type Fields } from './json.js';

export interface MadeFrom {
  /** The ids in each container, in order. The dashboard's own id is empty. */
  children: Record<string, string[]>;
  closed?: string[];
  removed?: string[];
  /** The ids that were defaults once, but that the host page did not have at the time. */
  absent?: string[];
  /** For each item, the defaults that its entry spells out, each as `abbreviate` gives it. */
  values?: Record<string, Fields>;
  /** The ids that the user moved within their containers. The order alone cannot tell which of two neighbours moved. */
  moved?: string[];
  /** The widgets that left the markup with user data in them, and whether each was open then. */
  kept?: Record<string, 'open' | 'closed'>;
  /** Whether a script set the base layout after the dashboard had started. The next visit then expects one too. */
  lateBase?: boolean;
  /** For each item that the markup gave no id, in the markup's order: its generated id, and its traits. */
  unnamed?: [string, string][];
}

const MAX_VALUE_LENGTH = 16;

export const abbreviate = (value: unknown): unknown =>
  typeof value === 'object' || JSON.stringify(value).length > MAX_VALUE_LENGTH ? fingerprint(value) : value;

const isIdList = (value: unknown): boolean =>
  Array.isArray(value) && value.every((id) => id && typeof id === 'string');

const isRecordOf = (value: unknown, test: (member: unknown) => boolean): boolean =>
  isObject(value) && Object.values(value).every(test);

/** An older layout may use the key for something else. Such a value is kept and ignored. */
export function isMadeFrom(value: unknown): value is MadeFrom {
  if (!isObject(value)) return false;
  const { children, values = {}, kept = {}, closed = [], removed = [], absent = [], moved = [] } = value;
  return (
    isRecordOf(children, isIdList) &&
    isRecordOf(values, isObject) &&
    isObject(kept) &&
    [closed, removed, absent, moved].every(isIdList)
  );
}

export function withoutMadeFrom<Source extends { madeFrom?: unknown }>(source: Source): Source {
  const { madeFrom, ...rest } = source;
  return isMadeFrom(madeFrom) ? (rest as Source) : source;
}
