import { defined, type Fields } from '../../format/json.js';
import type { Layout } from '../../format/layout.js';
import type { MadeFrom } from '../../format/made-from.js';

const ENTRY_LISTS = ['pages', 'rows', 'columns', 'widgets', 'closed', 'absent'];

/** A copy of a layout and its note, in which some items have other ids. */
export function withNewIds(layout: Layout, note: MadeFrom, newIds: Map<string, string>): Layout {
  const rename = (id: string): string => newIds.get(id) ?? id;
  const renameKeys = <T>(record: Record<string, T>, map = (value: T): T => value): Record<string, T> =>
    Object.fromEntries(Object.entries(record).map(([id, value]) => [rename(id), map(value)]));

  const renameIn = (entry: Fields): Fields => {
    const copy = { ...entry };
    for (const key of ['id', 'column', 'activePage'])
      if (typeof copy[key] === 'string') copy[key] = rename(copy[key]);
    // A key that the format does not give this kind of entry may hold anything.
    for (const key of ENTRY_LISTS)
      if (Array.isArray(copy[key]))
        copy[key] = copy[key].map((child) => (child?.id ? renameIn(child) : child));
    return copy;
  };

  const madeFrom: MadeFrom = defined({
    ...note,
    children: renameKeys(note.children, (ids) => ids.map(rename)),
    values: note.values && renameKeys(note.values),
    kept: note.kept && renameKeys(note.kept),
    closed: note.closed?.map(rename),
    removed: note.removed?.map(rename),
    absent: note.absent?.map(rename),
    moved: note.moved?.map(rename),
  });
  return defined({
    ...(renameIn({ ...layout }) as unknown as Layout),
    removed: layout.removed?.map(rename),
    madeFrom,
  });
}
