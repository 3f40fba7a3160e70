import { diffArrays } from 'diff';

/** A diff takes time in the square of its length. Beyond this, all that differs counts as one replacement. */
const MAX_EDIT_LENGTH = 600;

type Equals<Token> = (a: Token, b: Token) => boolean;

/** One side's replacement of the base's tokens from `start` up to `end`. */
interface Hunk<Token> {
  start: number;
  end: number;
  tokens: Token[];
}

/**
 * Applies both sides' edits to `base`, and returns the result in parts. `resolve` decides on a part that they changed
 * differently. It gets an empty `base` where both inserted at one place.
 */
export function mergeSequences<Token>(
  base: Token[],
  loser: Token[],
  winner: Token[],
  equals: Equals<Token>,
  resolve: (base: Token[], loser: Token[], winner: Token[]) => Token[],
): Token[][] {
  const sides = [loser, winner].map((side) => new Set(hunksOf(base, side, equals)));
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

function hunksOf<Token>(base: Token[], side: Token[], equals: Equals<Token>): Hunk<Token>[] {
  const shorter = Math.min(base.length, side.length);
  let prefix = 0;
  while (prefix < shorter && equals(base[prefix], side[prefix])) prefix++;
  let suffix = 0;
  while (prefix + suffix < shorter && equals(base[base.length - suffix - 1], side[side.length - suffix - 1]))
    suffix++;

  const [before, after] = [base, side].map((tokens) => tokens.slice(prefix, tokens.length - suffix));
  const changes = diffArrays(before, after, { comparator: equals, maxEditLength: MAX_EDIT_LENGTH });
  if (!changes) return [{ start: prefix, end: prefix + before.length, tokens: after }];

  const hunks: Hunk<Token>[] = [];
  let position = prefix;
  for (const { added, removed, value } of changes) {
    const start = position;
    if (!added) position += value.length;
    if (!added && !removed) continue;
    if (hunks.at(-1)?.end !== start) hunks.push({ start, end: start, tokens: [] });
    Object.assign(hunks[hunks.length - 1], { end: position }, added && { tokens: value });
  }
  return hunks;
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
