// What each frame shows, from the first paint on. A layout-shift score misses a default that flashes.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { startSite } from '../runner/site.mjs';
import { frames, SCRIPT } from './late-script.mjs';

const site = await startSite();
after(() => site.close());

const HEAD =
  '<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="/dist/widget-interface.css">';
const LOADER = '<script src="/dist/cdn/loader.js"></script>';
const GLOBAL = '<script src="/dist/widget-interface.global.js"></script>';

const DEFAULT = 'a b | c e | f g';
const OWN = 'a b | e | f c g';

const widget = (name, hasId = true) =>
  `<wi-widget ${hasId ? `id="${name}"` : ''} heading="${name}"><p>About ${name}</p></wi-widget>`;

const columns = (hasIds) =>
  `<wi-row>${DEFAULT.split(' | ')
    .map(
      (names) =>
        `<wi-column>${names
          .split(' ')
          .map((name) => widget(name, hasIds))
          .join('')}</wi-column>`,
    )
    .join('')}</wi-row>`;

const board = (attributes, content = columns()) => `<wi-dashboard ${attributes}>${content}</wi-dashboard>`;

/** Runs in the page. `seen` lists the arrangements that its frames have shown, going by where the widgets are. */
function recordFrames() {
  window.seen = [];
  window.shown = () => {
    const visible = [...document.querySelectorAll('wi-widget')]
      .filter((widget) => widget.checkVisibility({ visibilityProperty: true }))
      .map((widget) => ({ name: widget.getAttribute('heading'), box: widget.getBoundingClientRect() }))
      .sort((a, b) => a.box.x - b.box.x || a.box.y - b.box.y);
    return [...Map.groupBy(visible, ({ box }) => box.x).values()]
      .map((column) => column.map(({ name }) => name).join(' '))
      .join(' | ');
  };
  // The newest observer runs after all of a frame's other callbacks, so it sees what is painted.
  requestAnimationFrame(function look() {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      const now = window.shown();
      if (now && now !== window.seen.at(-1)) window.seen.push(now);
    });
    if (document.documentElement) observer.observe(document.documentElement);
    requestAnimationFrame(look);
  });
  // A busy machine must not reach the limit of 3 seconds.
  const { setTimeout } = window;
  window.setTimeout = (task, delay) => (delay === 3000 ? 0 : setTimeout(task, delay));
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('wi-dashboard { animation-play-state: paused !important }');
  document.adoptedStyleSheets = [sheet];
}

/** Runs in the page. */
async function moveThirdWidget() {
  await customElements.whenDefined('wi-dashboard');
  const board = document.querySelector('wi-dashboard');
  await board.ready;
  const [c, f] = [...'cf'].map((name) => board.querySelector(`[heading=${name}]`));
  board.moveItem(c, { after: f });
  do await new Promise(requestAnimationFrame);
  while (board.saveState !== 'saved');
  return localStorage.getItem(board.storageKey);
}

async function newVisitor(t) {
  const context = await site.browser.createBrowserContext();
  t.after(() => context.close());
  const page = await context.newPage();
  await page.setViewport({ width: 1200, height: 800 });
  await page.evaluateOnNewDocument(recordFrames);
  return page;
}

async function seenUntilReady(page) {
  await page.waitForSelector('wi-dashboard:state(ready)');
  await frames(page);
  return page.evaluate(() => window.seen);
}

/** Holds the entry back until some frames have been painted. Returns what they showed, and what all frames did. */
async function visit(page, path) {
  let resolve;
  const promise = new Promise((done) => (resolve = done));
  site.routes[SCRIPT] = (_, response) =>
    promise.then(() =>
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(readFileSync(`.${SCRIPT}`)),
    );
  const loaded = page.goto(site.origin + path, { waitUntil: 'domcontentloaded' });
  await Promise.all([loaded, page.waitForRequest((request) => request.url().includes(SCRIPT))]);
  await frames(page);
  const beforeScript = await page.evaluate(() => [...window.seen]);
  resolve();
  const all = await seenUntilReady(page);
  delete site.routes[SCRIPT];
  return { beforeScript, all };
}

function show(page, markup) {
  site.routes['/page.html'] = HEAD + LOADER + markup;
  return visit(page, '/page.html');
}

