/** A stored layout's `revision` is its store's own note. The dashboard never sees it. */

import type { Layout } from '../layout/format.js';
import { isObject } from '../layout/json.js';

/** A reset is stored as it is, with no revision. */
export const isResetLayout = (layout: Layout): boolean =>
  Object.keys(layout).length === 2 && layout.rows?.length === 0;

/** Gives neither part if the text has no revision. */
export function splitRevision(text: string | null): { revision?: Record<string, unknown>; layout?: object } {
  try {
    const { revision, ...layout } = JSON.parse(text!) as Record<string, unknown>;
    return isObject(revision) ? { revision, layout } : {};
  } catch {
    return {};
  }
}
