import { expect } from '@open-wc/testing';
import { parseDate } from '../../src/widgets/feed/date.js';
import { parseFeed } from '../../src/widgets/feed/parse.js';
import { BASE } from './feed-samples.js';

const firstItem = (source: string) => parseFeed(source, BASE, 1)![0];
const rss = (fields: string, namespaces = '') =>
  firstItem(`<rss ${namespaces}><channel><item>${fields}</item></channel></rss>`);
const atom = (fields: string) =>
  firstItem(`<feed xmlns="http://www.w3.org/2005/Atom"><entry>${fields}</entry></feed>`);
const json = (fields: object) =>
  firstItem(JSON.stringify({ version: 'https://jsonfeed.org/version/1.1', items: [fields] }));
const escaped = (html: string) => html.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

describe('HTML in a summary', () => {
  const bulk = 'AAAA/+9z'.repeat(200_000);
  const cases: [name: string, html: string, text: string][] = [
    ['brackets in attributes', `<img alt="x < y" title='a > <b>'> Hello`, 'Hello'],
    ['an apostrophe in an unquoted attribute', `<a title=it's href=/a/>Hello</a>`, 'Hello'],
    ['a huge image', `<img src="data:image/png;base64,${bulk}">Hello`, 'Hello'],
    ['a huge unquoted image', `<img src=data:image/png;base64,${bulk}>Hello`, 'Hello'],
    ['a huge drawing', `<svg><text>No</text>${'<path d="M0 0"/>'.repeat(100_000)}</svg>Hello`, 'Hello'],
    ['huge styles and comments', `<style>${bulk}</style><!-- > ${bulk} -->Hello`, 'Hello'],
    ['many images and much space', `${'<img src=a>\n'.repeat(9000)}${' '.repeat(50_000)}Hello`, 'Hello'],
    ['a script with brackets', '<script>for (;i<n;) x = "<p>"</script>Hello', 'Hello'],
    [
      'inline elements',
      'a<wbr>b<time>c</time><bdi>d</bdi><var>e</var><tt>f</tt><x-y>g</x-y><!-- -->h',
      'abcdefgh',
    ],
    ['blocks', 'a<br>b<h2>c</h2>d<li>e<td>f</td><td>g<hr/>h', 'a b c d e f g h'],
    [
      'fallbacks and annotations',
      '<video><p>No</p></video><ruby>漢<rt>kan</rt></ruby>字<noscript>No</noscript>',
      '漢字',
    ],
    ['elements that close themselves', '<script src="a"/><svg/><iframe/>Hello', 'Hello'],
    ['tags named in prose', 'A <video> or <title> <b>tag</b>', 'A or tag'],
    ['brackets in prose', '1 < 2, <ann@example.com>, a<b', '1 < 2, <ann@example.com>, a<b'],
    ['a tag that is cut short', 'Hello <a href="https://exa', 'Hello'],
    ['entities', '&copy 2025 &lt;b&gt; &amp;amp; &hellip;', '© 2025 <b> &amp; …'],
    ['control characters', 'a\x93b &#133;\x81', 'a b …'],
  ];
  for (const [name, html, text] of cases) {
    it(`is read with ${name}`, () => {
      const items = [
        rss(`<description><![CDATA[${html}]]></description>`),
        rss(`<content:encoded>${escaped(html)}</content:encoded>`),
        atom(`<summary type="html">${escaped(html)}</summary>`),
        json({ content_html: html }),
      ];
      expect(items.map(({ summary }) => summary.slice(0, 80))).to.deep.equal(Array(4).fill(text));
    });
  }

  it('is read from XHTML, and from tags that are not escaped', () => {
    const xhtml = `<h:div><h:img src="data:,${bulk}"/>a<h:wbr/>b<h:p><![CDATA[<c>]]></h:p></h:div>`;
    expect(atom(`<content type="xhtml">${xhtml}</content>`).summary).to.equal('ab <c>');
    expect(rss('<description><img alt="x < y">a<br><![CDATA[<b>b</b>]]></description>').summary).to.equal(
      'a b',
    );
  });
});