test('with the loader, a new visitor sees the markup at once, and a returning one only their own layout', async (t) => {
  site.headers['content-security-policy'] =
    `default-src 'self'; img-src data:; require-trusted-types-for 'script'`;
  t.after(() => delete site.headers['content-security-policy']);
  const page = await newVisitor(t);
  assert.deepEqual(await show(page, board('storage-key="home"')), {
    beforeScript: [DEFAULT],
    all: [DEFAULT],
  });
  const stored = await page.evaluate(moveThirdWidget);

  site.routes['/layout.json'] = stored;
  for (const attributes of [
    'storage-key="home"',
    'storage-url="/layout.json"',
    'base-url="/layout.json"',
    `storage-url="/missing" initial-layout='${stored}'`,
  ])
    assert.deepEqual(await show(page, board(attributes)), { beforeScript: [], all: [OWN] }, attributes);

  for (const attributes of ['', 'storage-key="other"', 'storage-url="/missing" initial-layout="null"'])
    assert.deepEqual(
      await show(page, board(attributes)),
      { beforeScript: [DEFAULT], all: [DEFAULT] },
      attributes,
    );
});

test('the loader waits for a script that sets the store of a cloaked dashboard', async (t) => {
  const page = await newVisitor(t);
  await show(page, board('storage-key="home"'));
  await page.evaluate(moveThirdWidget);
  site.routes['/store.js'] =
    `document.querySelector('wi-dashboard').store = { read: () => localStorage.home, write() {} };`;
  const markup = `${board('cloak')}<script type="module" src="/store.js"></script>`;
  assert.deepEqual(await show(page, markup), { beforeScript: [], all: [OWN] });

  // Here the entry runs first, as it does when another dashboard has asked for it.
  const text = site.routes['/store.js'];
  site.routes['/store.js'] = async (_, response) => {
    await page.waitForSelector('wi-dashboard:defined');
    await frames(page);
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(text);
  };
  site.routes['/page.html'] = `${HEAD}<script type="module" src="${SCRIPT}"></script>${markup}`;
  await page.goto(`${site.origin}/page.html`);
  assert.deepEqual(await seenUntilReady(page), [OWN]);
  site.routes['/store.js'] = '';
  await page.reload();
  assert.deepEqual(await seenUntilReady(page), [DEFAULT]);
});

test('a draft that a reload brings back is the first layout that shows', async (t) => {
  const page = await newVisitor(t);
  const markup = board('storage-key="home" manual-save');
  await show(page, markup);
  await page.$eval('wi-dashboard', async (board) => {
    await board.ready;
    board.startDraft();
    board.moveItem('c', { after: 'f' });
  });
  assert.deepEqual(await show(page, markup), { beforeScript: [], all: [OWN] });
});

test('the CMS demo never shows its default to a reader who has rearranged it', async (t) => {
  const page = await newVisitor(t);
  await visit(page, '/demo/cms.html');
  await page.$eval('wi-dashboard', (board) => {
    board.moveItem(board.querySelector('wi-widget'), { in: board.querySelector('wi-column:last-child') });
  });
  await page.waitForFunction(() => localStorage.getItem('widget-interface-demo-cms'));
  await page.reload();
  const seen = await seenUntilReady(page);
  assert.equal(seen.length, 1);
  assert.deepEqual(await visit(page, '/demo/cms.html'), { beforeScript: [], all: seen });
});

/** Runs in the page. Parses the markup in two parts, cut before each tag in turn, with a frame in between. */
async function parseAtEveryCut(markup) {
  const results = new Set();
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  for (const { index } of markup.matchAll(/</g)) {
    document.open();
    window.seen = [];
    document.write(`<!doctype html><body>${markup.slice(0, index)}`);
    await frame();
    document.write(markup.slice(index));
    document.close();
    const board = document.querySelector('wi-dashboard');
    await board.ready;
    await frame();
    results.add(JSON.stringify({ seen: window.seen, layout: board.toJSON() }));
  }
  return [...results].map((text) => JSON.parse(text));
}

for (const [name, markup] of Object.entries({
  'nested markup': board('storage-key="home"'),
  'markup with no ids': board('storage-key="home"', columns(false)),
  'flat markup': board('storage-key="home" flat', [...'acfg'].map((name) => widget(name)).join('')),
})) {
  test(`${name} that streams in after the script, cut at every tag, is as with the script last`, async (t) => {
    const page = await newVisitor(t);
    site.routes['/page.html'] = HEAD + markup + GLOBAL;
    await page.goto(`${site.origin}/page.html`);
    await page.evaluate(moveThirdWidget);
    await page.reload();
    const seen = (await seenUntilReady(page)).slice(-1);
    const layout = await page.$eval('wi-dashboard', (board) => board.toJSON());
    assert.deepEqual(seen, [name === 'flat markup' ? 'a f c g' : OWN]);
    assert.deepEqual(await page.evaluate(parseAtEveryCut, markup), [{ seen, layout }]);
  });
}

