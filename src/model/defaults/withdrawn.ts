/**
 * A withdrawn widget is a typed one that the markup declared, and now lacks. A release may have removed it, the user
 * may have lost a role, or it may only be late. Its type could build it, but must not put it back on the page.
 */

import type { Arrangement } from './arrangement.js';
import type { DefaultsRecord } from './defaults-record.js';
import { CLOSED, ROOT } from './order.js';

export type IsDeclared = (id: string) => boolean;

/** Returns the withdrawn widgets, and lists the open ones as absent. `defaults` are left out while they are unknown. */
export function findWithdrawn(
  layout: Arrangement,
  record: DefaultsRecord,
  isDeclared: IsDeclared,
  defaults?: Arrangement,
): Set<string> {
  const isWithdrawn = (id: string): boolean => {
    if (isDeclared(id) || record.kept.has(id)) return false;
    // A layout with no record is loaded as it is.
    if (layout.absent.has(id) && record.childrenOf(ROOT).length) return true;
    // The defaults have a type only for a widget that the base layout added. The markup's types are in its elements.
    const byDefault = defaults?.entries.get(id);
    return byDefault ? !byDefault.values.type : record.has(id) && !record.hasType(id);
  };
  const withdrawn = new Set<string>();
  for (const [id, { kind, values }] of layout.entries) {
    if (kind !== 'widget' || !values.type || !isWithdrawn(id)) continue;
    withdrawn.add(id);
    if (layout.parentOf(id) !== CLOSED) layout.absent.add(id);
  }
  return withdrawn;
}

/** Reopens the widgets that were closed to keep their user data, if the markup has them again. */
export function reopenReturned(layout: Arrangement, record: DefaultsRecord, isDeclared: IsDeclared): void {
  const returned = [...record.kept.keys()].filter(isDeclared);
  layout.makeAbsent(
    returned.filter((id) => record.kept.get(id) === 'open' && layout.parentOf(id) === CLOSED),
  );
  for (const id of returned) record.kept.delete(id);
}
