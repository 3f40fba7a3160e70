/** Matches a saved layout's items that have no id to the items that the markup has now. */

import { KINDS } from '../../format/kinds.js';
import { partOf, type Part, type Traits } from './traits.js';

export interface Candidate {
  kind: string;
  traits: Traits;
  /** The generated id. An element that is not bound yet has none. */
  id?: string;
}

const agree = (a: Candidate, b: Candidate, part: Part): boolean =>
  partOf(a.traits, part) === partOf(b.traits, part);

/** Whether two items that have the same position are the same, when nothing else tells. */
export const areAlike = (a: Candidate, b: Candidate): boolean =>
  agree(a, b, 'words') && (a.kind !== 'widget' || agree(a, b, 'shape'));

/** Both lists are in the markup's order. An item that cannot be recognised has no match, and so gets no state. */
export function match<Current extends Candidate>(
  saved: Candidate[],
  current: Current[],
): Map<Candidate, Current> {
  const ofKind = <T extends Candidate>(all: T[], kind: string): T[] => all.filter((one) => one.kind === kind);
  return new Map(
    KINDS.flatMap((kind) => [...matchKind(ofKind(saved, kind), ofKind(current, kind), kind === 'widget')]),
  );
}

/** Goes from the strongest evidence to the weakest. */
function matchKind<Current extends Candidate>(
  saved: Candidate[],
  current: Current[],
  areWidgets: boolean,
): Map<Candidate, Current> {
  const matches = new Map<Candidate, Current>();
  const free = new Set(current);
  const pair = (old: Candidate, now: Current | undefined): void => {
    if (now && !matches.has(old) && free.delete(now)) matches.set(old, now);
  };
  const byId = new Map(current.map((now) => [now.id, now]));
  const pairById = (test: (old: Candidate, now: Current) => boolean): void => {
    for (const old of saved) {
      const now = byId.get(old.id);
      if (now && test(old, now)) pair(old, now);
    }
  };
  const pairByUnique = (part: Part, needsSameShape = false): void => {
    const keyOf = ({ traits }: Candidate): string => partOf(traits, part);
    const groups = groupBy(current, keyOf);
    for (const [key, [old, ...others]] of groupBy(saved, keyOf)) {
      const [now, ...rivals] = groups.get(key) ?? [];
      const isUnique = key && now && !others.length && !rivals.length;
      if (isUnique && (!needsSameShape || agree(old, now, 'shape'))) pair(old, now);
    }
  };

  const identical = groupBy(current, ({ traits }) => traits);
  for (const old of saved) pair(old, identical.get(old.traits)?.shift());
  if (matches.size === saved.length || !free.size) return matches;

  pairByUnique('name');
  pairByUnique('words');
  // A container that has lost or gained a widget at one end is still the same.
  if (!areWidgets) pairById((old, now) => agree(old, now, 'source') || agree(old, now, 'content'));
  pairByUnique('source', true);
  pairByUnique('content', true);

  // A translation changes the words of most items, and neither their number nor their order.
  const [unmatched, unclaimed] = [saved.filter((old) => !matches.has(old)), [...free]];
  const haveMostChanged = unmatched.length > Math.max(1, saved.length / 2);
  if (unmatched.length === unclaimed.length) {
    unmatched.forEach((old, index) => {
      const now = unclaimed[index];
      const isTranslated = haveMostChanged || !agree(old, now, 'language');
      if (isTranslated && agree(old, now, 'shape')) pair(old, now);
    });
  }
  pairById(areAlike);
  return matches;
}

/** Not `Map.groupBy`, which is newer than the oldest browsers that the toolkit runs in. */
function groupBy<T>(members: T[], keyOf: (member: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const member of members) {
    const key = keyOf(member);
    const group = groups.get(key) ?? [];
    group.push(member);
    groups.set(key, group);
  }
  return groups;
}
