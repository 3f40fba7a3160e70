import { expect } from '@open-wc/testing';
import { CookieLayoutStore } from '../../src/index.js';
import { saved } from '../dom/saved-layout.js';
import {
  afterTest,
  dashboard,
  item,
  mount,
  part,
  recordEvents,
  settled,
  sketch,
  until,
} from '../harness/index.js';
import { withoutRecords } from './memory-store.js';

function breakStorage(method, error) {
  const original = Storage.prototype[method];
  Storage.prototype[method] = () => {
    throw error;
  };
  const repair = () => (Storage.prototype[method] = original);
  afterTest(repair);
  return repair;
}

describe('storage-key', () => {
  afterEach(() => localStorage.clear());

  it('keeps the layout’s JSON under exactly that key, once something changes', async () => {
    const board = await dashboard('a b', 'storage-key="home"');
    expect(localStorage.length).to.equal(0);
    board.moveItem('a', { after: 'b' });
    await settled();
    const { sync, madeFrom, ...layout } = JSON.parse(localStorage.home);
    expect([layout, typeof sync.owner]).to.deep.equal([board.toJSON(), 'string']);
    expect(sketch(await dashboard('a b', 'storage-key="home"'))).to.equal('b a');
  });

  it('stores an empty layout at a reset, with the same owner', async () => {
    const board = await dashboard('a b', 'storage-key="home"');
    board.moveItem('a', { after: 'b' });
    await settled();
    const { owner } = JSON.parse(localStorage.home).sync;
    board.reset();
    await settled();
    const { sync, ...layout } = JSON.parse(localStorage.home);
    expect([layout, sync.owner]).to.deep.equal([{ version: 1, rows: [] }, owner]);
  });

  it('keeps and ignores a `sync` that an older layout uses for something else', async () => {
    localStorage.home = JSON.stringify({ ...saved('b a'), sync: { owner: 'ann' } });
    const board = await dashboard('a b', 'storage-key="home"');
    board.editItem('a', { collapsed: true });
    await settled();
    expect([JSON.parse(localStorage.home).sync, board.saveState]).to.deep.equal([{ owner: 'ann' }, 'saved']);
  });

  it('keeps two dashboards on one page in sync', async () => {
    const boards = [
      await dashboard('a b |', 'storage-key="home"'),
      await dashboard('a b |', 'storage-key="home"'),
    ];
    boards[0].moveItem('a', { in: 'column-1-2' });
    boards[1].removeItem('b');
    await until(() => boards.every((board) => sketch(board) === '| a'));
    expect(boards[0].toJSON()).to.deep.equal(boards[1].toJSON());
  });

  it('notices when another tab overwrites its change, and applies the change again', async () => {
    const board = await dashboard('a b', 'storage-key="home"');
    board.editItem('a', { heading: 'Ours' });
    await settled();
    localStorage.home = JSON.stringify({
      ...saved('a b', { b: { heading: 'Theirs' } }),
      sync: { owner: 'anothertabsowner', writes: { other: 1 } },
    });
    dispatchEvent(new StorageEvent('storage', { key: 'home' }));
    await until(() => localStorage.home.includes('Ours'));
    expect(localStorage.home).to.contain('Theirs');
    expect([item('a').heading, item('b').heading]).to.deep.equal(['Ours', 'Theirs']);
  });

  it('keeps working when storage is full, reports the failure, and saves everything once it can', async () => {
    const board = await dashboard('a b', 'storage-key="home"');
    const log = recordEvents(board, ['layouterror']);
    const full = new DOMException('Full', 'QuotaExceededError');
    const repair = breakStorage('setItem', full);
    board.moveItem('a', { after: 'b' });
    await until(() => part(board, 'notice'));
    expect([sketch(board), board.saveState]).to.deep.equal(['b a', 'failed']);
    expect(log.events.map(({ detail }) => detail.error)).to.deep.equal([full]);

    repair();
    board.editItem('a', { collapsed: true });
    await until(() => board.saveState === 'saved');
    expect(JSON.parse(localStorage.home).rows).to.deep.equal(board.toJSON().rows);
  });

  it('keeps working when storage is blocked', async () => {
    breakStorage('getItem', new DOMException('Blocked', 'SecurityError'));
    const wrapper = mount('<div></div>');
    const log = recordEvents(wrapper, ['layouterror']);
    const board = await dashboard('a b', 'storage-key="home"', wrapper);
    await board.ready;
    board.moveItem('a', { after: 'b' });
    await settled();
    expect([sketch(board), board.saveState, [...log]]).to.deep.equal(['b a', 'failed', ['layouterror']]);
  });
});

