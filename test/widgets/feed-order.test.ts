import { expect } from '@open-wc/testing';
import { parseFeed } from '../../src/widgets/feed/parse.js';
import { BASE } from './feed-samples.js';

type Day = number | undefined;

const dateOf = (day: Day) => (day ? `2025-03-0${day}T10:00:00Z` : '');
const json = (items: object[]) => JSON.stringify({ version: 'https://jsonfeed.org/version/1.1', items });

/** Each makes a feed with an entry for each day of a month. The entries are named a, b, c and d. */
const FEEDS = {
  atom: (days: Day[]) =>
    `<feed>${days.map((day, i) => `<entry><title>${'abcd'[i]}</title><updated>${dateOf(day)}</updated></entry>`).join('')}</feed>`,
  rss: (days: Day[]) =>
    `<rss><channel>${days.map((day, i) => `<item><title>${'abcd'[i]}</title><pubDate>${dateOf(day)}</pubDate></item>`).join('')}</channel></rss>`,
  json: (days: Day[]) => json(days.map((day, i) => ({ title: 'abcd'[i], date_published: dateOf(day) }))),
};

const titles = (source: string, count = 4) =>
  parseFeed(source, BASE, count)
    .map(({ title }) => title)
    .join('');

describe('the order of a feed', () => {
  for (const [name, feed] of Object.entries(FEEDS)) {
    it(`shows the newest entries of ${name} that has its oldest first`, () => {
      expect(titles(feed([1, 2, 3, 4]), 2)).to.equal('dc');
      expect(titles(feed([undefined, 1, 2]))).to.equal('cba');
    });

    it(`is kept in ${name} whose dates say nothing`, () => {
      expect(titles(feed([undefined, undefined, undefined]))).to.equal('abc');
      expect(titles(feed([2, 2, 2]))).to.equal('abc');
    });
  }

  it('is by date in Atom, and the editor’s in RSS and JSON Feed', () => {
    const shown = Object.values(FEEDS).map((feed) => titles(feed([2, undefined, 1, 3])));
    expect(shown).to.deep.equal(['dacb', 'abcd', 'abcd']);
  });
});

describe('the title of a JSON Feed item', () => {
  it('is text, whatever tags it has', () => {
    for (const title of ['Why <script>alert(1)</script> is bad', 'a<br>b', '<b>Bold</b> <!-- c -->'])
      expect(titles(json([{ title }]))).to.equal(title);
  });
});
