import { expect } from '@open-wc/testing';
import { en } from '../../src/locales/en.js';
import { configureFeeds } from '../../src/widgets/index.js';
import {
  afterTest,
  captureWarnings,
  click,
  expectAccessible,
  focused,
  focusedName,
  item,
  press,
  settled,
  type,
  until,
} from '../harness/index.js';
import { all, answerWith, one, stock } from './stock.js';

const MARKUP = '<img src=x onerror=alert(1)>';
const anchors = () => all<HTMLAnchorElement>('a').map((a) => [a.textContent, a.href]);

describe('note', () => {
  it('saves as it is typed, grows, and undoes in one step', async () => {
    const { board } = await stock('note', { text: { not: 'text' } });
    const field = one<HTMLTextAreaElement>('textarea');
    const { offsetHeight } = field;
    await click(field);
    await type('<b>');
    await press('Enter', 'Enter', 'Enter', 'Enter', 'a');
    expect(item('w').settings).to.deep.equal({ text: '<b>\n\n\n\na' });
    expect(focused()).to.equal(field);
    expect(field.offsetHeight).to.be.above(offsetHeight);
    await expectAccessible(board);
    board.undo();
    await until(() => one<HTMLTextAreaElement>('textarea').value === '');
  });

  it('follows readonly', async () => {
    const { board } = await stock('note', { text: 'kept' }, 'readonly');
    await click(one('textarea'));
    await type('x');
    expect(item('w').settings).to.deep.equal({ text: 'kept' });
    board.readonly = false;
    await until(() => !one<HTMLTextAreaElement>('textarea').readOnly);
  });
});

