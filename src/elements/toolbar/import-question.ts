/** The question that comes before an import, which says what the file would change. */

import type { Question } from '../../features/confirm/confirm.js';
import { sameJson, type Fields } from '../../format/json.js';
import { childKindOf, listKeyOf, type Kind } from '../../format/kinds.js';
import type { Layout, Values } from '../../format/layout.js';
import { bindingOf, viewOf } from '../../markup/binding.js';
import type { Tree } from '../../model/tree.js';
import { required } from '../../primitives/required.js';
import { hasUserData } from '../dashboard-control/user-data.js';
import type { WiDashboard } from '../dashboard/dashboard.js';

const MAX_NAMES = 8;

/** An item that a layout shows. */
interface Entry {
  id: string;
  kind: Kind;
  parentId?: string;
  values: Values;
}

export function importQuestion(dashboard: WiDashboard, fileName: string, layout: Layout): Question {
  const { messages } = dashboard;
  const current = dashboard.toJSON();
  const { tree } = required(bindingOf(dashboard)?.owner, 'dashboard');
  const { added, removed, changed } = compare(tree, current, layout);
  const list = (message: (names: string[]) => string, entries: Entry[]): string[] => {
    // Rows and columns have no names that would tell the user anything.
    const named = entries.filter(({ kind }) => kind === 'widget' || kind === 'page');
    const names = named.slice(0, MAX_NAMES).map((entry) => nameOf(dashboard, tree, entry));
    return named.length ? [message(named.length > MAX_NAMES ? [...names, '…'] : names)] : [];
  };

  return {
    title: messages.confirmImport(fileName),
    detail: [
      sharesAnItem(current, layout) ? messages.importExplained : messages.importFromElsewhere,
      ...list(messages.importAdds, added),
      ...list(messages.importRemoves, removed),
      ...list(messages.importChanges, changed),
      ...(hasUserData(dashboard) ? [messages.userDataStays] : []),
    ],
    yes: messages.importLayout,
    no: messages.cancel,
  };
}

function entriesOf(layout: Layout): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const addAll = (kind: Kind, list: unknown, parentId?: string): void => {
    const childKind = childKindOf(kind);
    const listKey = childKind ? listKeyOf(childKind) : 'id';
    for (const fields of list as (Fields & { id: string })[]) {
      const { id, [listKey]: children, ...values } = fields;
      entries.set(id, { id, kind, parentId, values });
      if (childKind) addAll(childKind, children, id);
    }
  };
  addAll(layout.pages ? 'page' : 'row', layout.pages ?? layout.rows);
  return entries;
}

/** Only widgets count, if there are any. Rows and columns get ids such as `row-1` in every dashboard. */
function sharesAnItem(current: Layout, layout: Layout): boolean {
  const [ours, theirs] = [current, layout].map((each) => {
    const shown = [...entriesOf(each).values()];
    const widgets = [...shown.filter(({ kind }) => kind === 'widget'), ...(each.closed ?? [])];
    return {
      all: shown.map(({ id }) => id),
      widgets: [...widgets.map(({ id }) => id), ...(each.removed ?? [])],
    };
  });
  const key = ours.widgets.length && theirs.widgets.length ? 'widgets' : 'all';
  const ids = new Set(ours[key]);
  return theirs[key].some((id) => ids.has(id));
}

function compare(
  tree: Tree,
  current: Layout,
  layout: Layout,
): Record<'added' | 'removed' | 'changed', Entry[]> {
  const [before, after] = [current, layout].map(entriesOf);
  const closedIds = new Set([...(layout.closed ?? []).map(({ id }) => id), ...(layout.removed ?? [])]);
  const isDefault = (id: string): boolean => {
    const item = tree.get(id);
    return !!item && (!!item.declaredParent || tree.defaults.parentInBase(item) !== undefined);
  };
  // A default that the file does not mention is shown, even if it is closed now.
  const isShownAfter = (id: string): boolean => after.has(id) || (isDefault(id) && !closedIds.has(id));
  const canShow = ({ id, kind, values }: Entry): boolean =>
    kind !== 'widget' || !!values.type || isDefault(id);
  const reopened = (current.closed ?? [])
    .filter(({ id }) => !after.has(id) && isShownAfter(id))
    .map(({ id, ...values }): Entry => ({ id, kind: 'widget', values }));

  const [placesBefore, placesAfter] = [placesOf(before, after), placesOf(after, before)];
  const isChanged = ({ id, values }: Entry): boolean =>
    after.has(id) && !sameJson([values, placesBefore.get(id)], [after.get(id)?.values, placesAfter.get(id)]);
  return {
    added: [...[...after.values()].filter((entry) => !before.has(entry.id) && canShow(entry)), ...reopened],
    removed: [...before.values()].filter(({ id }) => !isShownAfter(id)),
    changed: [...before.values()].filter(isChanged),
  };
}

/** Each item's parent and position. Only siblings that have that parent in `others` too are counted. */
function placesOf(entries: Map<string, Entry>, others: Map<string, Entry>): Map<string, unknown> {
  const places = new Map<string, unknown>();
  const counts = new Map<string | undefined, number>();
  for (const { id, parentId } of entries.values()) {
    const position = counts.get(parentId) ?? 0;
    places.set(id, [parentId, position]);
    if (others.has(id) && others.get(id)?.parentId === parentId) counts.set(parentId, position + 1);
  }
  return places;
}

function nameOf({ messages, widgetTypes }: WiDashboard, tree: Tree, { id, kind, values }: Entry): string {
  const defaults = viewOf(tree.get(id))?.defaults;
  if (kind === 'page') return values.label || defaults?.label || messages.unnamedPage;
  const type = values.type ?? defaults?.type;
  const label = widgetTypes.find((info) => info.type === type)?.label;
  return values.heading || defaults?.heading || label || messages.widget;
}