describe('CookieLayoutStore', () => {
  afterEach(() => (document.cookie = 'home=; Path=/; Max-Age=0'));

  async function withCookie() {
    const board = await dashboard('a b');
    board.store = new CookieLayoutStore('home');
    await board.ready;
    return board;
  }
  const asServerReadsIt = () =>
    withoutRecords(JSON.parse(decodeURIComponent(document.cookie.match(/home=([^;]*)/)[1])));

  it('keeps any text in a form that a server can read', async () => {
    const board = await withCookie();
    board.editItem('a', { heading: 'a; b="c", 100% + 日本 \\ [%5B]' });
    await settled();
    expect(asServerReadsIt()).to.deep.equal(board.toJSON());
    expect((await withCookie()).toJSON()).to.deep.equal(board.toJSON());
  });

  it('reports a layout that is too large, and keeps the last one that fitted', async () => {
    const board = await withCookie();
    const log = recordEvents(board, ['layouterror']);
    board.moveItem('a', { after: 'b' });
    await settled();
    board.editItem('a', { settings: { text: 'x'.repeat(4000) } });
    await settled();
    expect(log.events[0].detail.error.message).to.match(/needs \d+ bytes, and a cookie holds 4096/);
    expect([board.saveState, asServerReadsIt()]).to.deep.equal(['failed', saved('b a')]);
  });

  it('leaves the record of the defaults out when only the layout fits', async () => {
    const board = await withCookie();
    for (const [length, hasRecord] of [
      [3000, true],
      [3750, false],
    ]) {
      board.editItem('a', { settings: { text: 'x'.repeat(length) } });
      await settled();
      expect([board.saveState, document.cookie.includes('madeFrom')]).to.deep.equal(['saved', hasRecord]);
      expect(asServerReadsIt()).to.deep.equal(board.toJSON());
    }
  });

  it('refuses a write after which a server would refuse the site’s cookies', async () => {
    document.cookie = `other=${'x'.repeat(4000)}; Path=/`;
    afterTest(() => (document.cookie = 'other=; Path=/; Max-Age=0'));
    const board = await withCookie();
    const log = recordEvents(board, ['layouterror']);
    for (const [length, state, kept] of [
      [2000, 'saved', 2000],
      [3500, 'failed', 2000],
      [100, 'saved', 100],
    ]) {
      board.editItem('a', { settings: { text: 'x'.repeat(length) } });
      await settled();
      const [{ settings }] = asServerReadsIt().rows[0].columns[0].widgets;
      expect([board.saveState, settings.text.length]).to.deep.equal([state, kept]);
    }
    expect(log.events[0].detail.error.message).to.match(/cookies would take \d+ bytes/);
  });

  it('reports a cookie that the browser refuses, and an invalid cookie name', () => {
    const store = new CookieLayoutStore('home', { domain: 'elsewhere.invalid' });
    expect(() => store.write(saved('a'))).to.throw('did not keep the cookie "home"');
    expect(() => new CookieLayoutStore('my; layout')).to.throw(TypeError, 'not a valid name');
  });

  it('renews the cookie at a visit', async () => {
    (await withCookie()).moveItem('a', { after: 'b' });
    await settled();
    const { get, set } = Object.getOwnPropertyDescriptor(Document.prototype, 'cookie');
    const written = [];
    const spy = (text) => (written.push(text), set.call(document, text));
    Object.defineProperty(document, 'cookie', { get, set: spy, configurable: true });
    afterTest(() => delete document.cookie);
    const before = document.cookie;
    expect(sketch(await withCookie())).to.equal('b a');
    expect(written).to.deep.equal([`${before}; Path=/; Max-Age=31536000; SameSite=Lax`]);
  });

  it('does not overwrite another tab’s change', async () => {
    const boards = [await withCookie(), await withCookie()];
    boards[0].editItem('a', { heading: 'First' });
    boards[1].editItem('b', { heading: 'Second' });
    await until(() => document.cookie.includes('Second'));
    expect(asServerReadsIt()).to.deep.equal(
      saved('a b', { a: { heading: 'First' }, b: { heading: 'Second' } }),
    );
  });
});
