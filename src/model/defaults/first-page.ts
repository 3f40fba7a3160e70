/** The first extra page puts a dashboard's rows on a page of their own. Nobody chose that page, or moved those rows. */

import type { Arrangement } from './arrangement.js';
import type { Note } from './note.js';
import { ROOT } from './order.js';

/** That page has the same id wherever it is made, so that two tabs, or a user and an administrator, make only one. */
export const FIRST_PAGE_ID = 'first-page';

/** If the user and the defaults have both gained pages since the note, makes their two first pages one. */
export function joinFirstPages(layout: Arrangement, note: Note, defaults: Arrangement): void {
  const rows = [...note.childrenOf(ROOT)];
  const firstPageOf = (arrangement: Arrangement): string | undefined =>
    [FIRST_PAGE_ID, ...rows.map((row) => arrangement.parentOf(row))].find(
      (id): id is string => arrangement.kindOf(id) === 'page' && !note.has(id as string),
    );
  const [ours, theirs] = [layout, defaults].map(firstPageOf);
  if (!ours || !theirs || (ours !== theirs && layout.has(theirs))) return;

  if (ours !== theirs) layout.renamePage(ours, theirs);
  for (const row of rows) if ((layout.kindOf(row) ?? defaults.kindOf(row)) === 'row') note.place(row, theirs);
  note.place(theirs, ROOT);
}