describe('links', () => {
  const [a, b] = ['a', 'b'].map((title) => ({ title, url: `https://${title}.example/` }));

  it('shows only web addresses, and titles as text', async () => {
    const schemes = [' JavaScript:alert(1)', 'java\nscript:1', 'data:text/html,x', '', 7];
    const links = [
      null,
      'x',
      ...schemes.map((url) => ({ url })),
      { ...a, title: MARKUP },
      { ...b, title: {} },
    ];
    await stock('links', { links });
    expect(anchors()).to.deep.equal([
      [MARKUP, a.url],
      ['b.example', b.url],
    ]);
  });

  it('adds, reorders, edits and removes by keyboard', async () => {
    const { board } = await stock('links', { links: [a] });
    one('a').focus();
    await press('Tab', 'Enter');
    await type('javascript:1+1');
    await press('Enter');
    expect(one('[role=alert]').textContent).to.equal(en.badAddress);
    await expectAccessible(board);
    await press('Escape', 'Enter');
    await type('b.example/');
    await press('Tab', 'b', 'Enter');
    expect(item('w').settings.links).to.deep.equal([a, b]);
    expect(one('[aria-live]').textContent).to.equal('b added at position 2 of 2. Focus is on Add link');

    await press('Tab', 'Enter', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter');
    expect(item('w').settings.links).to.deep.equal([b, a]);
    expect(focusedName()).to.equal('Edit b');
    expect(one('[aria-live]').textContent).to.equal('b moved to position 1 of 2. Focus is on Edit b');
    await expectAccessible(board);
    await press('Enter', 'Tab', 'c', 'Enter');
    expect(item('w').settings.links).to.deep.equal([{ ...b, title: 'c' }, a]);
    await press('Tab', 'Enter', 'Enter');
    expect(item('w').settings.links).to.deep.equal([]);
    expect(focused().textContent).to.equal(en.addLink);
  });

  it('keeps an open form when readonly ends up as it was', async () => {
    const { board } = await stock('links');
    await click(one('button'));
    await type('a.ex');
    board.toggleAttribute('readonly');
    board.toggleAttribute('readonly');
    await settled();
    expect((focused() as HTMLInputElement).value).to.equal('a.ex');
  });

  it('keeps a link whose removal the page refuses, and has no controls under readonly', async () => {
    const { board } = await stock('links', { links: [a] });
    board.addEventListener('beforechange', (event) => event.preventDefault());
    await click(all('button')[1]);
    await click(one('[aria-label="Remove a"]'));
    expect(anchors()).to.deep.equal([['a', a.url]]);
    expect(one('[aria-live]').textContent).to.equal(en.changeRefused);
    board.readonly = true;
    await settled();
    expect(all('button')).to.deep.equal([]);
  });
});

describe('html and frame', () => {
  it('runs the HTML with no access to the page', async () => {
    const heard = new Promise((resolve) =>
      addEventListener('message', ({ data }) => resolve(data), { once: true }),
    );
    const html = `<script>try { parent.document.title } catch (e) { parent.postMessage([origin, e.name], '*') }</script>`;
    await stock('html', { html, height: 90 });
    expect(await heard).to.deep.equal(['null', 'SecurityError']);
    expect(one('iframe').offsetHeight).to.equal(90);
  });

  it('gives a frame a name, and neither an origin nor the top window', async () => {
    await stock('frame', { url: '/LICENSE', height: '1;color:red' });
    const { sandbox, title, offsetHeight } = one<HTMLIFrameElement>('iframe');
    expect(sandbox.value).to.equal('allow-scripts allow-forms allow-popups allow-popups-to-escape-sandbox');
    expect([title, offsetHeight]).to.deep.equal([en.frame, 320]);
  });

  it('warns once of each bad entry in frame-origins, and ignores it', async () => {
    const warnings = captureWarnings();
    const bad = [location.origin, '*', 'https://*.example.com', 'example.com', 'https://example.com/path'];
    await stock('frame', { url: '/LICENSE' }, `frame-origins="${bad.join(' ')} https://example.com/"`);
    const iframe = one<HTMLIFrameElement>('iframe');
    item('w').reload();
    await until(() => one('iframe') !== iframe);
    expect(warnings.map((warning) => /"(.*)" in frame-origins/.exec(warning)?.[1])).to.deep.equal(bad);
    expect(iframe.sandbox.contains('allow-same-origin')).to.equal(false);
  });

  for (const kind of ['html', 'frame', 'feed']) {
    it(`asks for settings when ${kind} has none that it can use`, async () => {
      const { board } = await stock(kind, { url: 'javascript:alert(1)', html: 7 });
      expect(all('*').map((shown) => shown.textContent)).to.deep.equal([en.needsSettings]);
      await expectAccessible(board);
    });
  }
});

describe('feed', () => {
  const entry = `<item><title><![CDATA[${MARKUP}]]></title><link>post</link><description>More</description><author>Ann</author>
    <pubDate>2025-03-04</pubDate></item>`;
  const rss = `<rss><channel>${entry.repeat(3)}</channel></rss>`;
  const url = 'https://news.example/blog/rss';

  it('shows the set number of items as text, using the proxy for another origin', async () => {
    const asked = answerWith(() => new Response(rss));
    configureFeeds({ proxy: (address) => `/proxy?${address}` });
    afterTest(() => configureFeeds());
    const { board } = await stock('feed', { url, count: 2, summaries: true });
    expect(anchors()).to.deep.equal(Array(2).fill([MARKUP, 'https://news.example/blog/post']));
    expect(all('li:first-child *').map(({ localName }) => localName)).to.deep.equal(['a', 'p', 'time']);
    await expectAccessible(board);
    board.editItem('w', { settings: { url: '/own.xml' } });
    await until(() => asked.length > 1);
    expect(asked).to.deep.equal([`${location.origin}/proxy?${url}`, `${location.origin}/own.xml`]);
  });

  const refuse = () => {
    throw new TypeError('Failed to fetch');
  };
  const failures: [string, () => Response, string][] = [
    [url, refuse, en.feedRefused('news.example')],
    ['/own.xml', refuse, en.feedUnreachable],
    [url, () => new Response('', { status: 503 }), en.feedAnswered(503)],
    [url, () => new Response('<!doctype html><html><p>Hello</html>'), en.notAFeed],
  ];
  for (const [address, answer, message] of failures) {
    it(`says: ${message}`, async () => {
      answerWith(answer);
      expect((await stock('feed', { url: address })).error).to.equal(message);
    });
  }

  it('shows authors when it is set to', async () => {
    answerWith(() => new Response(rss));
    await stock('feed', { url, count: 1, authors: true });
    expect(one('p').textContent).to.equal('Ann');
  });

  const bulk = 'x'.repeat(5_500_000);
  const oversized = {
    'JSON Feed': `{"items":[{"content_text":"${bulk}"}],"version":"https://jsonfeed.org/version/1"}`,
    RSS: `<rss><channel><description>${bulk}</description>${entry}</channel></rss>`,
    Atom: `<feed><entry><content>${bulk}</content><title>One</title></entry></feed>`,
    'RSS 1.0': `<?xml version="1.0"?><!--${bulk}--><rdf:RDF><channel/>${entry}</rdf:RDF>`,
  };
  for (const [format, source] of Object.entries(oversized)) {
    it(`says that ${format} is too large`, async () => {
      answerWith(() => new Response(source));
      expect((await stock('feed', { url })).error).to.equal(en.feedTooLarge(5));
    });
  }

  it('says that a feed is too large only if items are missing', async () => {
    answerWith(() => new Response(`<rss><channel>${entry}<item><description>${bulk}`));
    const { board } = await stock('feed', { url, count: 2 });
    expect([anchors().length, one('ul + p').textContent]).to.deep.equal([1, en.feedTooLarge(5)]);
    board.editItem('w', { settings: { count: 1 } });
    await until(() => !one('ul + p'));
    expect(anchors()).to.have.length(1);
  });

  it('stops reading a response that never ends', async () => {
    const chunk = new TextEncoder().encode(rss.padEnd(500_000));
    answerWith(() => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(chunk) })));
    await stock('feed', { url });
    expect(anchors()).to.have.length(3);
  });
});
