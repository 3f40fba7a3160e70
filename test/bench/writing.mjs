// What writing costs in widget-interface: a key in the stock note, the write that follows, and a merge of two edits.
import { isDeepStrictEqual } from 'node:util';
import { median } from './report.mjs';
import { bundle, filesOfOurs, serveFiles } from './site.mjs';

const TYPED = 'buy milk and eggs';

/** The dashboard whose stored text grows has this many notes. */
const NOTES = 30;

const MERGED_BYTES = 100_000;

/** Lines of a dozen words, drawn from 2,000 with a seed, so that every run has the same text. */
function wordsOf(bytes, seed) {
  const words = [];
  for (let length = 0; length < bytes; length += words.at(-1).length) {
    seed = (seed * 48271) % 2147483647;
    words.push(`${(50_000 + (seed % 2000)).toString(36)}${words.length % 12 === 11 ? '\n' : ' '}`);
  }
  return words;
}

export async function serveWriting(dist) {
  const html = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="writing.css">
    <main></main><script type="module" src="writing.js"></script>`;
  const files = await bundle('writing', `import './writing.js'; import './card.css';`);
  return serveFiles([['/writing.html', html], ...files, ...filesOfOurs(dist)]);
}

async function mount(tab, types, texts = []) {
  await tab.call('mount', types, texts);
  await tab.page.waitForNetworkIdle({ idleTime: 50 });
  await tab.settle();
}

/** Times each key until its frame is drawn. The last is timed until the page is quiet, and so includes the write. */
async function type(tab, types, texts = []) {
  await mount(tab, types, texts);
  await tab.page.click('#w0 > * >>> textarea');
  await tab.page.waitForNetworkIdle({ idleTime: 50 });
  await tab.settle();

  const press = (key) => () => tab.page.keyboard.press(key).then(() => tab.call('drawn'));
  const times = [];
  for (const key of TYPED.slice(0, -1)) times.push(await tab.time(press(key), { settles: false }));
  const last = await tab.time(press(TYPED.at(-1)));

  const { length, hasText } = await tab.call('stored', TYPED);
  if (!hasText || length < texts.join('').length) throw new Error('the store lacks some of the text');
  const key = median(times);
  return { key, script: median(await tab.call('inputTimes')), write: last - key };
}

/** Each case has a label, and a function that takes one sample of it on a fresh tab. */
export function typingCases(sizes, storedKilobytes) {
  const count = (number) => number.toLocaleString('en');
  const notes = (size) => Array(size).fill('note');
  const textsOf = (kilobytes) =>
    Array.from({ length: NOTES - 1 }, (_, index) =>
      wordsOf((kilobytes * 1000) / (NOTES - 1), index + 1).join(''),
    );
  return [
    ...sizes.map((size) => [
      `${count(size)} widgets`,
      (tab) => type(tab, ['note', ...Array(size - 1).fill(null)]),
    ]),
    ...sizes.map((size) => [`${count(size)} notes`, (tab) => type(tab, notes(size))]),
    ...storedKilobytes.map((kilobytes) => [
      `${NOTES} notes that hold ${count(kilobytes)} KB`,
      (tab) => type(tab, notes(NOTES), textsOf(kilobytes)),
    ]),
  ];
}

async function merge(tab, base, theirs, ours, expected) {
  await mount(tab, ['unseen']);
  await tab.call('setText', base);
  await tab.settle();
  await tab.call('prepareMerge', theirs, ours);
  const time = await tab.time(() => tab.call('merge'), { settles: false });
  if (!isDeepStrictEqual(await tab.call('merged'), expected))
    throw new Error('the merge gave another result');
  return { merge: time };
}

export function mergeCases() {
  const words = wordsOf(MERGED_BYTES, 1);
  const base = words.join('');

  /** Each side replaces `count` words, evenly spread and apart from the other side's. */
  function replacing(count) {
    const gap = Math.floor(words.length / count);
    const places = { theirs: Math.floor(gap / 4), ours: Math.floor((gap * 3) / 4) };
    const editedBy = (...sides) =>
      words
        .map((word, index) => {
          const side = index < gap * count && sides.find((side) => index % gap === places[side]);
          return side ? word.replace(/\S+/, side) : word;
        })
        .join('');
    const expected = { text: editedBy('theirs', 'ours'), copies: [] };
    return (tab) => merge(tab, base, editedBy('theirs'), editedBy('ours'), expected);
  }

  const [theirs, ours] = [2, 3].map((seed) => wordsOf(MERGED_BYTES, seed).join(''));
  return [
    ['One word', replacing(1)],
    ['200 words', replacing(200)],
    [
      'All of it, which is a conflict',
      (tab) => merge(tab, base, theirs, ours, { text: ours, copies: [theirs] }),
    ],
  ];
}
