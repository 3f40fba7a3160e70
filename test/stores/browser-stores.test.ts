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

function breakStorage(method, error) {
  const original = Storage.prototype[method];
  Storage.prototype[method] = () => {
    throw error;
  };
  const mend = () => (Storage.prototype[method] = original);
  afterTest(mend);
  return mend;
}

describe('storage-key', () => {
  afterEach(() => localStorage.clear());

  it('keeps the layout’s JSON under exactly that key, once something changes', async () => {
    const board = await dashboard('a b', 'storage-key="home"');
    expect(localStorage.length).to.equal(0);
    board.moveItem('a', { after: 'b' });
    await settled();
    const { revision, ...layout } = JSON.parse(localStorage.home);
    expect([layout, typeof revision]).to.deep.equal([board.toJSON(), 'object']);
    expect(sketch(await dashboard('a b', 'storage-key="home"'))).to.equal('b a');
  });

  it('stores an empty layout at a reset', async () => {
    localStorage.home = JSON.stringify(saved('b a'));
    (await dashboard('a b', 'storage-key="home"')).reset();
    await settled();
    expect(localStorage.home).to.equal('{"version":1,"rows":[]}');
  });

  it('keeps two dashboards of one page in step', async () => {
    const boards = [
      await dashboard('a b |', 'storage-key="home"'),
      await dashboard('a b |', 'storage-key="home"'),
    ];
    boards[0].moveItem('a', { in: 'column-1-2' });
    boards[1].removeItem('b');
    await until(() => boards.every((board) => sketch(board) === '| a'));
    expect(boards[0].toJSON()).to.deep.equal(boards[1].toJSON());
  });

  it('notices a write that dropped its change, and makes the change again', async () => {
    const board = await dashboard('a b', 'storage-key="home"');
    board.editItem('a', { heading: 'Ours' });
    await settled();
    localStorage.home = JSON.stringify({
      ...saved('a b', { b: { heading: 'Theirs' } }),
      revision: { other: 1 },
    });
    dispatchEvent(new StorageEvent('storage', { key: 'home' }));
    await until(() => localStorage.home.includes('Ours'));
    expect(localStorage.home).to.contain('Theirs');
    expect([item('a').heading, item('b').heading]).to.deep.equal(['Ours', 'Theirs']);
  });

  it('works on with storage full, tells everyone, and saves all once it can', async () => {
    const board = await dashboard('a b', 'storage-key="home"');
    const log = recordEvents(board, ['layouterror']);
    const full = new DOMException('Full', 'QuotaExceededError');
    const mend = breakStorage('setItem', full);
    board.moveItem('a', { after: 'b' });
    await until(() => part(board, 'notice'));
    expect([sketch(board), board.saveState]).to.deep.equal(['b a', 'failed']);
    expect(log.events.map(({ detail }) => detail.error)).to.deep.equal([full]);

    mend();
    board.editItem('a', { collapsed: true });
    await until(() => board.saveState === 'saved');
    expect(JSON.parse(localStorage.home).rows).to.deep.equal(board.toJSON().rows);
  });

  it('works on with storage blocked', async () => {
    breakStorage('getItem', new DOMException('Blocked', 'SecurityError'));
    const holder = mount('<div></div>');
    const log = recordEvents(holder, ['layouterror']);
    const board = await dashboard('a b', 'storage-key="home"', holder);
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
  const asServerReadsIt = () => JSON.parse(decodeURIComponent(document.cookie.match(/home=([^;]*)/)[1]));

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

  it('reports a cookie that the browser refuses, and a name that none can have', () => {
    const store = new CookieLayoutStore('home', { domain: 'elsewhere.invalid' });
    expect(() => store.write(saved('a'))).to.throw('did not keep the cookie "home"');
    expect(() => new CookieLayoutStore('my; layout')).to.throw(TypeError, 'not a valid name');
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
