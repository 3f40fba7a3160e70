import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { User } from '../editing/user.mjs';
import { serve } from '../runner/site.mjs';
import { useDevices } from './devices.mjs';
import { ReferenceServer } from './reference-server.mjs';

const BASE = '/base-layouts/intranet';

const columnsOf = async (device) => ({
  start: await device.widgetsIn('start'),
  middle: await device.widgetsIn('middle'),
  end: await device.widgetsIn('end'),
});

async function dragAndPublish(device, id, column, state = 'saved') {
  const user = new User(device.page);
  await user.click('Edit');
  await user.find('Publish');
  await device.drag(id, column);
  await user.click('Publish');
  assert.equal(await device.saveResult(), state, String(await device.errors()));
}

describe('the intranet on the reference server', { timeout: 120_000 }, () => {
  const open = useDevices();

  async function startServer(test) {
    const server = await new ReferenceServer().start();
    test.after(() => server.dispose());
    return server;
  }

  it('gives two readers each new base layout, and keeps their own changes', async (test) => {
    const server = await startServer(test);
    const administrator = await open(test, server.signInUrl);
    await dragAndPublish(administrator, 'events', 'start');

    const url = new URL('intranet', server.url);
    const [first, second] = [await open(test, url), await open(test, url)];
    for (const reader of [first, second])
      assert.deepEqual(await columnsOf(reader), await columnsOf(administrator));
    await first.dragAndSave('canteen', 'start');
    await second.dragAndSave('phones', 'start');
    await second.page.click('#news >>> [part~="collapse-button"]');
    assert.equal(await second.saveResult(), 'saved');

    // The second reader has chosen a place for `phones`, and the first has not.
    await dragAndPublish(administrator, 'sailings', 'end');
    await dragAndPublish(administrator, 'phones', 'middle');

    const expected = [
      [first, { start: ['canteen', 'events', 'news', 'notice'], middle: ['phones'], end: ['sailings'] }],
      [second, { start: ['events', 'news', 'notice', 'phones'], middle: [], end: ['canteen', 'sailings'] }],
    ];
    for (const [reader, columns] of expected) {
      await reader.returnToTab();
      await reader.until(() => document.querySelector('#end > #sailings'));
      assert.deepEqual(await columnsOf(reader), columns);
      await reader.visit();
      assert.deepEqual(await columnsOf(reader), columns);
      assert.equal(await reader.page.$eval('#news', ({ collapsed }) => collapsed), reader === second);
      assert.deepEqual(await reader.errors(), []);
    }

    await first.page.$eval('wi-dashboard', (board) => board.reset());
    assert.deepEqual(await columnsOf(first), await columnsOf(administrator));
  });

  it('gives a reader a widget that the administrator publishes, in another tab at once', async (test) => {
    const server = await startServer(test);
    const reader = await open(test, new URL('intranet', server.url));
    await reader.dragAndSave('canteen', 'start');
    const tab = await reader.page.browserContext().newPage({ type: 'window' });
    await tab.goto(server.signInUrl.href);
    const administrator = new User(tab);
    for (const name of ['Edit', 'Add widget', 'Add Note']) await administrator.click(name);
    assert.equal((await server.request('', BASE)).status, 204);
    await administrator.click('Publish');
    await reader.until(() => [...document.querySelectorAll('wi-widget')].some(({ type }) => type === 'note'));
    assert.ok((await reader.widgetsIn('start')).includes('canteen'));
  });

  it('refuses a reader whose page saves to the base layout', async (test) => {
    const server = await startServer(test);
    const reader = await open(test, new URL('intranet', server.url));
    await reader.page.$eval('wi-dashboard', (board, url) => ((board.storageUrl = url), board.ready), BASE);
    await dragAndPublish(reader, 'canteen', 'start', 'failed');
    assert.deepEqual(await reader.errors(), [`PUT ${BASE} answered 403.`]);
    assert.equal((await server.request('', BASE)).status, 204);
  });

  it('tells an administrator whose sign-in has ended why publishing fails', async (test) => {
    const server = await startServer(test);
    const administrator = await open(test, server.signInUrl);
    const { page } = administrator;
    const cookies = await page.browserContext().cookies();
    await page.browserContext().deleteCookie(cookies.find(({ name }) => name === 'administrator'));
    await dragAndPublish(administrator, 'canteen', 'start', 'failed');
    await page.waitForSelector('wi-dashboard >>> ::-p-text(no longer signed in as the administrator)', {
      visible: true,
    });

    const other = await page.browserContext().newPage();
    assert.equal((await other.goto(page.url())).status(), 403);
    assert.match(await other.$eval('h1', ({ textContent }) => textContent), /not signed in/);
    assert.ok(await other.$('nav a[href=intranet]'));
  });

  it('shows a feed and a frame from another site', async (test) => {
    const server = await startServer(test);
    const site = await serve({ headers: { 'access-control-allow-origin': '*' } });
    test.after(() => site.close());
    const { page } = await open(test, new URL('intranet', server.url));
    await page.$eval(
      'wi-dashboard',
      (board, origin) => {
        for (const [type, file] of [
          ['feed', 'kitchen.xml'],
          ['frame', 'weather.html'],
        ])
          board.addWidget(
            { type, settings: { url: `${origin}/demo/start/samples/${file}` } },
            { in: 'start', index: 0 },
          );
        return board.loadAll();
      },
      site.origin,
    );
    await page.waitForSelector('::-p-text(A loaf that rises while you sleep)', { visible: true });
    const frame = await page.waitForFrame((frame) => frame.url().startsWith(site.origin));
    await frame.waitForSelector('.forecast');
  });

  it('can be read with scripts off', async (test) => {
    const server = await startServer(test);
    const { page } = await open(test, new URL('intranet', server.url));
    await page.setJavaScriptEnabled(false);
    await page.reload();
    assert.ok(
      await page.$eval('#notice p', (text) =>
        text.checkVisibility({ visibilityProperty: true, opacityProperty: true }),
      ),
    );
  });

  it('takes only the administrator’s key, and keeps the base apart from visitors’ layouts', async (test) => {
    const server = await startServer(test);
    const visitor = await server.newVisitor();
    const key = server.signInUrl.searchParams.get('key');
    const body = '{"version":1,"rows":[]}';
    const put = (cookie) =>
      server.request(cookie, BASE, { method: 'PUT', body, headers: { 'If-None-Match': '*' } });

    for (const wrong of ['', 'true', key.slice(1), `${key}x`]) {
      const cookie = `${visitor}; administrator=${wrong}`;
      assert.equal((await put(cookie)).status, 403);
      assert.equal((await server.request(cookie, '/admin')).status, 403);
      const { status, headers } = await server.request(visitor, `/sign-in?key=${wrong}`);
      assert.equal(status, 403);
      assert.doesNotMatch(headers.get('Set-Cookie') ?? '', /administrator/);
    }

    const signedIn = await server.request(visitor, server.signInUrl, { redirect: 'manual' });
    const cookie = signedIn.headers.get('Set-Cookie');
    assert.match(cookie, /; HttpOnly; SameSite=Lax$/);
    // The link has been used, so its key is worth nothing to whoever finds it.
    assert.equal((await server.request(visitor, server.signInUrl)).status, 403);
    assert.equal((await put(`${visitor}; administrator=${key}`)).status, 403);
    assert.equal((await put(`${visitor}; ${cookie.split(';')[0]}`)).status, 204);
    assert.equal((await server.request(await server.newVisitor(), BASE)).text, body);
    assert.equal((await server.request(visitor, '/layouts/intranet')).status, 204);
  });
});
