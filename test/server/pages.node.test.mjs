import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { boxes, differences } from '../cms/late-script.mjs';
import { chromiumLaunchOptions } from '../runner/chromium.mjs';
import { ReferenceServer } from './reference-server.mjs';

const STORAGE_URL = '/layouts/hundred';

/** One change to each of 100 widgets. The two pages take turns, and each makes every kind. */
const KINDS = ['move', 'rename', 'collapse', 'close', 'configure'];
const CHANGES = Array.from({ length: 100 }, (_, index) => ({ id: `w${index}`, kind: KINDS[index % 5] }));

/** Runs in the page. */
async function mountDashboard(url, changes) {
  const widgets = changes.map(({ id }) => `<wi-widget id="${id}" heading="Widget"></wi-widget>`).join('');
  document.querySelector('main').innerHTML = `
    <wi-dashboard id="board" storage-url="${url}">
      <wi-row id="row"><wi-column id="from">${widgets}</wi-column><wi-column id="to"></wi-column></wi-row>
    </wi-dashboard>`;
  await customElements.whenDefined('wi-dashboard');
  await window.board.ready;
}

/** Runs in the page. */
function makeChange({ id, kind }) {
  if (kind === 'move') return window.board.moveItem(id, { in: 'to' });
  if (kind === 'close') return window.board.removeItem(id);
  const edits = { rename: { heading: id }, collapse: { collapsed: true }, configure: { settings: { id } } };
  return window.board.editItem(id, edits[kind]);
}

/** Asserts that the layout has these changes, and no others. */
function assertHolds({ rows, closed }, changes) {
  const [from, to] = rows[0].columns.map(({ widgets }) => widgets);
  const ids = (entries) => entries.map(({ id }) => id).sort();
  const found = {
    move: ids(to),
    rename: ids(from.filter(({ id, heading }) => heading === id)),
    collapse: ids(from.filter(({ collapsed }) => collapsed)),
    close: ids(closed),
    configure: ids(from.filter(({ id, settings }) => settings?.id === id)),
  };
  const expected = KINDS.map((kind) => [kind, ids(changes.filter((change) => change.kind === kind))]);
  assert.deepEqual(found, Object.fromEntries(expected));
  assert.deepEqual(ids([...from, ...to, ...closed]), ids(CHANGES));
}

