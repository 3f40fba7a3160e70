import type { Merged } from '../tree.js';
import { mergeSequences } from './merge-sequences.js';

/** The scripts that put no spaces between words. Each of their characters counts as a word. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;

/** A word reaches up to the next space, so that two edits of one web address conflict, and never make a third. */
const WORD_PART = String.raw`[^\s${UNSPACED}]`;
const TOKEN = new RegExp(String.raw`${WORD_PART}+|\s|.\p{M}*`, 'gu');
const JOINED_WORDS = new RegExp(`^${WORD_PART}{2}$`, 'u');

const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];

const isSpace = (token: string | undefined): boolean => !token?.trim();

export function mergeText(base: string, loser: string, winner: string): Merged {
  let hasConflict = false;
  const parts = mergeSequences(tokensOf(base), tokensOf(loser), tokensOf(winner), {
    equals: Object.is,
    isFiller: isSpace,
    resolve(base, loser, winner) {
      // Replacing nothing but spaces is an insertion too.
      if (base.every(isSpace)) return bothInsertions(loser, winner);
      hasConflict = true;
      return winner;
    },
  });

  let value = '';
  let last = '';
  for (const part of parts.filter(({ length }) => length)) {
    // One side may have deleted the space beside which the other put a word.
    const gap = JOINED_WORDS.test(last.slice(-1) + part[0][0]) ? ' ' : '';
    value += gap + part.join('');
    last = part[part.length - 1];
  }
  return { value, hasConflict };
}

function bothInsertions(earlier: string[], later: string[]): string[] {
  // What continues a line goes before what starts a new one.
  const [first, second] = earlier[0] === '\n' && later[0] !== '\n' ? [later, earlier] : [earlier, later];
  return isSpace(first.at(-1)) || isSpace(second[0]) ? [...first, ...second] : [...first, '\n', ...second];
}
