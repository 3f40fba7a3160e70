import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { boardMarkup, useDevices } from './devices.mjs';
import { Program } from './programs.mjs';
import { ReferenceServer } from './reference-server.mjs';
import { startApache, startNginx } from './web-servers.mjs';

const HOME = '/layouts/home';

/** Runs in the page. Grows two layouts in turn, each in its own cookie, until neither can be saved. */
async function fillTwoCookies() {
  const { CookieLayoutStore } = await import('/widget-interface.min.js');
  const boards = [...document.querySelectorAll('wi-dashboard')];
  for (const [index, board] of boards.entries()) {
    board.store = new CookieLayoutStore(`layout${index}`);
    await board.ready;
  }
  for (let size = 2500; size < 4200; size += 10) {
    for (const board of boards) {
      board.editItem('news', { settings: { text: 'x'.repeat(size) } });
      do await new Promise((resolve) => setTimeout(resolve));
      while (board.saveState === 'saving');
    }
  }
  return document.cookie.length;
}

describe('web servers', { timeout: 180_000 }, () => {
  const backend = new ReferenceServer();
  const [nginx, apache] = [new Program(), new Program()];
  const open = useDevices();
  before(async () => {
    await backend.start();
    await startNginx(nginx, backend.url);
    await startApache(apache, backend.url);
  });
  after(() => Promise.all([backend, nginx, apache].map((server) => server.dispose())));

  async function openBoard(test, server, url, visitor) {
    const device = await open(test, server.url, visitor);
    await device.show(boardMarkup(`<wi-dashboard storage-url="${url}">`));
    return device;
  }

  for (const [name, server, alter] of [
    ['nginx', nginx, (etag) => `W/${etag}`],
    ['Apache', apache, (etag) => etag.replace(/"$/, '-gzip"')],
  ]) {
    /** Opens a stored layout, and checks that it arrives compressed and with another ETag. */
    async function openCompressed(test, visitor) {
      const device = await openBoard(test, server, HOME, visitor);
      const headers = device.takeResponses().at(-1).headers();
      const { etag } = await backend.request(visitor, HOME);
      assert.deepEqual([headers['content-encoding'], headers.etag], ['gzip', alter(etag)]);
      return device;
    }

    async function visitorWithLayout(test) {
      const visitor = await backend.newVisitor();
      await (await openBoard(test, server, HOME, visitor)).dragAndSave('map', 'right');
      return visitor;
    }

    it(`saves through ${name} with no refused write, although compression changes the ETag`, async (test) => {
      const visitor = await visitorWithLayout(test);
      const device = await openCompressed(test, visitor);
      await device.dragAndSave('news', 'right');
      await device.dragAndSave('map', 'left');
      assert.deepEqual(
        device.takeLog().filter((entry) => entry !== 'GET 200'),
        ['PUT 204', 'PUT 204'],
      );
      assert.deepEqual(await (await openCompressed(test, visitor)).widgetsIn('right'), ['news']);
    });

    it(`keeps both changes after a conflict behind ${name}`, async (test) => {
      const visitor = await visitorWithLayout(test);
      const [first, second] = [await openCompressed(test, visitor), await openCompressed(test, visitor)];
      await first.dragAndSave('news', 'right');
      await second.dragAndSave('mail', 'right');
      await first.dragAndSave('map', 'left');
      assert.deepEqual(await (await openCompressed(test, visitor)).widgetsIn('right'), ['mail', 'news']);
    });

    it(`never lets two full cookie stores lock the user out of ${name}`, async (test) => {
      const device = await open(test, server.url);
      await device.show(boardMarkup('<wi-dashboard>').repeat(2));
      assert.ok((await device.page.evaluate(fillTwoCookies)) > 6500);
      assert.match((await device.errors()).join(), /its server may refuse every request/);
      assert.equal(await device.visit(), 200);

      // Two cookies that really are full do lock the user out.
      await device.page.evaluate(() => {
        for (const name of ['layout0=', 'layout1=']) document.cookie = name.padEnd(4096, 'x');
      });
      assert.equal(await device.visit(), 400);
    });
  }

  it('takes the 201 and the web page of Apache WebDAV as saved', async (test) => {
    const url = '/dav-layouts/first.json';
    const device = await openBoard(test, apache, url);
    await device.dragAndSave('news', 'right');
    const put = device.takeResponses().find((response) => response.request().method() === 'PUT');
    assert.equal(put.status(), 201);
    assert.match(put.headers()['content-type'], /^text\/html/);
    assert.deepEqual(await device.errors(), []);
    assert.deepEqual(await (await openBoard(test, apache, url)).widgetsIn('right'), ['news']);
  });

  it('keeps the changes of two devices that take turns on Apache WebDAV', async (test) => {
    const url = '/dav-layouts/turns.json';
    const [first, second] = [await openBoard(test, apache, url), await openBoard(test, apache, url)];
    await first.dragAndSave('news', 'right');
    await second.dragAndSave('mail', 'right');
    await first.dragAndSave('map', 'right');
    await first.dragAndSave('news', 'left');
    assert.deepEqual([await first.errors(), await second.errors()], [[], []]);
    assert.deepEqual(await (await openBoard(test, apache, url)).widgetsIn('right'), ['mail', 'map']);
  });
});
