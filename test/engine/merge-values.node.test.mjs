import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import source from './source.mjs';

const { mergeValues } = source;

const link = (name, more) => ({ title: name, url: `https://${name}.example/`, ...more });
const [a, b, c, d] = [...'abcd'].map((name) => link(name));

/** A name, the base, the loser, the winner and the result. */
const CLEAN = [
  ['edits of different words', 'one two three', 'ONE two three', 'one two THREE', 'ONE two THREE'],
  ['edits of neighbouring words', 'one two', 'ONE two', 'one TWO', 'ONE TWO'],
  ['two new lines', 'eggs', 'eggs\nmilk', 'eggs\nbread', 'eggs\nmilk\nbread'],
  ['a new line and more of the old one', 'eggs', 'eggs\nmilk', 'eggs, six', 'eggs, six\nmilk'],
  ['a new line and a space', 'eggs', 'eggs\nmilk', 'eggs ', 'eggs \nmilk'],
  ['two first texts', undefined, 'eggs', 'milk', 'eggs\nmilk'],
  ['the same insertion', 'a c', 'a b c d', 'a b c', 'a b c d'],
  ['a deleted space and a word beside it', 'a ', 'a', 'a b', 'a b'],
  ['text without spaces', '今日は晴れ', '明日は晴れ', '今日は雨', '明日は雨'],
  ['emoji', '👩‍💻 a', '👩‍💻 a 🎉', '🥚 👩‍💻 a', '🥚 👩‍💻 a 🎉'],
  ['two new items', [a], [a, b], [a, c], [a, b, c]],
  ['a new item and a removed one', [a, b], [a, b, c], [b], [b, c]],
  ['two moves of one item', [a, b, c, d], [b, a, c, d], [b, c, d, a], [b, a, c, d]],
  ['equal numbers', [1], [1, 2], [2, 1], [2, 1, 2]],
  [
    'edits of one item',
    [a],
    [{ ...a, title: 'A' }],
    [{ ...a, pinned: true }],
    [link('a', { title: 'A', pinned: true })],
  ],
  ['different keys', { x: 1, y: 1 }, { x: 2, y: 1 }, { x: 1, z: 1 }, { x: 2, z: 1 }],
  ['a key named __proto__', {}, JSON.parse('{"__proto__":1}'), { x: 1 }, JSON.parse('{"__proto__":1,"x":1}')],
];

const CONFLICTS = [
  ['one word', 'on Monday at six', 'on Tuesday at ten', 'on Friday at six', 'on Friday at ten'],
  ['one web address', 'https://a.com/x', 'https://b.com/x', 'https://a.com/y', 'https://a.com/y'],
  ['a word inside a deletion', 'a b c d', 'a b new c d', 'a d', 'a d'],
  ['a number', 1, 2, 3, 3],
  ['a text and a list', 'a', 'a b', ['a'], ['a']],
  ['an edited item and its removal', [a, b], [{ ...a, title: 'A' }, b], [b], [b]],
];

describe('mergeValues', () => {
  for (const [cases, hasConflict] of [
    [CLEAN, false],
    [CONFLICTS, true],
  ]) {
    for (const [name, base, loser, winner, value] of cases) {
      it(`${hasConflict ? 'reports a conflict for' : 'merges'} ${name}`, () =>
        assert.deepEqual(mergeValues(base, loser, winner), { value, hasConflict }));
    }
  }

  it('keeps the winner’s text, and reports a conflict, when the edits are too many to compare', () => {
    const words = Array.from({ length: 3000 }, (_, index) => `w${index}`);
    const [base, loser, winner] = [words, words.with(1500, 'new'), words.toReversed()].map((list) =>
      list.join(' '),
    );
    assert.deepEqual(mergeValues(base, loser, winner), { value: winner, hasConflict: true });
  });

  const edits = fc.array(fc.tuple(fc.nat(12), fc.nat(2), fc.nat(2)), { maxLength: 4 });
  const edited = (words, edits, prefix) =>
    edits.reduce(
      (list, [at, removed, added], number) =>
        list.toSpliced(
          at,
          removed,
          ...Array.from({ length: added }, (_, index) => `${prefix}${number}-${index}`),
        ),
      words,
    );

  for (const [name, pack, unpack] of [
    ['text', (words) => words.join(' '), (text) => text.match(/\S+/g) ?? []],
    ['list', (words) => words.map((word) => link(word)), (links) => links.map(({ title }) => title)],
  ]) {
    it(`loses nothing of a ${name} without reporting a conflict, and repeats nothing`, () => {
      const check = (length, first, second) => {
        const base = Array.from({ length }, (_, index) => `w${index}`);
        const [loser, winner] = [edited(base, first, 'l'), edited(base, second, 'v')];
        const { value, hasConflict } = mergeValues(...[base, loser, winner].map(pack));
        const merged = unpack(value);
        const isWanted = (word) => !base.includes(word) || (loser.includes(word) && winner.includes(word));
        const wanted = [...new Set([...(hasConflict ? [] : loser), ...winner])].filter(isWanted);
        for (const word of wanted) assert.ok(merged.includes(word), `${word} is lost`);
        for (const word of merged)
          assert.ok(loser.includes(word) || winner.includes(word), `${word} is made up`);
        assert.equal(new Set(merged).size, merged.length);
      };
      fc.assert(fc.property(fc.nat(10), edits, edits, check), { seed: 1, numRuns: 3000 });
    });
  }
});
