import { defined, type Fields } from '../../format/json.js';
import type { Layout } from '../../format/layout.js';
import type { MadeFrom } from '../../format/made-from.js';

const ENTRY_LISTS = ['pages', 'rows', 'columns', 'widgets', 'closed', 'absent'];

/** A copy of a layout and its record, in which some items have other ids. */
export function withNewIds(layout: Layout, record: MadeFrom, newIds: Map<string, string>): Layout {
  const rename = (id: string): string => newIds.get(id) ?? id;
  const renameKeys = <T>(byId: Record<string, T>, map = (value: T): T => value): Record<string, T> =>
    Object.fromEntries(Object.entries(byId).map(([id, value]) => [rename(id), map(value)]));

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
    ...record,
    children: renameKeys(record.children, (ids) => ids.map(rename)),
    values: record.values && renameKeys(record.values),
    kept: record.kept && renameKeys(record.kept),
    closed: record.closed?.map(rename),
    removed: record.removed?.map(rename),
    absent: record.absent?.map(rename),
    moved: record.moved?.map(rename),
  });
  return defined({
    ...(renameIn({ ...layout }) as unknown as Layout),
    removed: layout.removed?.map(rename),
    madeFrom,
  });
}
