import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { useDevices } from './devices.mjs';
import { ManualServer, startDjango, startExpress } from './manual-servers.mjs';
import { checkProtocol, HOME } from './protocol.mjs';

describe('the servers in the manual', { timeout: 180_000 }, () => {
  const [express, django] = [new ManualServer(), new ManualServer()];
  const open = useDevices();
  before(async () => {
    await startExpress(express);
    await startDjango(django);
  });
  after(() => Promise.all([express.dispose(), django.dispose()]));

  const signIn = (test, server, user) => open(test, new URL(`?user=${user}`, server.url));

  for (const [name, server] of Object.entries({ Express: express, Django: django })) {
    describe(name, () => checkProtocol(server));

    // The reference server has no such case, since it makes a reader a new visitor.
    it(`${name} answers 401 to a read when nobody is signed in`, async () => {
      assert.equal((await server.request('', HOME)).status, 401);
    });

    it(`${name} keeps the moves of two devices, for that user only`, async (test) => {
      const first = await signIn(test, server, 'one');
      await first.dragAndSave('news', 'right');
      const second = await signIn(test, server, 'one');
      await second.dragAndSave('mail', 'right');
      await first.dragAndSave('map', 'right');
      await second.dragAndSave('news', 'left');

      await first.visit();
      assert.deepEqual(await first.widgetsIn('right'), ['mail', 'map']);
      assert.deepEqual(await (await signIn(test, server, 'two')).widgetsIn('right'), []);
    });
  }

  it('Django answers the first read in the page', async (test) => {
    const device = await signIn(test, django, 'returning');
    assert.deepEqual(device.takeLog(), []);
    await device.dragAndSave('mail', 'right');
    device.takeLog();
    await device.visit();
    assert.deepEqual(
      [await device.widgetsIn('right'), device.takeLog(), await device.errors()],
      [['mail'], [], []],
    );
  });

  it('Django refuses a write without storage-headers, and takes it once they are set', async (test) => {
    const device = await signIn(test, django, 'forgetful');
    await device.dragAndSave('mail', 'right');
    const board = await device.page.$('wi-dashboard');
    const headers = await board.evaluate((board) => board.getAttribute('storage-headers'));
    await board.evaluate((board) => board.removeAttribute('storage-headers'));
    await device.dragAndSave('news', 'right', 'failed');
    assert.deepEqual(await device.errors(), ['PUT /layouts/home answered 403.']);

    await board.evaluate((board, headers) => board.setAttribute('storage-headers', headers), headers);
    await device.until((board) => board.saveState === 'saved', board);
    await device.visit();
    assert.deepEqual(await device.widgetsIn('right'), ['mail', 'news']);
  });
});
