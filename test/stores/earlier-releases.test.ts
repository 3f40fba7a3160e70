// Each release's own code wrote these fixtures: what it stored, and under `shown`, what it showed at the next visit.
import { expect } from '@open-wc/testing';
import { CookieLayoutStore, HttpLayoutStore, LocalLayoutStore } from '../../src/index.js';
import '../../src/widgets/index.js';
import { afterTest, dashboard, needs, part, settled, until } from '../harness/index.js';
import { fakeServer } from './http-server.js';
import { append, fieldOf, noteOf, textsIn } from './notes.js';

const fixture = async (name) => (await fetch(`/test/fixtures/${name}.json`)).json();
const { markup, ...recordings } = await fixture('stores-4f830b4');
const unsentCopies = await fixture('unsent-copies');

/** The unsent copies were kept for this address. `fakeServer` answers for it. */
const httpStore = () => new HttpLayoutStore('https://example.com/layout');

async function visit(html, store) {
  const board = await dashboard(html);
  board.store = store;
  await board.ready;
  await settled();
  return board;
}

function putInCookie(cookie) {
  document.cookie = `${cookie}; Path=/`;
  afterTest(() => (document.cookie = 'home=; Path=/; Max-Age=0'));
  return { open: () => new CookieLayoutStore('home'), read: () => document.cookie };
}

/** Each puts the old data in place. A full cookie had no room for `madeFrom`. */
const STORES = {
  localStorage(text) {
    localStorage.home = text;
    afterTest(() => localStorage.clear());
    return { open: () => new LocalLayoutStore('home'), read: () => localStorage.home };
  },
  cookie: putInCookie,
  fullCookie: putInCookie,
  server(text) {
    const server = fakeServer(JSON.parse(text));
    return { open: httpStore, read: () => server.text, wait: server.tick };
  },
};

describe('a layout that release 4f830b4 stored', () => {
  beforeEach(() => needs('containers in the markup'));

  for (const [name, { stored, shown }] of Object.entries(recordings)) {
    it(`opens whole from its ${name}, and stays whole when the user writes on`, async () => {
      const { open, read, wait } = STORES[name](stored);
      const board = await visit(markup, open());
      expect([board.toJSON(), read()]).to.deep.equal([shown, stored]);
      expect(board.closedWidgets.map(({ heading }) => heading)).to.include('Weather');

      await append(board, ' today', 'notes');
      await until(() => read().includes('today'), wait);
      expect(read()).not.to.include('revision');
      board.remove();
      const expected = JSON.parse(JSON.stringify(shown).replace('Call Ann', 'Call Ann today'));
      expect((await visit(markup, open())).toJSON()).to.deep.equal(expected);
    });
  }
});

for (const [release, { markup, shown, ...stored }] of Object.entries(unsentCopies)) {
  describe(`a copy that release ${release} could not send`, () => {
    let server;
    beforeEach(() => {
      needs('containers in the markup');
      server = fakeServer(JSON.parse(stored.server));
      Object.assign(localStorage, stored.localStorage);
    });

    async function visitAndSave() {
      const board = await visit(markup, httpStore());
      await server.allSaved(board);
      return board;
    }

    it('is saved at the next visit, and then removed', async () => {
      const board = await visitAndSave();
      expect([board.toJSON(), localStorage.length]).to.deep.equal([shown, 0]);
      board.remove();
      expect((await visitAndSave()).toJSON()).to.deep.equal(shown);
    });

    it('waits for its owner while another user is signed in', async () => {
      server.set({ version: 1, rows: [], revision: { mark: 'bobbobbobbobbobb' } });
      const board = await visitAndSave();
      await until(() => fieldOf(noteOf(board, 'notes')));
      expect([fieldOf(noteOf(board, 'notes')).value, textsIn(server.text)]).to.deep.equal(['', []]);
      expect(part(board, 'dialog')).not.to.exist;
      board.remove();

      server.set(JSON.parse(stored.server));
      expect((await visitAndSave()).toJSON()).to.deep.equal(shown);
    });
  });
}