describe('pages on the reference server', { timeout: 180_000 }, () => {
  const server = new ReferenceServer();
  let browser;
  before(async () => {
    await server.start();
    browser = await puppeteer.launch(await chromiumLaunchOptions());
  });
  after(() => Promise.all([browser?.close(), server.dispose()]));

  async function openDevice(test, visitor) {
    const context = await browser.createBrowserContext();
    test.after(() => context.close());
    const [name, value] = visitor?.split('=') ?? [];
    if (visitor) await context.setCookie({ name, value, domain: server.url.hostname });
    return context;
  }

  async function openBoard(device) {
    const page = await device.newPage();
    await page.goto(server.url.href);
    await page.evaluate(mountDashboard, STORAGE_URL, CHANGES);
    return page;
  }

  const openOnTwoDevices = async (test, visitor) => [
    await openBoard(await openDevice(test, visitor)),
    await openBoard(await openDevice(test, visitor)),
  ];

  const until = (page, condition, ...args) => page.waitForFunction(condition, { polling: 20 }, ...args);
  const untilState = (pages, state) =>
    Promise.all(pages.map((page) => until(page, (state) => window.board.saveState === state, state)));
  const stored = async (visitor) => JSON.parse((await server.request(visitor, STORAGE_URL)).text);

  async function interleave(pages, changes) {
    for (const [index, change] of changes.entries()) {
      assert.equal(await pages[index % 2].evaluate(makeChange, change), true);
    }
  }

  /** Works in groups of ten: quick changes share a request, and a single write from each page would prove little. */
  async function interleaveAndSave(pages, changes) {
    for (let start = 0; start < changes.length; start += 10) {
      await interleave(pages, changes.slice(start, start + 10));
      await untilState(pages, 'saved');
    }
  }

  /**
   * Holds each page's write until all have sent one, and returns their statuses. Left to itself, a page mostly
   * finds the other's write by reading first, and the server has nothing to refuse.
   */
  async function saveAtOnce(pages, changes) {
    const isWrite = (request) => request.method() === 'PUT';
    const allSent = Promise.all(pages.map((page) => page.waitForRequest(isWrite)));
    const answers = pages.map((page) => page.waitForResponse((response) => isWrite(response.request())));
    const hold = async (request) => {
      if (isWrite(request)) await allSent;
      await request.continue();
    };
    for (const page of pages) {
      page.on('request', hold);
      await page.setRequestInterception(true);
    }
    await interleave(pages, changes);
    const statuses = (await Promise.all(answers)).map((response) => response.status());
    await untilState(pages, 'saved');
    for (const page of pages) {
      await page.setRequestInterception(false);
      page.off('request', hold);
    }
    return statuses.sort();
  }

  async function assertAllAgree(pages, visitor) {
    const { sync, madeFrom, ...layout } = await stored(visitor);
    assert.ok(sync && madeFrom);
    assertHolds(layout, CHANGES);
    for (const page of pages) {
      // A page reads again when the user returns to it.
      await page.bringToFront();
      await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
      const shows = (json) => JSON.stringify(window.board) === json;
      // On a timeout the assertion below shows the difference.
      await until(page, shows, JSON.stringify(layout)).catch(() => {});
      assert.deepEqual(await page.evaluate(() => window.board.toJSON()), layout);
    }
  }

  it('keeps all of 100 interleaved changes from two tabs', async (test) => {
    const visitor = await server.newVisitor();
    const device = await openDevice(test, visitor);
    const pages = [await openBoard(device), await openBoard(device)];
    await interleaveAndSave(pages, CHANGES);
    await assertAllAgree(pages, visitor);
  });

  it('keeps all of 100 interleaved changes from two devices', async (test) => {
    const visitor = await server.newVisitor();
    const pages = await openOnTwoDevices(test, visitor);
    // First both create the layout, and later both replace it.
    assert.deepEqual(await saveAtOnce(pages, CHANGES.slice(0, 10)), [204, 412]);
    await interleaveAndSave(pages, CHANGES.slice(10, 50));
    assert.deepEqual(await saveAtOnce(pages, CHANGES.slice(50, 60)), [204, 412]);
    await interleaveAndSave(pages, CHANGES.slice(60));
    await assertAllAgree(pages, visitor);
  });

  it('loses nothing when the server is killed midway and restarted', async (test) => {
    const visitor = await server.newVisitor();
    const pages = await openOnTwoDevices(test, visitor);
    await interleaveAndSave(pages, CHANGES.slice(0, 30));

    // What was acknowledged is in the database, with no page to send it again.
    await server.kill();
    await server.start();
    assertHolds(await stored(visitor), CHANGES.slice(0, 30));

    // Now with a write on its way, and more changes while the server is down.
    const killed = pages[0].waitForRequest((request) => request.method() === 'PUT').then(() => server.kill());
    await interleave(pages, CHANGES.slice(30, 50));
    await killed;
    await interleave(pages, CHANGES.slice(50, 70));
    await untilState(pages, 'failed');
    await server.start();
    await untilState(pages, 'saved');

    await interleaveAndSave(pages, CHANGES.slice(70));
    await assertAllAgree(pages, visitor);
  });

  it("prints a visitor's own layout, which is right with scripts off and does not move", async (test) => {
    const device = await openDevice(test);
    const page = await device.newPage();
    const visit = async () => {
      const response = await page.goto(server.url.href);
      await page.waitForSelector('wi-dashboard:state(ready)');
      return response;
    };
    const layout = () => page.$eval('#dashboard', (board) => board.toJSON());
    const change = async (act) => {
      await page.$eval('#dashboard', act);
      await until(page, () => document.querySelector('#dashboard').saveState === 'saved');
      return layout();
    };
    await visit();
    const [defaults, defaultBoxes] = [await layout(), await boxes(page)];
    const arranged = await change((board) => {
      board.moveItem('windows', { in: 'end' });
      board.removeItem('private');
      board.editItem('outage', { heading: `<b>"$&'`, color: 'red' });
      board.setWidths('main-row', ['2fr', '1fr', '1fr']);
      board.moveItem('stored', { in: board.addRow().querySelector('wi-column') });
    });

    const requests = [];
    page.on('request', (request) => request.url().includes('/layouts/') && requests.push(request.method()));
    assert.equal((await visit()).headers()['cache-control'], 'private, no-store');
    assert.deepEqual([await layout(), requests], [arranged, []]);
    const widgetBoxes = async (page) => {
      const { dashboard, ...all } = await boxes(page);
      const ids = ['windows', 'private', 'outage', 'stored', 'markup'].filter((id) => all[id]);
      return Object.fromEntries(ids.map((id) => [id, all[id].with(1, all[id][1] - dashboard[1])]));
    };
    const withScripts = await widgetBoxes(page);
    const plain = await device.newPage();
    await plain.setJavaScriptEnabled(false);
    await plain.goto(server.url.href);
    assert.deepEqual(differences(await widgetBoxes(plain), withScripts), []);

    await page.bringToFront();
    assert.deepEqual(await change((board) => board.reset()), defaults);
    await until(page, () => !document.getAnimations().length);
    assert.deepEqual(Object.keys(await boxes(page)), Object.keys(defaultBoxes));
    assert.deepEqual(await page.$eval('#outage', ({ heading, color }) => [heading, color]), [
      'Stop the server',
      null,
    ]);

    const { text } = await server.request(await server.newVisitor(), '/');
    assert.match(text, /initial-layout="null"/);
  });

  it('serves a demo page that shows its save state and remembers a new visitor', async (test) => {
    const page = await (await openDevice(test)).newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on(
      'console',
      (message) => ['error', 'warn'].includes(message.type()) && errors.push(message.text()),
    );
    const untilShown = (text) =>
      page.waitForSelector(`wi-toolbar >>> [part=save-state][title="${text}"]`, { visible: true });
    await page.goto(server.url.href);
    await untilShown('All changes saved');
    assert.deepEqual(errors, []);

    await server.kill();
    await page.click('#outage >>> [part~="collapse-button"]');
    await untilShown('Not saved');
    await server.start();
    await untilShown('All changes saved');

    await page.reload();
    await untilShown('All changes saved');
    assert.equal(await page.$eval('#outage', (widget) => widget.collapsed), true);
  });
});
