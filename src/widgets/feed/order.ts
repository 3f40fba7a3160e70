/** Decides which entries of a feed are shown first. */

type DateOf<Entry> = (entry: Entry) => Date | undefined;

/** Entries with no date come last. Those with the same date keep their order. */
export function newestFirst<Entry>(entries: Entry[], dateOf: DateOf<Entry>): Entry[] {
  return entries
    .map((entry) => ({ entry, time: dateOf(entry)?.getTime() ?? 0 }))
    .sort((a, b) => b.time - a.time)
    .map(({ entry }) => entry);
}

/** Keeps an order that may be an editor's choice, but not one that runs from old to new, which hides what is new. */
export function unlessOldestFirst<Entry>(entries: Entry[], dateOf: DateOf<Entry>): Entry[] {
  let first: number | undefined;
  let latest = 0;
  for (const entry of entries) {
    const time = dateOf(entry)?.getTime() ?? latest;
    if (time < latest) return entries;
    first ||= time;
    latest = time;
  }
  return first === latest ? entries : newestFirst(entries.toReversed(), dateOf);
}
