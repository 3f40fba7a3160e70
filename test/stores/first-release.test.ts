// `stores-0.1.0.json` has what release 0.1.0 wrote to each store, and what it then showed on two versions of a page.
import { expect } from '@open-wc/testing';
import { CookieLayoutStore, HttpLayoutStore, LocalLayoutStore } from '../../src/index.js';
import { parseLayout } from '../fixtures/parse-0.1.0.mjs';
import { afterTest, dashboard, settled, until } from '../harness/index.js';
import { fakeServer } from './http-server.js';

const { stored, visits } = await (await fetch('/test/fixtures/stores-0.1.0.json')).json();

/** Each puts the old data in place. */
const STORES = {
  localStorage() {
    localStorage.home = stored.localStorage;
    afterTest(() => localStorage.clear());
    return { open: () => new LocalLayoutStore('home'), read: () => localStorage.home };
  },
  cookie() {
    document.cookie = `${stored.cookie}; Path=/`;
    afterTest(() => (document.cookie = 'home=; Path=/; Max-Age=0'));
    return {
      open: () => new CookieLayoutStore('home'),
      read: () => decodeURIComponent(document.cookie.match(/home=([^;]*)/)[1]),
    };
  },
  server() {
    const server = fakeServer(JSON.parse(stored.server));
    return { open: () => new HttpLayoutStore('/layout'), read: () => server.text, wait: server.tick };
  },
};

describe('a layout that release 0.1.0 stored', () => {
  for (const [name, setUp] of Object.entries(STORES)) {
    visits.forEach(({ markup, shown }, index) => {
      it(`opens from its ${name} as it did, with ${index ? 'later' : 'the same'} markup, and stays valid for that release`, async () => {
        const { open, read, wait } = setUp();
        const visit = async () => {
          const board = await dashboard(markup);
          board.store = open();
          await board.ready;
          await settled();
          return board;
        };
        const before = read();
        const board = await visit();
        expect([board.toJSON(), read()]).to.deep.equal([shown, before]);

        board.editItem('main', { grid: 12 });
        board.editItem('map', { colspan: 8 });
        board.moveItem('map', { after: 'news' });
        await until(() => read() !== before, wait);
        const { madeFrom, sync, ...layout } = parseLayout(read());
        expect([layout, typeof madeFrom]).to.deep.equal([board.toJSON(), 'object']);
        board.remove();
        expect((await visit()).toJSON()).to.deep.equal(layout);
      });
    });
  }
});