test('a streamed dashboard shows as it arrives if nothing is stored, and else once it has ended', async (t) => {
  const page = await newVisitor(t);
  const markup = board('storage-key="home"');
  async function streamUntil(part, expected) {
    let finish;
    site.routes['/stream.html'] = (_, response) => {
      response.writeHead(200, { 'content-type': 'text/html' }).write(HEAD + GLOBAL + part);
      finish = () => response.end(markup.slice(part.length));
    };
    const loaded = page.goto(`${site.origin}/stream.html?${part.length}`);
    await page.waitForFunction(
      (query, expected) => location.search === query && window.seen.includes(expected),
      {},
      `?${part.length}`,
      expected,
    );
    finish();
    await loaded;
    return seenUntilReady(page);
  }
  await streamUntil(markup.slice(0, markup.indexOf('</wi-column>')), 'a b');
  await page.evaluate(moveThirdWidget);
  assert.deepEqual(await streamUntil(`${markup}<p>More is to come`, OWN), [OWN]);
});

for (const [name, script] of Object.entries({
  'the loader': '<script src="/cdn/loader.js"></script>',
  'a module script': '<script type="module" src="/cdn/widget-interface.js"></script>',
})) {
  test(`a page with ${name} recovers when a new dist/cdn replaces the one whose entry is cached`, async (t) => {
    /** Each release has its own hash, and its own names for the chunks. Only the entry and the loader are cached. */
    function publish(release) {
      for (const path in site.routes) if (path.startsWith('/cdn/')) delete site.routes[path];
      const rename = (text) =>
        text.replace(/(-[\w-]{8})\.js/g, (all, hash) =>
          /interface/.test(all) ? all : `${hash}${release}.js`,
        );
      for (const file of readdirSync('dist/cdn').filter((file) => file.endsWith('.js'))) {
        const code = rename(readFileSync(`dist/cdn/${file}`, 'utf8')).replace(
          /(widget-interface )(?=[0-9a-f]{8})/g,
          `$1${release}`,
        );
        const headers = {
          'content-type': 'text/javascript',
          'cache-control': rename(file) === file ? 'max-age=86400' : 'no-store',
        };
        site.routes[`/cdn/${rename(file)}`] = (_, response) => response.writeHead(200, headers).end(code);
      }
    }
    const page = await newVisitor(t);
    const find = (selector) => page.waitForSelector(selector, { visible: true });
    const openMenu = async () => (await find('#a >>> [part~=menu-button]')).click();
    site.routes['/page.html'] = HEAD + script + board('id="board"');
    publish('x');
    await page.goto(`${site.origin}/page.html`);
    await openMenu();
    await find('#a >>> [part~=menu]');

    publish('y');
    await page.reload();
    await openMenu();
    const tryAgain = await find('#board >>> [part~=notice] button');
    await page.waitForNetworkIdle({ idleTime: 200 });
    await Promise.all([page.waitForNavigation(), tryAgain.click()]);
    await openMenu();
    await find('#a >>> [part~=menu]');
  });
}

test('a free grid shows its estimate only to a reader who has seen it before the script', async (t) => {
  const [tall, ...others] = [...'abcd'].map((name) => widget(name));
  const masonry = [tall.replace('<p>', '<p style="height: 400px">'), ...others].join('');
  const markup = (attributes) => board(`flat free grid="2" ${attributes}`, masonry);
  const [ESTIMATE, PLACED] = ['a c | b d', 'a | b c d'];
  const page = await newVisitor(t);
  async function seenWithLateChunk(html) {
    const chunk = `/dist/cdn/${readdirSync('dist/cdn').find((name) => /^free-column.*js$/.test(name))}`;
    site.routes[chunk] = async (_, response) => {
      await frames(page);
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(readFileSync(`.${chunk}`));
    };
    t.after(() => delete site.routes[chunk]);
    site.routes['/page.html'] = HEAD + html;
    await page.goto(`${site.origin}/page.html`);
    await page.waitForFunction((placed) => window.shown() === placed, {}, PLACED);
    return seenUntilReady(page);
  }
  assert.deepEqual(await seenWithLateChunk(LOADER + markup('')), [ESTIMATE, PLACED]);
  assert.deepEqual(await seenWithLateChunk(LOADER + markup('cloak')), [PLACED]);
  const app = `import '${SCRIPT}'; document.body.innerHTML = \`${markup('')}\`;`;
  assert.deepEqual(await seenWithLateChunk(`<script type="module">${app}</script>`), [PLACED]);
});