describe('the extensions of a feed', () => {
  const DATE = '2025-03-04T14:30:00.000Z';
  const field = (name: string, text: string) => rss(`<${name}>${text}</${name}>`);

  it('give a date, a title, a summary and authors', () => {
    for (const name of [
      'dcterms:issued',
      'dcterms:created',
      'dcterms:modified',
      'atom:published',
      'prism:publicationDate',
    ])
      expect(field(name, DATE).date?.toISOString(), name).to.equal(DATE);
    for (const name of ['atom:title', 'itunes:title', 'dcterms:title'])
      expect(field(name, 'A').title, name).to.equal('A');
    for (const name of [
      'atom:summary',
      'atom:content',
      'itunes:summary',
      'itunes:subtitle',
      'dcterms:abstract',
    ])
      expect(field(name, 'A').summary, name).to.equal('A');
    for (const name of ['author', 'dc:creator', 'itunes:author'])
      expect(field(name, 'A').author, name).to.equal('A');
    expect(
      field('media:group', '<media:content><media:title>A</media:title></media:content>').title,
    ).to.equal('A');
    expect(field('author', 'ann@example.com (Ann Lee)').author).to.equal('Ann Lee');
    expect(
      atom('<author><uri>/a</uri><name>A</name></author><author><name>B</name></author>').author,
    ).to.equal('A, B');
    expect(json({ authors: [{ name: 'A' }, null, { name: 'B' }] }).author).to.equal('A, B');
  });

  it('are recognised by namespace under any prefix', () => {
    const { date, title } = rss(
      `<ns1:issued>${DATE}</ns1:issued><title xmlns="http://www.w3.org/2005/Atom">&lt;b>A&lt;/b></title>`,
      'xmlns:ns1="http://purl.org/dc/terms/"',
    );
    expect([date?.toISOString(), title]).to.deep.equal([DATE, '<b>A</b>']);
  });

  it('put the date of publication before that of a change', () => {
    const fields = `<atom:updated>2026-01-01</atom:updated><dcterms:issued>${DATE}</dcterms:issued>`;
    expect(rss(fields).date?.toISOString()).to.equal(DATE);
  });
});

describe('the link of an item', () => {
  const RIGHT = 'https://site.example/right';
  const data = 'rel="alternate" type="application/json" href="/data"';

  it('is a web page if there is one, and otherwise the next best', () => {
    const items = [
      atom(`<link ${data}/><link rel="alternate" type="text/html; charset=utf-8" href="/right"/>`),
      atom(`${`<link ${data}/>`.repeat(30)}<link href="/right"/>`),
      atom(`<link ${data}/><link rel="http://www.iana.org/assignments/relation/alternate" href="/right"/>`),
      atom('<link rel="enclosure" href="/a.mp3"/><link type="application/pdf" href="/right"/>'),
      atom('<link rel="edit" href="/edit"/><link rel="enclosure" href="/right"/>'),
      rss(`<atom:link ${data}/><guid>${RIGHT}</guid>`),
      rss('<atom:link href="/other"/><link>/right</link>'),
      rss(`<dc:identifier>${RIGHT}</dc:identifier><enclosure url="/a.mp3"/>`),
      rss('<media:content url="/a.mp4"><media:player url="/right"/></media:content>'),
      json({ attachments: [{ url: '/right' }] }),
    ];
    expect(items.map(({ url }) => url)).to.deep.equal(items.map(() => RIGHT));
  });
});

describe('a date as a programming language prints it', () => {
  const printed = {
    C: 'Tue Mar  4 14:30:00 2025',
    date: 'Tue 04 Mar 2025 02:30:00 PM UTC',
    Git: 'Tue Mar 4 15:30:00 2025 +0100',
    Go: '2025-03-04 15:30:00.000000001 +0100 CET m=+0.000012',
    'Go, in nanoseconds': '1741098600000000000',
    'ISO 8601, basic': '20250304T153000+0100',
    Java: 'Tue Mar 04 09:30:00 EST 2025',
    'Java, zoned': '2025-03-04T15:30+01:00[Europe/Paris]',
    'Java, localised': 'Mar 4, 2025, 2:30:00\u202fPM',
    JavaScript: 'Tue Mar 04 2025 15:30:00 GMT+0100 (Central European Standard Time)',
    Django: 'March 4, 2025, 2:30 p.m.',
    Elixir: '~U[2025-03-04 14:30:00Z]',
    '.NET': '/Date(1741098600000+0100)/',
    '.NET, in German': '04.03.2025 14:30:00',
    PHP: '2025-03-04 09:30:00.000000 America/New_York',
    Python: '2025-03-04 14:30:00.000000+00:00',
    'Python, in seconds': '1741098600.0',
    Ruby: 'Tue Mar 04 06:30:00 -0800 2025',
  };

  it('is read', () => {
    for (const [name, text] of Object.entries(printed))
      expect(parseDate(text)?.toISOString(), name).to.equal('2025-03-04T14:30:00.000Z');
    expect(json({ date_published: 1741098600 }).date?.toISOString()).to.equal('2025-03-04T14:30:00.000Z');
  });

  it('is read with slashes only if the order is certain', () => {
    for (const text of ['3/14/2025 2:30:00 PM', '14/03/2025 14:30'])
      expect(parseDate(text)?.toISOString(), text).to.equal('2025-03-14T14:30:00.000Z');
    for (const text of ['3/4/2025 2:30:00 PM', 'Thu Jan  1 00:00:00 1970'])
      expect(parseDate(text), text).to.equal(undefined);
  });
});
