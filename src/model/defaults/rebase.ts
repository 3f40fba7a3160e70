/** The three-way merge: it applies to a layout what has changed in the defaults since the layout was made. */

import { isEmpty } from '../../format/json.js';
import { patched } from '../patch.js';
import type { Arrangement } from './arrangement.js';
import { joinFirstPages } from './first-page.js';
import { addInMarkupOrder, replacesFallback } from './fallback-column.js';
import type { DefaultsRecord } from './defaults-record.js';
import { CLOSED, REMOVED, ROOT, type Parent } from './order.js';

/**
 * Edits `layout`. Where both the user and the defaults have changed something, the user wins. If the defaults are
 * still those of the record, no item moves. `likelyMoved` are the ids that the user is known to have moved at some time.
 * Returns the widgets that are absent because the defaults no longer have them.
 */
export function rebase(
  layout: Arrangement,
  record: DefaultsRecord,
  defaults: Arrangement,
  likelyMoved: ReadonlySet<string>,
): Set<string> {
  joinFirstPages(layout, record, defaults);
  const movedByUser = layout.movedSince(record, likelyMoved);
  const changedByUser = followValues(layout, record, defaults);
  for (const id of movedByUser) changedByUser.add(id);

  followPlaces(layout, record, defaults, movedByUser);
  const dropped = dropFormerDefaults(layout, record, defaults, changedByUser, movedByUser);
  layout.moveRowsIntoPages(defaults);
  return dropped;
}

/** Gives each item its new defaults, under the user's choices. Returns the ids that have such choices. */
function followValues(layout: Arrangement, record: DefaultsRecord, defaults: Arrangement): Set<string> {
  const changed = new Set<string>();
  for (const [id, entry] of layout.entries) {
    const byDefault = defaults.entries.get(id);
    // Most widgets have no values at all.
    if (isEmpty(entry.values) && isEmpty(byDefault?.values ?? {})) continue;
    const choices = record.choicesIn(id, entry.values);
    if (Object.keys(choices).some((key) => key !== 'type')) changed.add(id);
    // An item that has no defaults at present keeps its old ones, since nothing else would give it a width.
    if (byDefault?.kind === entry.kind && !defaults.absent.has(id))
      entry.values = patched({ type: entry.values.type, ...byDefault.values }, choices);
  }
  return changed;
}

/** Moves what the defaults have moved and the user has not, and adds what is new in them. Containers go first. */
function followPlaces(
  layout: Arrangement,
  record: DefaultsRecord,
  defaults: Arrangement,
  movedByUser: Set<string>,
): void {
  const movedByDefault = defaults.movedSince(record, movedByUser);
  const follows = (id: string): boolean => movedByDefault.has(id) && !movedByUser.has(id);
  const usersFirstPage =
    defaults.firstPage || record.has(layout.firstPage ?? ROOT) ? undefined : layout.firstPage;

  const keepsOwnContainers = replacesFallback(layout, record, defaults);

  /** The layout's counterpart of a parent in the defaults. There is none if the user has removed it. */
  const counterpartOf = (parent: Parent): Parent | undefined => {
    if (parent === ROOT) return usersFirstPage ?? ROOT;
    return layout.kindOf(parent) === defaults.kindOf(parent) ? parent : undefined;
  };

  const fill = (parent: Parent): void => {
    const ids = defaults.childrenOf(parent);
    const target = counterpartOf(parent);
    const isNew = (id: string): boolean => !layout.has(id) || (follows(id) && !layout.entries.has(id));
    const added = new Set(keepsOwnContainers ? [] : ids.filter(isNew));
    const moved = new Set(ids.filter((id) => follows(id) && layout.kindOf(id) === defaults.kindOf(id)));

    if (target !== undefined) {
      // An item that the user has moved is no guide to where its neighbours belong.
      const guides = ids.filter((id) => !movedByUser.has(id));
      layout.placeBesideNeighbors(target, guides, moved);
      layout.placeBesideNeighbors(target, ids, added);
      for (const id of [...moved, ...added]) copyEntry(id, added.has(id));
    } else {
      for (const id of added) addElsewhere(id);
    }
    for (const id of ids) if (defaults.kindOf(id) !== 'widget') fill(id);
  };

  const copyEntry = (id: string, isNew: boolean): void => {
    const entry = defaults.entries.get(id);
    if (entry) layout.entries.set(id, { ...entry, values: layout.entries.get(id)?.values ?? entry.values });
    if (layout.parentOf(id) === CLOSED) layout.absent.delete(id);
    else if (isNew && defaults.absent.has(id)) layout.absent.add(id);
  };

  /** Adds a new widget whose column the user has removed, if it has values to keep. `reconcile` places any other. */
  const addElsewhere = (id: string): void => {
    const entry = defaults.entries.get(id);
    if (entry?.kind !== 'widget' || isEmpty(entry.values)) return;
    layout.place(id, layout.firstColumn ?? CLOSED);
    copyEntry(id, true);
  };

  fill(ROOT);
  if (keepsOwnContainers) addInMarkupOrder(layout, defaults);
  // The other parents are the closed widgets, and the missing columns of absent ones.
  for (const [parent] of defaults.lists)
    if (parent && parent !== REMOVED && !defaults.kindOf(parent)) fill(parent);
  for (const id of defaults.childrenOf(REMOVED)) if (!layout.has(id)) layout.place(id, REMOVED);

  for (const id of layout.absent) {
    const isInDefaults = defaults.kindOf(id) === 'widget' && !defaults.absent.has(id);
    const isBack = isInDefaults && (record.absent.has(id) || !record.has(id));
    if (isBack && layout.kindOf(layout.parentOf(id))) layout.absent.delete(id);
  }
}

/** Takes out what the defaults no longer have, unless the user has changed it. A widget keeps its place, as absent. */
function dropFormerDefaults(
  layout: Arrangement,
  record: DefaultsRecord,
  defaults: Arrangement,
  changedByUser: Set<string>,
  movedByUser: Set<string>,
): Set<string> {
  const dropped = new Set<string>();
  const isUsersPlace = (id: string): boolean => movedByUser.has(id) || !(record.has(id) || defaults.has(id));

  const visit = (parent: Parent): void => {
    const ids = [...layout.childrenOf(parent)];
    // A container's markup may only be late. Dropping it would lose its place among those that the user arranged.
    const hasUsersOrder = ids.some(isUsersPlace);
    for (const id of ids) {
      const isWidget = layout.kindOf(id) === 'widget';
      if (!isWidget) visit(id);
      const isFormerDefault = record.has(id) && (!defaults.entries.has(id) || defaults.absent.has(id));
      if (!isFormerDefault) continue;
      if (changedByUser.has(id)) {
        // A widget with no type is unlikely to be rebuilt. As absent, it does not keep an empty column on the page.
        const hasType = !!layout.entries.get(id)?.values.type;
        if (isWidget && !hasType && parent !== CLOSED) layout.absent.add(id);
        continue;
      }

      const isRemoved = defaults.parentOf(id) === REMOVED;
      const isEmpty = layout
        .childrenOf(id)
        .every((child) => layout.absent.has(child) && !isUsersPlace(child));
      if (isWidget && !isRemoved && parent !== CLOSED) {
        layout.absent.add(id);
        dropped.add(id);
      } else if (isWidget || (isEmpty && (isRemoved || !hasUsersOrder))) {
        layout.delete(id);
        if (isRemoved) layout.place(id, REMOVED);
      }
    }
  };
  visit(ROOT);
  visit(CLOSED);
  return dropped;
}
