import { expect } from '@open-wc/testing';
import { en } from '../../src/locales/en.js';
import { configureFeeds } from '../../src/widgets/index.js';
import {
  afterTest,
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

    await press('Tab', 'Enter', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter');
    expect(item('w').settings.links).to.deep.equal([b, a]);
    expect(focusedName()).to.equal('Edit b');
    await expectAccessible(board);
    await press('Enter', 'Tab', 'c', 'Enter');
    expect(item('w').settings.links).to.deep.equal([{ ...b, title: 'c' }, a]);
    await press('Tab', 'Enter', 'Enter');
    expect(item('w').settings.links).to.deep.equal([]);
    expect(focused().textContent).to.equal(en.addLink);
  });

  it('keeps a link whose removal the page refuses, and has no controls under readonly', async () => {
    const { board } = await stock('links', { links: [a] });
    board.addEventListener('beforechange', (event) => event.preventDefault());
    await click(all('button')[1]);
    await click(one('[aria-label="Remove a"]'));
    expect(anchors()).to.deep.equal([['a', a.url]]);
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

  for (const kind of ['html', 'frame', 'feed']) {
    it(`asks for settings when ${kind} has none that it can use`, async () => {
      const { board } = await stock(kind, { url: 'javascript:alert(1)', html: 7 });
      expect(all('*').map((shown) => shown.textContent)).to.deep.equal([en.needsSettings]);
      await expectAccessible(board);
    });
  }
});

describe('feed', () => {
  const entry = `<item><title><![CDATA[${MARKUP}]]></title><link>post</link><description>More</description>
    <pubDate>2025-03-04</pubDate></item>`;
  const rss = `<rss><channel>${entry.repeat(3)}</channel></rss>`;
  const url = 'https://news.example/blog/rss';

  it('shows so many items as text, through the proxy if they are from elsewhere', async () => {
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

  it('stops reading an answer that never ends', async () => {
    const chunk = new TextEncoder().encode(rss.padEnd(500_000));
    answerWith(() => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(chunk) })));
    await stock('feed', { url });
    expect(anchors()).to.have.length(3);
  });
});
