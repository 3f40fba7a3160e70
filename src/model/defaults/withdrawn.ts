/**
 * A withdrawn widget is a typed one that the markup declared, and now lacks. A release may have removed it, the user
 * may have lost a role, or it may only be late. Its type could build it, but must not put it back on the page.
 */

import type { Arrangement } from './arrangement.js';
import type { Note } from './note.js';
import { CLOSED, ROOT } from './order.js';

export type IsDeclared = (id: string) => boolean;

/** Returns the withdrawn widgets, and lists the open ones as absent. `defaults` are left out while they are unknown. */
export function findWithdrawn(
  layout: Arrangement,
  note: Note,
  isDeclared: IsDeclared,
  defaults?: Arrangement,
): Set<string> {
  const isWithdrawn = (id: string): boolean => {
    if (isDeclared(id) || note.kept.has(id)) return false;
    // A layout with no note is loaded as it is.
    if (layout.absent.has(id) && note.childrenOf(ROOT).length) return true;
    // A base layout's own widget has its type in the defaults. That of the markup is only in the element.
    const byDefault = defaults?.entries.get(id);
    return byDefault ? !byDefault.values.type : note.has(id) && !note.hasType(id);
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
export function reopenReturned(layout: Arrangement, note: Note, isDeclared: IsDeclared): void {
  const returned = [...note.kept.keys()].filter(isDeclared);
  layout.makeAbsent(returned.filter((id) => note.kept.get(id) === 'open' && layout.parentOf(id) === CLOSED));
  for (const id of returned) note.kept.delete(id);
}
