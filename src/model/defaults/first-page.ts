/**
 * Adding a page to a dashboard that has none also creates a first page for its rows. The merge must not take that
 * for a choice of the user's, or for a move of the rows.
 */

import type { Arrangement } from './arrangement.js';
import type { DefaultsRecord } from './defaults-record.js';
import { ROOT } from './order.js';

/** The first page always gets this id, so that two tabs, or a user and an administrator, create the same page. */
export const FIRST_PAGE_ID = 'first-page';

/** If the user and the defaults have both gained pages since the record, makes their two first pages one. */
export function joinFirstPages(layout: Arrangement, record: DefaultsRecord, defaults: Arrangement): void {
  const rows = [...record.childrenOf(ROOT)];
  const firstPageOf = (arrangement: Arrangement): string | undefined =>
    [FIRST_PAGE_ID, ...rows.map((row) => arrangement.parentOf(row))].find(
      (id): id is string => arrangement.kindOf(id) === 'page' && !record.has(id as string),
    );
  const [ours, theirs] = [layout, defaults].map(firstPageOf);
  if (!ours || !theirs || (ours !== theirs && layout.has(theirs))) return;

  if (ours !== theirs) layout.renamePage(ours, theirs);
  for (const row of rows)
    if ((layout.kindOf(row) ?? defaults.kindOf(row)) === 'row') record.place(row, theirs);
  record.place(theirs, ROOT);
}
