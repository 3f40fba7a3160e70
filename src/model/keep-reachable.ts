/** New defaults may close a widget, withdraw it, or give its id to another type. What the user wrote stays in reach. */

import { defined, isEmpty } from '../format/json.js';
import type { Layout, WidgetEntry } from '../format/layout.js';
import { isMadeFrom } from '../format/made-from.js';
import { DefaultsRecord } from './defaults/defaults-record.js';
import { Item } from './item.js';
import type { Tree } from './tree.js';
import { closeCopy, closeToKeep, userDataOf } from './user-data.js';

/** Call once the tree has been arranged as `saved` says, before `reconcile`. */
export function keepUserDataReachable(tree: Tree, saved: Layout, withdrawn?: ReadonlySet<string>): void {
  const wasClosed = new Set(saved.closed?.map(({ id }) => id));
  const kept: [string, 'open' | 'closed'][] = [];
  let record: DefaultsRecord | undefined;

  for (const { id, type, ...values } of widgetsIn(saved)) {
    const item = tree.get(id);
    if (!type || !values.settings || !item) continue;
    const isReplaced = item.isWidget ? item.type !== type : withdrawn?.has(id);
    const isHidden = item.isUnresolved && withdrawn?.has(id);
    const isNewlyClosed = item.parent === tree.closed && !wasClosed.has(id);
    if (!isReplaced && !isHidden && !isNewlyClosed) continue;

    record ??= DefaultsRecord.parse(saved.madeFrom);
    const former = new Item('widget', id, { ...record.choicesIn(id, values), type });
    if (isEmpty(userDataOf(tree, former))) continue;

    const place = { parentId: item.formerPlace?.parentId, index: item.formerPlace?.index };
    if (isReplaced) {
      const { heading, color, settings } = values;
      closeCopy(tree, former, defined({ heading, color, settings }), {}, 'vanishing');
    } else if (isHidden) {
      kept.push([id, item.parent === tree.closed ? 'closed' : 'open']);
      // Reverting a dry run does not take an element away from its item, so the element goes to a new item.
      const rebuilt = new Item('widget', id, item.values);
      rebuilt.view = tree.host.resolve(rebuilt, false);
      if (wasClosed.has(id)) tree.place(rebuilt, tree.closed, item, place);
      else closeToKeep(tree, rebuilt, place);
      tree.detach(item);
    } else {
      // The new defaults have closed the widget. Closing it again with `closeToKeep` gives the user a notice.
      tree.detach(item);
      closeToKeep(tree, item, place);
    }
  }

  const { madeFrom } = tree.root.values;
  if (kept.length && isMadeFrom(madeFrom))
    tree.patch(tree.root, {
      madeFrom: { ...madeFrom, kept: { ...madeFrom.kept, ...Object.fromEntries(kept) } },
    });
}

function widgetsIn({
  pages,
  rows = pages?.flatMap(({ rows }) => rows),
  closed = [],
  absent = [],
}: Layout): WidgetEntry[] {
  const columns = rows?.flatMap(({ columns }) => columns) ?? [];
  return [...columns.flatMap(({ widgets }) => widgets), ...closed, ...absent];
}
