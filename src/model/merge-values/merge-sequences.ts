import { diffArrays } from 'diff';

/** A diff takes time in the square of its length. Beyond this, all that differs counts as one replacement. */
const MAX_EDIT_LENGTH = 600;

export interface Rules<Token> {
  equals(a: Token, b: Token): boolean;
  /** Whether a token, such as a space, is too common to show which parts of two versions correspond. */
  isFiller?(token: Token): boolean;
  /** Decides on a part that the sides changed differently. `base` is empty where both inserted at one place. */
  resolve(base: Token[], loser: Token[], winner: Token[]): Token[];
}

/** One side's replacement of the base's tokens from `start` up to `end`. */
interface Hunk<Token> {
  start: number;
  end: number;
  tokens: Token[];
}

/** Applies both sides' edits to `base`, and returns the result in parts. */
export function mergeSequences<Token>(
  base: Token[],
  loser: Token[],
  winner: Token[],
  rules: Rules<Token>,
): Token[][] {
  const { equals, resolve } = rules;
  const sides = [loser, winner].map((side) => new Set(hunksOf(base, side, rules)));
  const hunks = sides.flatMap((side) => [...side]).sort((a, b) => a.start - b.start || a.end - b.end);
  const parts: Token[][] = [];
  let done = 0;

  for (const { start, end, members } of overlapping(hunks)) {
    const [lost, won] = sides.map((side) => {
      const own = members.filter((hunk) => side.has(hunk));
      return own.length ? applied(base, start, end, own) : undefined;
    });
    const differ = lost && won && !(lost.length === won.length && lost.every((a, at) => equals(a, won[at])));
    parts.push(
      base.slice(done, start),
      differ ? resolve(base.slice(start, end), lost, won) : (won ?? lost ?? []),
    );
    done = end;
  }
  return [...parts, base.slice(done)];
}

/** What differs between each pair of corresponding tokens and the next. */
function hunksOf<Token>(base: Token[], side: Token[], rules: Rules<Token>): Hunk<Token>[] {
  const hunks: Hunk<Token>[] = [];
  let [start, sideStart] = [0, 0];
  for (const pair of [...correspondingIndexes(base, side, rules), [base.length, side.length]]) {
    let [end, sideEnd] = pair;
    const bothRemain = (): boolean => start < end && sideStart < sideEnd;
    while (bothRemain() && rules.equals(base[start], side[sideStart]))
      [start, sideStart] = [start + 1, sideStart + 1];
    while (bothRemain() && rules.equals(base[end - 1], side[sideEnd - 1]))
      [end, sideEnd] = [end - 1, sideEnd - 1];
    if (start < end || sideStart < sideEnd)
      hunks.push({ start, end, tokens: side.slice(sideStart, sideEnd) });
    [start, sideStart] = [pair[0] + 1, pair[1] + 1];
  }
  return hunks;
}

function correspondingIndexes<Token>(
  base: Token[],
  side: Token[],
  { equals, isFiller }: Rules<Token>,
): number[][] {
  const [inBase, inSide] = [base, side].map((tokens) =>
    [...tokens.keys()].filter((at) => !isFiller?.(tokens[at])),
  );
  const changes = diffArrays(inBase, inSide, {
    comparator: (baseIndex, sideIndex) => equals(base[baseIndex], side[sideIndex]),
    maxEditLength: MAX_EDIT_LENGTH,
  });
  const pairs: number[][] = [];
  let [baseCount, sideCount] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    for (let at = 0; !added && !removed && at < count; at++)
      pairs.push([inBase[baseCount + at], inSide[sideCount + at]]);
    if (!added) baseCount += count;
    if (!removed) sideCount += count;
  }
  return pairs;
}

/** Groups sorted hunks that change the same tokens, or insert at the same place. Those that only touch stay apart. */
function overlapping<Token>(hunks: Hunk<Token>[]): { start: number; end: number; members: Hunk<Token>[] }[] {
  const groups: ReturnType<typeof overlapping<Token>> = [];
  for (const hunk of hunks) {
    const last = groups.at(-1);
    if (last && (hunk.start < last.end || hunk.end === last.start)) {
      last.end = Math.max(last.end, hunk.end);
      last.members.push(hunk);
    } else {
      groups.push({ start: hunk.start, end: hunk.end, members: [hunk] });
    }
  }
  return groups;
}

/** The base from `start` up to `end`, with one side's hunks applied. */
const applied = <Token>(base: Token[], start: number, end: number, hunks: Hunk<Token>[]): Token[] =>
  hunks
    .flatMap((hunk, index) => [...base.slice(hunks[index - 1]?.end ?? start, hunk.start), ...hunk.tokens])
    .concat(base.slice(hunks[hunks.length - 1].end, end));
