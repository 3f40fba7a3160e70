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
  const { equals } = rules;
  const hunks: Hunk<Token>[] = [];
  let start = 0;
  let sideStart = 0;

  function compareUpTo(baseIndex: number, sideIndex: number): void {
    const shorter = Math.min(baseIndex - start, sideIndex - sideStart);
    let head = 0;
    let tail = 0;
    while (head < shorter && equals(base[start + head], side[sideStart + head])) head++;
    while (head + tail < shorter && equals(base[baseIndex - tail - 1], side[sideIndex - tail - 1])) tail++;
    if (head + tail < Math.max(baseIndex - start, sideIndex - sideStart)) {
      const tokens = side.slice(sideStart + head, sideIndex - tail);
      hunks.push({ start: start + head, end: baseIndex - tail, tokens });
    }
    start = baseIndex + 1;
    sideStart = sideIndex + 1;
  }

  forEachCorresponding(base, side, rules, compareUpTo);
  compareUpTo(base.length, side.length);
  return hunks;
}

/** A long text has tens of thousands of such pairs, so they are visited, and not collected. */
function forEachCorresponding<Token>(
  base: Token[],
  side: Token[],
  { equals, isFiller }: Rules<Token>,
  visit: (baseIndex: number, sideIndex: number) => void,
): void {
  const [inBase, inSide] = [base, side].map((tokens) =>
    tokens.map((_, at) => at).filter((at) => !isFiller?.(tokens[at])),
  );
  const changes = diffArrays(inBase, inSide, {
    comparator: (baseIndex, sideIndex) => equals(base[baseIndex], side[sideIndex]),
    maxEditLength: MAX_EDIT_LENGTH,
  });
  let [baseCount, sideCount] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    for (let at = 0; !added && !removed && at < count; at++)
      visit(inBase[baseCount + at], inSide[sideCount + at]);
    if (!added) baseCount += count;
    if (!removed) sideCount += count;
  }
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
    .flatMap((hunk, index) => base.slice(hunks[index - 1]?.end ?? start, hunk.start).concat(hunk.tokens))
    .concat(base.slice(hunks[hunks.length - 1].end, end));
