import type { Engine } from '../../engine/engine.js';
import { emptyLayout, isEmptyLayout } from '../../format/layout.js';
import { parseLayout } from '../../format/parse.js';
import type { Transaction } from '../../model/change.js';
import { withFewestMoves } from '../../model/fewest-moves.js';
import { toJSON } from '../../model/serialize.js';
import { replayEntries, type LogEntry } from '../../stores/change-log.js';
import type { Ownership } from '../../stores/ownership.js';
import { entriesFromJson } from '../../stores/waiting/entry-json.js';
import type { KeptDraft } from './kept-drafts.js';

/** Whether a kept draft was made to the layout that shows, or nothing if only the user can tell. */
export function belongsTo(ownership: Ownership | undefined, kept: KeptDraft): boolean | undefined {
  const { owner, writes, stored } = ownership?.layout ?? {};
  if (ownership?.store?.isInBrowser || writes?.[kept.writer] || (owner && owner === kept.owner)) return true;
  if (owner && kept.declinedBy?.includes(owner)) return false;
  // A store may drop the record that names the owner.
  const hasLostOwner = !owner && stored && !isEmptyLayout(stored);
  return !kept.owner || hasLostOwner ? undefined : false;
}

/** The entries that the store lacks. They are untrusted input, so it throws unless they give a valid layout. */
export function unsavedEntries(
  { tree }: Engine,
  ownership: Ownership | undefined,
  kept: KeptDraft,
): LogEntry[] {
  const saved = ownership?.layout.writes?.[kept.writer] ?? 0;
  const entries = entriesFromJson(tree, kept.writer, kept.entries).filter(({ position }) => position > saved);
  tree.dryRun(() => {
    replayEntries(tree, entries);
    parseLayout(toJSON(tree));
  });
  return entries;
}

/** Shows entries on top of the layout, as one load. Unless a listener cancels that, it calls `onShown` first of all. */
export function showEntries(
  engine: Engine,
  entries: LogEntry[],
  onShown: (shown: Transaction) => void,
): void {
  const { tree } = engine;
  let shown: Transaction = { change: { type: 'load', item: tree.root, layout: emptyLayout() }, steps: [] };
  const stop = engine.changing.listen(({ transaction }) => {
    if (transaction.change === shown.change) shown = transaction;
  });
  const arrange = (): void => withFewestMoves(tree, () => replayEntries(tree, entries));
  engine.applyFromStore(shown.change, arrange, () => {
    engine.unchangedLayout = undefined;
    onShown(shown);
  });
  stop();
}
