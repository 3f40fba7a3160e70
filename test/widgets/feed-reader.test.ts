import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { parseDate } from '../../src/widgets/feed/date.js';
import { decode } from '../../src/widgets/feed/decode.js';
import { parseFeed } from '../../src/widgets/feed/parse.js';
import { BASE, samples } from './feed-samples.js';

const read = (source: string) =>
  parseFeed(source, BASE, 50)?.map(({ title, url, date, summary }) => [
    title,
    url,
    date?.toISOString(),
    summary,
  ]);

describe('the feed reader', () => {
  for (const [name, [source, ...items]] of Object.entries(samples)) {
    it(`reads ${name}`, () => expect(read(source)).to.deep.equal(items));
  }

  it('recognises text that is not a feed', () => {
    for (const source of ['', '{', '{"items":[]}', '[]', '<html><item/></html>', '<rdf:RDF/>']) {
      expect(read(source), source).to.equal(undefined);
    }
  });

  it('reads unusual dates, and does not guess at ambiguous ones', () => {
    const same = [
      'Tue, 04 Mar 2025 14:30:00 GMT',
      'Tuesday,  4 March 25 09:30 EST',
      'Di, 04 Mär 2025 15:30:00 CET',
      'mar., 04 mars 2025 15:30:00 +0100',
      'Tue, 04 Mar 2025 15:30:00 GMT+1',
      'March 4th, 2025 2:30 PM',
      '2025-03-04 14:30:00',
      '2025/3/4 20:00 +05:30',
      '1741098600',
    ];
    for (const text of same)
      expect(parseDate(text)?.toISOString(), text).to.equal('2025-03-04T14:30:00.000Z');
    expect(parseDate('2025-03-04')?.getDate()).to.equal(4);
    for (const text of ['', 'Episode 12', '03/04/2025', '2025-02-30', '0001-01-01T00:00:00Z', '1 Jan 1970']) {
      expect(parseDate(text), text).to.equal(undefined);
    }
  });

  it('reads a feed in the encoding that it declares', async () => {
    const declaring = (name: string) => `<?xml version="1.0" encoding="${name}"?>`;
    const cases: [head: string, bytes: string, contentType: string, text: string][] = [
      [declaring('ISO-8859-1'), '\x93\xe9\x94', 'text/xml; charset=utf-8', '“é”'],
      [declaring('windows-1251'), '\xc4\xe0', 'text/xml; charset=iso-8859-1', 'Да'],
      [declaring('ISO-8859-1'), '\xc3\xa9', '', 'Ã©'],
      [declaring('UTF-8'), '\xe9', '', '\ufffd'],
      [declaring('unheard-of'), '\xc3\xa9', '', 'é'],
      ['', '\x93\xfa', 'text/xml; charset="Shift_JIS"', '日'],
      ['', '\xc3\xa9', '', 'é'],
      ['', '\xef\xbb\xbf\xc3\xa9', 'text/xml; charset=iso-8859-1', 'é'],
      ['', '\xff\xfe\xe9\0>\0', 'text/xml; charset=utf-8', 'é>'],
      ['', '\xfe\xff\0\xe9\0>', '', 'é>'],
    ];
    for (const [head, bytes, contentType, text] of cases) {
      const encoded = Uint8Array.from(`${head}${bytes}${head && '</>'}`, (byte) => byte.charCodeAt(0));
      expect(await decode(new Blob([encoded]), contentType)).to.equal(`${head}${text}${head && '</>'}`);
    }
  });

  it('parses a megabyte of any repeated opening token', () => {
    for (const piece of ['<', '<a>', '<a "', '<a ', '</a>', '<!--', '<![CDATA[', '&', '&e;', ' ', 'a']) {
      const flood = piece.repeat(1e6 / piece.length);
      expect(
        read(`<rss><item><title>One</title><description>${flood}</description></item>`)?.[0][0],
      ).to.equal('One');
    }
  });

  it('gives plain items or nothing, however a feed is damaged', () => {
    const pieces = [
      '<',
      '>',
      '"',
      '&',
      '&#0;',
      '&#xD800;',
      ']]>',
      '<!--',
      '</item>',
      '<entry>',
      '\0',
      '99',
      'javascript:',
    ];
    const damage = fc.tuple(
      fc.nat(1000),
      fc.nat(12),
      fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary' })),
    );
    const sources = fc.constantFrom(...Object.values(samples).map(([source]) => source));
    const property = fc.property(sources, fc.array(damage, { maxLength: 6 }), (source, damages) => {
      for (const [place, cut, text] of damages) {
        const at = place % (source.length + 1);
        source = source.slice(0, at) + text + source.slice(at + cut);
      }
      for (const [title, url, , summary] of read(source.toWellFormed()) ?? []) {
        expect(url ?? 'https://').to.match(/^https?:\/\//);
        expect(`${title}${summary}`).not.to.match(/\p{Cc}/u);
      }
    });
    fc.assert(property, { seed: 20, numRuns: 3000 });
  });
});
