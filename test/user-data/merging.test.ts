import { expect } from '@open-wc/testing';
import { defineWidget } from '../../src/index.js';
import { lazyMerge } from '../../src/features/user-data/lazy.js';
import { afterTest, announcement, click, dashboard, part, settled, type, until } from '../harness/index.js';
import { dropped, reply } from '../stores/http-server.js';
import {
  append,
  fieldOf,
  NOTE_PAGE,
  noteOf,
  returnToTab,
  setText,
  textsIn,
  userServer,
} from '../stores/notes.js';

async function twoDevices(text) {
  const server = userServer();
  await server.write(text);
  const devices = [await server.open(), await server.open('storage-url="/layout?phone"')];
  await until(() => devices.every((board) => fieldOf(noteOf(board))));
  const saveAll = async (...boards) => {
    for (const board of boards) await server.allSaved(board);
  };
  return [server, ...devices, saveAll];
}

describe('two edits of user data', () => {
  async function typeMilk(board) {
    await until(() => fieldOf(noteOf(board)));
    await click(fieldOf(noteOf(board)));
    await type('milk');
  }
  // A note has no field until the first read has ended, so only a script can write during a slow one.
  const setMilk = (board) => board.editItem('note', { settings: { text: 'milk' } });

  for (const [name, fault, write] of [
    ['a script writes while the first read is slow', (release) => (answer) => release.then(answer), setMilk],
    ['the user types while the first read answers 503', () => () => reply(503), typeMilk],
  ]) {
    it(`keep the stored note when ${name}`, async () => {
      const server = userServer();
      await server.write('eggs');
      const { promise, resolve } = Promise.withResolvers();
      server.fault = fault(promise);
      const board = await dashboard(NOTE_PAGE, 'storage-url="/layout"');
      await write(board);
      server.fault = undefined;
      resolve();
      await server.allSaved(board);
      expect(textsIn(server.texts.ann)).to.deep.equal(['eggs\nmilk']);
      await until(() => fieldOf(noteOf(board))?.value === 'eggs\nmilk');
    });
  }

  it('keep the links that two devices add', async () => {
    const server = userServer();
    const first = await server.open();
    first.addWidget({ itemId: 'links', type: 'links' });
    await server.allSaved(first);
    const boards = [first, await server.open('storage-url="/layout?phone"')];
    for (const [index, board] of boards.entries()) {
      board.editItem('links', { settings: { links: [{ title: '', url: `https://example.com/${index}` }] } });
      await server.allSaved(board);
    }
    expect(server.texts.ann.match(/example.com\/\d/g)).to.deep.equal(['example.com/0', 'example.com/1']);
  });

  it('keep the earlier version of the same word as a closed copy, and say so', async () => {
    const [server, desktop, phone, saveAll] = await twoDevices('meet on Monday');
    setText(fieldOf(noteOf(phone)), 'meet on Tuesday');
    await saveAll(phone);
    setText(fieldOf(noteOf(desktop)), 'we meet on Friday');
    await saveAll(desktop);
    expect(textsIn(server.texts.ann)).to.deep.equal(['we meet on Friday', 'meet on Tuesday']);
    await until(() => part(desktop, 'notice')?.textContent.includes('Note was also changed elsewhere'));
    expect(announcement(desktop)).to.contain('among the closed widgets');

    const [copy] = desktop.closedWidgets;
    desktop.restoreItem(copy);
    await until(() => fieldOf(copy)?.value === 'meet on Tuesday');
  });

  it('keep both versions, and say so, if the code that merges has not loaded', async () => {
    const [server, desktop, phone, saveAll] = await twoDevices('eggs');
    const module = await lazyMerge.load();
    lazyMerge.module = undefined;
    afterTest(() => (lazyMerge.module = module));
    await append(phone, ' milk');
    await saveAll(phone);
    await append(desktop, ' bread');
    await saveAll(desktop);
    expect(textsIn(server.texts.ann)).to.deep.equal(['eggs bread', 'eggs milk']);
    await until(() => part(desktop, 'notice')?.textContent.includes('also changed elsewhere'));
  });

  it('are not applied twice after a write that arrived but got no response', async () => {
    const [server, desktop, phone, saveAll] = await twoDevices('eggs');
    server.fault = (answer) => {
      const response = answer();
      return response.status === 204 ? dropped() : response;
    };
    await append(desktop, ' milk');
    await server.tick();
    await append(desktop, 'shake');
    server.fault = undefined;
    setText(fieldOf(noteOf(phone)), 'six eggs');
    await saveAll(phone, desktop);
    expect(textsIn(server.texts.ann)).to.deep.equal(['six eggs milkshake']);
  });

  it('let the later win in a setting that is no user data', async () => {
    const settings = { city: { kind: 'text', label: 'City' } };
    defineWidget({ type: 'forecast', settings, render() {} });
    const [server, desktop, phone, saveAll] = await twoDevices('eggs');
    desktop.addWidget({ itemId: 'forecast', type: 'forecast', settings: { city: 'Oslo' } });
    await saveAll(desktop);
    returnToTab();
    await until(() => noteOf(phone, 'forecast'), server.tick);
    phone.editItem('forecast', { settings: { city: 'New York' } });
    await saveAll(phone);
    desktop.editItem('forecast', { settings: { city: 'Rome' } });
    await saveAll(desktop);
    expect([noteOf(desktop, 'forecast').settings, desktop.closedWidgets]).to.deep.equal([
      { city: 'Rome' },
      [],
    ]);
  });

  it('let an undo take back its own words alone', async () => {
    const [server, desktop, phone, saveAll] = await twoDevices('eggs');
    await append(desktop, ' milk');
    await saveAll(desktop);
    await append(phone, '\nbread');
    await saveAll(phone);
    returnToTab();
    await until(() => textsIn(desktop.toJSON())[0] === 'eggs milk\nbread', server.tick);
    desktop.undo();
    expect(textsIn(desktop.toJSON())).to.deep.equal(['eggs\nbread']);
  });

  for (const [name, first] of [
    ['before', 0],
    ['after', 1],
  ]) {
    it(`keep a note that one device deletes ${name} the other writes in it`, async () => {
      const [server, desktop, phone, saveAll] = await twoDevices('eggs');
      const acts = [
        () => (phone.removeItem('note'), phone.removeItem('note'), saveAll(phone)),
        () => append(desktop, ' milk').then(() => saveAll(desktop)),
      ];
      await acts[first]();
      await acts[1 - first]();
      expect(JSON.parse(server.texts.ann).closed.map(({ settings }) => settings.text)).to.deep.equal([
        'eggs milk',
      ]);
    });
  }

  it('are written when the typing pauses, and not for each key', async () => {
    const server = userServer();
    const board = await server.open('storage-key="typing"');
    for (const key of 'milk') {
      await append(board, key);
      await settled();
    }
    expect([localStorage.typing, board.saveState]).to.deep.equal([undefined, 'saving']);
    await server.tick();
    expect([textsIn(localStorage.typing), board.saveState]).to.deep.equal([['milk'], 'saved']);
  });
});

it('the undo of a second import keeps what was written in the copy that the first one made', async () => {
  const [server, laptop, phone, saveAll] = await twoDevices('eggs');
  const file = laptop.toJSON();
  laptop.editItem('note', { settings: { text: 'milk' } });
  laptop.load(file, { erase: false });
  const copy = laptop.closedWidgets[0].itemId;
  laptop.restoreItem(copy);
  laptop.editItem(copy, { settings: { text: 'eggs tea' } });
  await saveAll(laptop);
  returnToTab();
  await until(() => textsIn(phone.toJSON()).includes('eggs tea'), server.tick);

  // The phone saves first, so the import is replayed on its layout.
  phone.editItem(copy, { settings: { text: 'rice eggs tea' } });
  await saveAll(phone);
  laptop.load(file, { erase: false });
  await saveAll(laptop);
  laptop.undo();
  expect([textsIn(laptop.toJSON()), laptop.closedWidgets]).to.deep.equal([['rice eggs tea', 'milk'], []]);
});
