// dist/cdn/widget-interface.js, always from another origin and under a strict CSP.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { startSite } from '../runner/site.mjs';
import { STOCK_TYPES, widgetTypes } from './board.mjs';

const ENTRY = '/cdn/widget-interface.js';

const INTERACTION = /^\/cdn\/interaction-[\w-]+\.js$/;

const widget = (id) => `<wi-widget id="${id}" heading="${id}" colspan="4"><p>Text</p></wi-widget>`;
const column = (ids, attributes = '') => `<wi-column ${attributes}>${ids.map(widget).join('')}</wi-column>`;
const COLUMNS = `<wi-row>${column(['a', 'b'])}${column(['c'])}</wi-row>`;
const GRID = `<wi-row>${column(['a', 'b', 'c'], 'grid')}</wi-row>`;

/** Serves dist/. Requests for anything but the entry wait for `gate`, and fail while `fails(path)` says so. */
async function startCdn(fails) {
  const cdn = { requests: [], gate: undefined, fails };
  const server = createServer(async (request, response) => {
    const [path] = request.url.split('?');
    cdn.requests.push(path);
    const headers = { 'access-control-allow-origin': '*', 'cache-control': 'no-store' };
    if (path !== ENTRY) await cdn.gate;
    if (path !== ENTRY && cdn.fails(path)) return response.writeHead(503, headers).end();
    const body = await readFile(new URL(`../../dist${path}`, import.meta.url));
    response.writeHead(200, { ...headers, 'content-type': 'text/javascript' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(cdn, {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
    /** Holds chunks back until the returned function is called. */
    hold() {
      let release;
      cdn.gate = new Promise((resolve) => (release = resolve));
      return release;
    },
  });
}

/** `visible` also makes Puppeteer look on each frame, and so see changes inside shadow roots. */
const find = (page, selector) => page.waitForSelector(selector, { visible: true });

const partOf = (page, id, name) => find(page, `#${id} >>> [part~=${name}]`);

async function centreOf(element) {
  const { x, y, width, height } = await element.boundingBox();
  return [x + width / 2, y + height / 2];
}

async function dragBetween({ mouse }, from, to) {
  await mouse.move(...from);
  await mouse.down();
  await mouse.move(...to, { steps: 4 });
  await mouse.up();
}

/** Waits for an arrangement such as `a b | c`. */
const shows = (page, expected) =>
  page.waitForFunction(
    (expected) =>
      document
        .querySelector('wi-dashboard')
        .toJSON()
        .rows[0].columns.map(({ widgets }) => widgets.map(({ id }) => id).join(' '))
        .join(' | ') === expected,
    {},
    expected,
  );

const textOf = async (element) => (await element).evaluate(({ textContent }) => textContent);

/** The rest of the English messages come with that chunk. */
const hasLoadedInteraction = (page) =>
  page.waitForFunction(() => document.querySelector('wi-dashboard').messages.moveUp);

function assertOneChunk({ requests }) {
  assert.deepEqual(
    requests.map((path) => path.replace(INTERACTION, 'interaction')),
    [ENTRY, 'interaction'],
  );
}

const boxesOf = (page) =>
  page.$$eval('wi-widget', (widgets) =>
    widgets
      .flatMap(({ shadowRoot }) => [...shadowRoot.querySelectorAll('.frame, .header, .body, button')])
      .map((element) => element.getBoundingClientRect().toJSON()),
  );

test('the CDN entry', async (t) => {
  const site = await startSite();
  t.after(() => site.close());

  /** Each page has a CDN of its own, so that it cannot be charged with a late request of another. */
  async function open(
    t,
    content,
    { scripts = [ENTRY], attributes = '', before = '', fails = () => false, isSlow = false } = {},
  ) {
    const cdn = await startCdn(fails);
    const release = isSlow && cdn.hold();
    site.headers['content-security-policy'] =
      `default-src 'none'; img-src data:; script-src ${cdn.origin}; require-trusted-types-for 'script'`;
    const tags = scripts.map((path) => `<script type="module" src="${cdn.origin}${path}"></script>`);
    site.routes['/page.html'] = `<!doctype html><link rel="icon" href="data:,">${tags.join('')}
      ${before}<wi-dashboard id="board" ${attributes}>${content}</wi-dashboard>`;
    const opened = await site.open('/page.html');
    t.after(() => opened.page.close().finally(cdn.close));
    await opened.page.$eval('wi-dashboard', ({ ready }) => ready);
    return { ...opened, cdn, release };
  }

  for (const [name, content, attributes] of [
    ['columns', COLUMNS, ''],
    ['a grid', GRID, ''],
    ['flat markup', ['a', 'b', 'c'].map(widget).join(''), 'flat grid'],
  ]) {
    await t.test(`shows a stored dashboard of ${name} alone, and then makes one request`, async (t) => {
      const options = { attributes: `${attributes} storage-key="${name}"`, isSlow: true };
      const first = await open(t, content, options);
      await first.page.$eval('wi-dashboard', (board) => board.moveItem('a', { after: 'b' }));
      await first.page.waitForFunction(() => document.querySelector('wi-dashboard').saveState === 'saved');

      const { page, problems, cdn, release } = await open(t, content, options);
      await shows(page, name === 'columns' ? 'b a | c' : 'b a c');
      const boxes = await boxesOf(page);
      release();
      await hasLoadedInteraction(page);
      await page.waitForNetworkIdle({ idleTime: 200 });
      assert.deepEqual(await boxesOf(page), boxes);
      assert.deepEqual(problems, []);
      assertOneChunk(cdn);
    });
  }

  await t.test(
    'takes a drag that was over before its code arrived, with a query in its address',
    async (t) => {
      const { page, problems, cdn, release } = await open(t, COLUMNS, {
        scripts: [`${ENTRY}?ver=2`],
        isSlow: true,
      });
      const [x, y] = await centreOf(await page.$('#c'));
      await dragBetween(page, await centreOf(await partOf(page, 'a', 'heading')), [x, y + 40]);
      release();
      await shows(page, 'b | c a');
      assert.deepEqual(problems, []);
      assertOneChunk(cdn);
    },
  );

  await t.test('takes the keys of a move that were pressed before its code arrived', async (t) => {
    const { page, problems, release } = await open(t, COLUMNS, { isSlow: true });
    await (await partOf(page, 'a', 'grip')).focus();
    for (const key of ['Space', 'ArrowRight', 'ArrowDown', 'Space']) await page.keyboard.press(key);
    release();
    await shows(page, 'b | c a');
    assert.deepEqual(problems, []);
  });

  await t.test('takes the keys of a menu that were pressed before its code arrived', async (t) => {
    const { page, problems, release } = await open(t, GRID, { attributes: 'controls="none"', isSlow: true });
    await (await partOf(page, 'a', 'menu-button')).focus();
    for (const key of ['Enter', 'End', 'Enter']) await page.keyboard.press(key);
    release();
    await shows(page, 'b c');
    assert.deepEqual(problems, []);
  });

  await t.test('takes the keys of a header, and keeps the focus, before its code has arrived', async (t) => {
    const { page, problems, release } = await open(t, COLUMNS, { isSlow: true });
    await (await partOf(page, 'a', 'grip')).focus();
    for (const key of ['End', 'Enter']) await page.keyboard.press(key);
    release();
    await shows(page, 'b | c');
    await page.waitForFunction(() => document.activeElement.id === 'b');
    assert.deepEqual(problems, []);
  });

  await t.test('moves the focus from a widget that was closed before its code arrived', async (t) => {
    const { page, release } = await open(t, COLUMNS, { isSlow: true });
    await (await partOf(page, 'a', 'remove-button')).press('Enter');
    await shows(page, 'b | c');
    release();
    await page.waitForFunction(() => document.activeElement.id === 'b');
  });

  await t.test('follows a link that was taken before its code arrived', async (t) => {
    const content =
      '<wi-row><wi-column><wi-widget id="a" collapsed><p id="text">Text</p></wi-widget></wi-column></wi-row>';
    const { page, release } = await open(t, content, { before: '<a href="#text">Link</a>', isSlow: true });
    await page.click('a');
    release();
    await page.waitForFunction(() => !document.querySelector('#a').collapsed);
  });

  await t.test('drags by the first touch on a phone, which no hover comes before', async (t) => {
    const { page, problems, cdn } = await open(t, COLUMNS + '<div id="filler"></div>');
    await page.$eval('#filler', ({ style }) => (style.height = '300vh'));
    await hasLoadedInteraction(page);
    // From here on, the network is too slow for any answer.
    cdn.hold();
    const [x, y] = await centreOf(await page.$('#c'));
    const finger = await page.touchscreen.touchStart(...(await centreOf(await partOf(page, 'b', 'heading'))));
    await find(page, '#b >>> .frame:popover-open');
    for (const offset of [40, 0, -30]) await finger.move(x, y + offset);
    await finger.end();
    await shows(page, 'a | b c');
    assert.deepEqual(
      { problems, scrolled: await page.evaluate(() => scrollY) },
      { problems: [], scrolled: 0 },
    );
    assertOneChunk(cdn);
  });

  for (const [name, holdMs, expected] of [
    ['drags by a touch that is held', 450, 'a | b c'],
    ['scrolls by a swipe', 0, 'a b | c'],
  ]) {
    await t.test(`${name} before its code has arrived`, async (t) => {
      const { page, problems, release } = await open(t, COLUMNS + '<div id="filler"></div>', {
        isSlow: true,
      });
      await page.$eval('#filler', ({ style }) => (style.height = '300vh'));
      // However busy the machine is, the swipe then starts within the delay.
      if (!holdMs) await page.$eval('#board', (board) => (board.dragOptions = { touchDelay: 60_000 }));
      const [x, y] = await centreOf(await page.$('#c'));
      const [fromX, fromY] = await centreOf(await partOf(page, 'b', 'heading'));
      const finger = await page.touchscreen.touchStart(fromX, fromY);
      await setTimeout(holdMs);
      for (const offset of [30, 60, 90]) await finger.move(fromX, fromY - offset);
      if (!holdMs) await page.waitForFunction(() => scrollY > 0);
      release();
      await (holdMs ? find(page, '#b >>> .frame:popover-open') : hasLoadedInteraction(page));
      if (holdMs) for (const offset of [40, 0, -30]) await finger.move(x, y + offset);
      await finger.end();
      await shows(page, expected);
      assert.deepEqual(
        { problems, hasScrolled: await page.evaluate(() => scrollY > 0) },
        { problems: [], hasScrolled: !holdMs },
      );
    });
  }

  await t.test('drags, resizes, opens a menu and saves after the server has stopped', async (t) => {
    const { page, problems, cdn } = await open(t, GRID, { attributes: 'storage-key="outage"' });
    await hasLoadedInteraction(page);
    cdn.close();

    const last = await (await page.$('#c')).boundingBox();
    const from = await centreOf(await partOf(page, 'a', 'heading'));
    await dragBetween(page, from, [last.x + last.width - 20, from[1]]);
    await shows(page, 'b c a');
    await (await partOf(page, 'b', 'grip')).focus();
    await page.keyboard.down('Shift');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.up('Shift');
    await page.waitForFunction(() => localStorage.getItem('outage')?.includes('"colspan":3'));
    await (await partOf(page, 'c', 'menu-button')).press('Enter');
    await partOf(page, 'c', 'menu');
    assert.deepEqual(problems, []);
  });

  await t.test('shows a typed widget, with every message, without the chunk for interaction', async (t) => {
    const { page } = await open(
      t,
      '<wi-row><wi-column><wi-widget id="a" type="links"></wi-widget></wi-column></wi-row>',
      {
        scripts: [ENTRY, '/cdn/widgets.js'],
        fails: (path) => INTERACTION.test(path),
      },
    );
    await find(page, '#a > [slot=content] >>> ::-p-text(No links yet.)');
  });

  await t.test('says so when it is offline, and the notice tries again', async (t) => {
    const { page, cdn } = await open(t, COLUMNS, { fails: () => true });
    await (await partOf(page, 'a', 'menu-button')).click();
    assert.match(await textOf(partOf(page, 'board', 'notice')), /could not be loaded/);

    cdn.fails = () => false;
    await page.click('#board >>> [part~=notice] button');
    await partOf(page, 'a', 'menu');
    assert.equal(await page.$('#board >>> [part~=notice]'), null);
  });

  await t.test('drags at the second try, after its chunk has failed', async (t) => {
    const { page, cdn } = await open(t, COLUMNS, { fails: () => true });
    const from = await centreOf(await partOf(page, 'a', 'heading'));
    const [x, y] = await centreOf(await page.$('#c'));
    await dragBetween(page, from, [x, y + 40]);
    assert.match(await textOf(partOf(page, 'board', 'notice')), /could not be loaded/);
    await shows(page, 'a b | c');

    cdn.fails = () => false;
    await dragBetween(page, from, [x, y + 40]);
    await shows(page, 'b | c a');
  });

  await t.test('fetches what the page itself needs again, unasked', async (t) => {
    const failed = new Set();
    const { page } = await open(t, `<wi-page id="one" label="One">${COLUMNS}</wi-page>`, {
      before: '<wi-toolbar id="toolbar" for="board"></wi-toolbar>',
      fails: (path) => /\/(controls|tabs)-/.test(path) && !failed.has(path) && failed.add(path),
    });
    await partOf(page, 'toolbar', 'toolbox-button');
    await partOf(page, 'board', 'tab');
    await page.waitForSelector('#board >>> [part~=notice]', { hidden: true });
    assert.equal(failed.size, 2);
  });

  await t.test('defines a toolbar that the page adds later', async (t) => {
    const { page, problems } = await open(t, COLUMNS);
    assert.equal(await page.evaluate(() => !!customElements.get('wi-toolbar')), false);
    await page.evaluate(() => {
      const toolbar = Object.assign(document.createElement('wi-toolbar'), { id: 'toolbar' });
      toolbar.setAttribute('for', 'board');
      document.body.prepend(document.createElement('header'));
      document.querySelector('header').append(toolbar);
    });
    await partOf(page, 'toolbar', 'toolbox-button');
    assert.deepEqual(problems, []);
  });

  for (const widgets of ['/cdn/widgets.js', '/widgets.min.js']) {
    await t.test(`works beside a locale and ${widgets}`, async (t) => {
      const { page, problems } = await open(t, COLUMNS, {
        scripts: [ENTRY, widgets, '/locales/de.js'],
        attributes: 'lang="de"',
        before: '<wi-toolbar id="toolbar" for="board"></wi-toolbar>',
      });
      await (await partOf(page, 'toolbar', 'gallery-button')).click();
      await (await find(page, '#toolbar >>> wi-gallery >>> [aria-label*=Notiz]')).click();
      await find(page, 'wi-widget[type=note] > [slot=content] >>> textarea');
      assert.deepEqual({ problems, types: await widgetTypes(page) }, { problems: [], types: STOCK_TYPES });
    });
  }

  await t.test('saves in a store from stores.js, and exports nothing internal', async (t) => {
    const { page, cdn } = await open(t, COLUMNS);
    const exported = await page.evaluate(async (origin) => {
      const { CookieLayoutStore } = await import(`${origin}/cdn/stores.js`);
      const board = document.querySelector('wi-dashboard');
      board.store = new CookieLayoutStore('layout');
      await board.ready;
      board.removeItem('a');
      return Object.keys(await import(`${origin}/cdn/widget-interface.js`));
    }, cdn.origin);
    await page.waitForFunction(() => document.cookie.includes('layout'));
    const known = [...Object.keys(await import('widget-interface')), 'defineControls'];
    assert.deepEqual(
      exported.filter((name) => !known.includes(name)),
      [],
    );
  });
});
