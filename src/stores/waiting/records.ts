/** Keeps JSON records in `localStorage`, for at most 7 days. */

import { isObject, type Fields } from '../../format/json.js';
import { waitingKeys } from './keys.js';

const MAX_AGE_MS = 7 * 24 * 60 * 60 * 1000;

/** The records that did not fit in a full or blocked storage. They last as long as the page. */
const inMemory = new Map<string, string>();

export function writeRecord(key: string, record: Fields): void {
  const text = JSON.stringify({ time: Date.now(), ...record });
  try {
    localStorage.setItem(key, text);
    inMemory.delete(key);
  } catch {
    inMemory.set(key, text);
  }
}

export function removeRecord(key: string): void {
  inMemory.delete(key);
  if (waitingKeys().includes(key)) localStorage.removeItem(key);
}

/** All records, oldest first, whatever their dashboard. It removes those that have expired or are not JSON. */
export function readRecords(): [key: string, record: Fields & { time: number }][] {
  return [...new Set([...waitingKeys(), ...inMemory.keys()])]
    .flatMap((key): ReturnType<typeof readRecords> => {
      const record = parse(inMemory.get(key) ?? localStorage.getItem(key));
      // A record of an earlier release has no time, so its 7 days start now.
      if (record && !record.time) writeRecord(key, record);
      const time = Number(record?.time ?? Date.now());
      if (record && Date.now() - time < MAX_AGE_MS) return [[key, { ...record, time }]];
      removeRecord(key);
      return [];
    })
    .sort(([, a], [, b]) => a.time - b.time);
}

function parse(text: string | null): Fields | undefined {
  try {
    const record: unknown = JSON.parse(text ?? '');
    return isObject(record) ? record : undefined;
  } catch {
    return undefined;
  }
}
