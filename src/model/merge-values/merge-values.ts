/** The three-way merge of user data: objects by key, lists by item and text by word. */

import { isObject, own, sameJson, type Fields } from '../../format/json.js';
import type { Merged } from '../tree.js';
import { mergeSequences } from './merge-sequences.js';
import { mergeText } from './merge-text.js';

/** Applies to `base` the edits of both sides. Where they changed the same part, `winner`'s version stays. */
export function mergeValues(base: unknown, loser: unknown, winner: unknown): Merged {
  if (sameJson(base, winner)) return { value: loser, hasConflict: false };
  if (sameJson(base, loser) || sameJson(loser, winner)) return { value: winner, hasConflict: false };

  // A missing value counts as an empty one.
  const allAre = (test: (value: unknown) => boolean): boolean =>
    [base, loser, winner].every((value) => value == null || test(value));
  const orEmpty = <Value>(empty: Value): [Value, Value, Value] =>
    [base ?? empty, loser ?? empty, winner ?? empty] as [Value, Value, Value];

  if (allAre((value) => typeof value === 'string')) return mergeText(...orEmpty(''));
  if (allAre(Array.isArray)) return mergeLists(...orEmpty<unknown[]>([]));
  if (allAre(isObject)) return mergeObjects(...orEmpty<Fields>({}));
  return { value: winner, hasConflict: true };
}

function mergeObjects(base: Fields, loser: Fields, winner: Fields): Merged {
  const members = Object.keys({ ...loser, ...winner }).map(
    (key) => [key, mergeValues(own(base, key), own(loser, key), own(winner, key))] as const,
  );
  return {
    value: Object.fromEntries(
      members.flatMap(([key, { value }]) => (value === undefined ? [] : [[key, value]])),
    ),
    hasConflict: members.some(([, { hasConflict }]) => hasConflict),
  };
}

function mergeLists(base: unknown[], loser: unknown[], winner: unknown[]): Merged {
  let hasConflict = false;
  const resolve = (base: unknown[], loser: unknown[], winner: unknown[]): unknown[] => {
    if (!base.length) return [...loser, ...winner];
    if (![loser, winner].every(({ length }) => length >= base.length)) {
      hasConflict = true;
      return winner;
    }
    // Both have edited these items in place, and may have inserted others after them.
    const edited = base.map((item, index) => mergeItems(item, loser[index], winner[index]));
    hasConflict ||= edited.some((item) => item.hasConflict);
    return [...edited.map(({ value }) => value), ...loser.slice(base.length), ...winner.slice(base.length)];
  };
  const parts = mergeSequences(base, loser, winner, { equals: sameJson, resolve });
  return { value: withoutRepeats(parts.flat(), [loser, winner]), hasConflict };
}

/** An item that has nothing in common with the one that stood in its place is another item, and no edit of that. */
function mergeItems(base: unknown, loser: unknown, winner: unknown): Merged {
  const isEdit = (item: unknown): boolean =>
    isObject(base) && isObject(item) && Object.keys(base).some((key) => sameJson(base[key], own(item, key)));
  const isTrivial = sameJson(base, loser) || sameJson(base, winner) || sameJson(loser, winner);
  return isTrivial || (isEdit(loser) && isEdit(winner))
    ? mergeValues(base, loser, winner)
    : { value: winner, hasConflict: true };
}

/** An item that both sides moved or added is kept only as often as one of them has it. */
function withoutRepeats(items: unknown[], sides: unknown[][]): unknown[] {
  const [first, second] = sides.map((side) => {
    const counts = new Map<string, number>();
    for (const item of side) count(counts, JSON.stringify(item));
    return counts;
  });
  const seen = new Map<string, number>();
  return items.filter((item) => {
    const key = JSON.stringify(item);
    // Equal numbers or words, as in a list of readings, are no sign of the same item.
    return !isObject(item) || count(seen, key) <= Math.max(first.get(key) ?? 1, second.get(key) ?? 1);
  });
}

function count(counts: Map<string, number>, key: string): number {
  const total = (counts.get(key) ?? 0) + 1;
  counts.set(key, total);
  return total;
}
