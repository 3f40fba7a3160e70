/** What a stored layout keeps under `sync`: whose it is, and which changes it has. It is split off before a merge. */

import { isObject } from './json.js';
import type { Layout } from './layout.js';

/** For each recent visit that changed the layout, the number of its last change that the layout has. */
export type Writes = Record<string, number>;

export interface SyncRecord {
  /** A random id that the layout gets at its first write, and keeps through a reset. */
  owner: string;
  writes?: Writes;
}

function isSyncRecord(value: unknown): value is SyncRecord {
  if (!isObject(value)) return false;
  const { owner, writes = {}, ...others } = value;
  const hasWrites = isObject(writes) && Object.values(writes).every(Number.isInteger);
  return (
    typeof owner === 'string' && /^[a-z0-9]{16}$/.test(owner) && hasWrites && !Object.keys(others).length
  );
}

/** An older layout may use the key for something else. Such a value stays in the layout. */
export function splitSync(stored: Layout): { layout: Layout; sync?: SyncRecord } {
  const { sync, ...layout } = stored;
  return isSyncRecord(sync) ? { layout, sync } : { layout: stored };
}
