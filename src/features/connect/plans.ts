/** Plans the two halves of a transfer. Each plan is a dry run, and gives nothing if the locks refuse it. */

import { defined, isEmpty, sameJson, type Fields } from '../../format/json.js';
import type { Values } from '../../format/layout.js';
import { perform, type Change, type Transaction } from '../../model/change.js';
import { Item, type FormerPlace } from '../../model/item.js';
import { canRemove, isMoveLocked } from '../../model/locks.js';
import type { Place } from '../../model/placement.js';
import { SizeGuard } from '../../model/size-guard.js';
import type { Tree } from '../../model/tree.js';
import { closeToKeep } from '../../model/user-data.js';
import { firstFreeId } from '../../primitives/ids.js';
import { copyOf } from '../duplicate/duplicate.js';
import type { Peer } from './peer.js';

/** A widget as a dashboard would get it. It is not in that dashboard's layout yet. */
export interface Arrival {
  widget: Item;
  values: Values;
  /** Where the user has dropped it. */
  place?: Place;
  /** Where it was, if it is coming back. */
  formerPlace?: FormerPlace;
}

export const canLeave = (widget: Item): boolean =>
  widget.isWidget && widget.isInLayout && !isMoveLocked(widget) && canRemove(widget);

/** Builds the widget for another dashboard, if that can build it. Its content loads only once it has arrived. */
export function arrivalOf(widget: Item, { engine: { tree }, factory, types }: Peer): Arrival | undefined {
  const { id, type } = widget;
  // The first track belongs to the grid that the widget leaves.
  const values: Values = defined({ ...copyOf(widget).values, colstart: undefined });
  if (type && !types.all.has(type)) return undefined;

  // A widget of the markup that comes back gets its own element again, and follows its defaults again.
  const own = tree.get(id);
  if (own?.isWidget && own.view && own.parent === tree.removed && own.type === type)
    return { widget: own, values: withoutDefaults(values, own.view.defaults) };

  const freeId = firstFreeId(id, (id) => !!tree.get(id));
  const copy = new Item('widget', freeId, values);
  return factory.resolve(copy, false) && { widget: copy, values };
}

function withoutDefaults(values: Values, defaults: Values): Values {
  const differing = (fields: object = {}, others: object = {}): Fields =>
    Object.fromEntries(
      Object.entries(fields).filter(([key, value]) => !sameJson(value, Reflect.get(others, key))),
    );
  const settings = differing(values.settings, defaults.settings);
  return defined({
    ...differing(values, defaults),
    settings: isEmpty(settings) ? undefined : settings,
  }) as Values;
}

/** @throws {LayoutError} if the layout would be too large. */
export function planArrival(tree: Tree, arrival: Arrival): Transaction | undefined {
  const { widget: item, values, formerPlace } = arrival;
  const listed = tree.get(item.id);
  const isReopened = listed === item && item.parent === tree.closed && !!formerPlace;
  if (listed && !tree.isGone(listed.parent) && !isReopened) return undefined;
  const place = arrival.place ?? (formerPlace ? undefined : { in: tree.root });
  const change: Change = { type: listed || formerPlace ? 'restore' : 'add', item, place };

  return tree.dryRun((steps) => {
    if (listed && listed !== item) tree.detach(listed);
    tree.assign(item, values);
    if (change.type === 'restore') tree.append(item, tree.closed, formerPlace);
    if (!perform(tree, change, !formerPlace)) return undefined;
    new SizeGuard().check(tree, steps);
    return { change, steps };
  });
}

/** Deletes a widget, or only closes it if it holds user data that is safe nowhere else. */
export function planDeparture(tree: Tree, id: string, keepsUserData: boolean): Transaction | undefined {
  const item = tree.get(id);
  if (!item || (item.isInLayout && !canLeave(item))) return undefined;
  const change: Change = { type: 'remove', item };
  const steps = tree.plan(() => {
    if (item.isInLayout && keepsUserData) closeToKeep(tree, item);
    else if (item.isInLayout) perform(tree, change);
    // Removing a closed widget deletes it.
    if (item.parent === tree.closed && !keepsUserData) perform(tree, change);
  });
  return steps.length ? { change, steps } : undefined;
}
