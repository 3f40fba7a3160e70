import { expect } from '@open-wc/testing';
import { HttpLayoutStore } from '../../src/index.js';
import { announcement, dashboard, recordEvents, settled, until } from '../harness/index.js';
import {
  answerQuestion,
  collapse,
  collapsedIn,
  dropped,
  fakeServer,
  reply,
  withCollapsed,
} from './http-server.js';

const LOGIN_PAGE = () => reply(200, '\n<!doctype html><title>Sign in</title>');

describe('storage-url', () => {
  for (const status of [404, 204]) {
    it(`treats ${status} as no layout yet, and sends quick changes in one request`, async () => {
      const server = fakeServer();
      server.script.push(() => reply(status));
      const board = await server.open();
      const log = recordEvents(board, ['savestatechange', 'layouterror']);
      collapse(board, 'a');
      await settled();
      collapse(board, 'b');
      await server.allSaved(board);
      expect([server.log, collapsedIn(server.text)]).to.deep.equal([['GET', 'GET', 'PUT *'], 'a b']);
      expect(log.events.map(({ detail }) => detail.saveState)).to.deep.equal(['saving', 'saved']);
    });
  }

  it('starts no write while another is in flight', async () => {
    const server = fakeServer(withCollapsed());
    const board = await server.open();
    const release = server.hold(server.writeScript);
    for (const id of 'abc') {
      collapse(board, id);
      await server.tick();
    }
    expect([server.log, board.saveState]).to.deep.equal([['GET', 'GET', 'PUT "1"'], 'saving']);
    release();
    await server.allSaved(board);
    expect([server.log.slice(3), collapsedIn(server.text)]).to.deep.equal([['GET', 'PUT "2"'], 'a b c']);
  });

  it('writes nothing before a slow first read, and replays onto it', async () => {
    const server = fakeServer(withCollapsed('b'));
    const release = server.hold();
    const board = await dashboard('a b c |', 'storage-url="/layout"');
    await until(() => server.log.length);
    collapse(board, 'a');
    await server.tick();
    expect(server.log).to.deep.equal(['GET']);
    release();
    await server.allSaved(board);
    expect(collapsedIn(server.text)).to.equal('a b');
  });

  for (const [name, options, requests] of [
    ['a strong tag', {}, ['GET', 'GET', 'GET', 'PUT "2"']],
    ['a strong tag that is not checked', { ignoresConditions: true }, ['GET', 'GET', 'GET', 'PUT "2"']],
    [
      'a tag that a proxy weakened',
      { tagOf: (n) => `W/"${n}"`, strongTagOf: (n) => `"${n}"` },
      ['GET', 'GET', 'GET', 'PUT "2"', 'GET'],
    ],
    [
      'a tag that never matches',
      { tagOf: (n) => `W/"${n}"` },
      ['GET', 'GET', 'GET', 'PUT "2"', 'GET', 'PUT W/"2"'],
    ],
    ['no tag', { tagOf: () => null }, ['GET', 'GET', 'GET', 'PUT', 'GET']],
  ]) {
    it(`keeps a change from elsewhere, with ${name}`, async () => {
      const server = fakeServer(withCollapsed(), options);
      const board = await server.open();
      server.set(withCollapsed('b'));
      collapse(board, 'a');
      await server.allSaved(board);
      expect([server.log.slice(1), collapsedIn(server.text)]).to.deep.equal([requests, 'a b']);
      expect(board.toJSON()).not.to.have.property('sync');
    });
  }

  it('stops reading before each write once the server has refused one', async () => {
    const server = fakeServer(withCollapsed());
    const board = await server.open();
    server.writeScript.push((answer) => (server.set(withCollapsed('b')), answer()));
    for (const id of 'ac') {
      collapse(board, id);
      await server.allSaved(board);
    }
    expect(server.log.slice(1)).to.deep.equal(['GET', 'PUT "1"', 'GET', 'PUT "2"', 'PUT "3"']);
    expect(collapsedIn(server.text)).to.equal('a b c');
  });

  for (const [name, tagOf] of [
    ['strong', (n) => `"${n}"`],
    ['weakened', (n) => `W/"${n}"`],
  ]) {
    it(`sends no write without a condition while reads are cached, with a ${name} tag`, async () => {
      const server = fakeServer(withCollapsed(), { tagOf, strongTagOf: (n) => `"${n}"` });
      const board = await server.open();
      const cached = reply(200, server.text, { ETag: tagOf(1) });
      server.set(withCollapsed('b'));
      server.script.push(...Array(9).fill(() => cached));
      server.writeScript.push(...Array(9).fill((answer) => answer()));
      collapse(board, 'a');
      await server.allSaved(board);
      expect([server.log.includes('PUT'), collapsedIn(server.text)]).to.deep.equal([false, 'a b']);
    });
  }

  it('gives up a weak tag that the server refuses in every form, but never a strong one', async () => {
    for (const [tagOf, state] of [
      [(n) => `W/"${n}"`, 'saved'],
      [(n) => `"${n}"`, 'failed'],
    ]) {
      const server = fakeServer(withCollapsed(), { tagOf, strongTagOf: () => 'never' });
      const board = await server.open();
      collapse(board, 'a');
      for (let i = 0; i < 16; i++) await server.tick();
      expect([board.saveState, server.log.includes('PUT')]).to.deep.equal([state, state === 'saved']);
      board.remove();
    }
  });

  it('ignores a cached layout that is older than its own write', async () => {
    const server = fakeServer(withCollapsed());
    const board = await server.open();
    let cached;
    for (const id of 'ab') {
      cached = reply(200, server.text, { ETag: '"2"' });
      collapse(board, id);
      await server.allSaved(board);
    }
    const log = recordEvents(board, ['layoutchange']);
    server.script.push(() => cached);
    document.dispatchEvent(new Event('visibilitychange'));
    await server.tick();
    expect([server.log.slice(5), [...log], board.saveState]).to.deep.equal([['GET', 'GET'], [], 'saved']);
  });

  it('keeps the page, and tries again, when a known layout answers 404', async () => {
    const server = fakeServer(withCollapsed('b'));
    const board = await server.open();
    const log = recordEvents(board, ['layoutchange', 'layouterror']);
    server.script.push(() => reply(404));
    document.dispatchEvent(new Event('visibilitychange'));
    await settled();
    expect([[...log], server.delays.length]).to.deep.equal([['layouterror'], 1]);

    server.script.push(() => reply(404));
    collapse(board, 'a');
    await server.tick();
    expect(board.saveState).to.equal('failed');
    await server.allSaved(board);
    expect(collapsedIn(server.text)).to.equal('a b');
  });

  for (const [name, failure] of [
    ['401', () => reply(401)],
    ['403', () => reply(403)],
    ['a login page', LOGIN_PAGE],
  ]) {
    it(`tells the user about ${name}, and tries again only at the next change`, async () => {
      const server = fakeServer(withCollapsed());
      const board = await server.open();
      const log = recordEvents(board, ['layouterror']);
      server.script.push(failure);
      collapse(board, 'a');
      await server.tick();
      expect([board.saveState, server.delays, [...log]]).to.deep.equal(['failed', [], ['layouterror']]);
      await until(() => announcement(board).includes('could not be saved'));
      collapse(board, 'b');
      await server.allSaved(board);
      expect(collapsedIn(server.text)).to.equal('a b');
    });

    it(`does not treat ${name} at the first read as an empty store`, async () => {
      const server = fakeServer(withCollapsed('b'));
      server.script.push(failure);
      const board = await server.open();
      collapse(board, 'a');
      // Whoever has signed in since may not be the one who made the change.
      await answerQuestion(board, 'Restore', server.tick);
      await server.allSaved(board);
      expect([server.log, collapsedIn(server.text)]).to.deep.equal([
        [...Array(4).fill('GET'), 'PUT "1"'],
        'a b',
      ]);
    });
  }

  for (const [name, failure] of [
    ['429', () => reply(429)],
    ['500', () => reply(500, '<h1>Oops</h1>')],
    ['a dropped connection', dropped],
  ]) {
    it(`backs off after ${name}, however many changes are made`, async () => {
      const server = fakeServer(withCollapsed());
      const board = await server.open();
      const log = recordEvents(board, ['layouterror']);
      const waits = [500, 1000, 2000, 4000, 8000, 16_000, 30_000, 30_000];
      server.script.push(...waits.map(() => failure));
      collapse(board, 'a');
      for (const wait of waits) {
        await server.tick();
        board.editItem('b', { heading: `After ${server.log.length}` });
        expect(server.delays).to.have.length(1);
        expect(server.delays[0]).to.be.within(wait, wait * 1.5);
      }
      expect([board.saveState, server.log.length, [...log]]).to.deep.equal(['failed', 9, ['layouterror']]);
      await server.allSaved(board);
      expect(collapsedIn(server.text)).to.equal('a');
    });
  }

  for (const [name, value, least, most] of [
    ['seconds', () => '120', 120_000, 120_000],
    ['a date', () => new Date(Date.now() + 600_000).toUTCString(), 500_000, 600_000],
    ['zero', () => '0', 500, 750],
    ['nonsense', () => 'soon', 500, 750],
    ['more than a timer can hold', () => '99999999999', 2 ** 31 - 1, 2 ** 31 - 1],
  ]) {
    it(`reads a Retry-After of ${name}`, async () => {
      const server = fakeServer();
      server.script.push(() => reply(429, '', { 'Retry-After': value() }));
      await server.open();
      expect(server.delays[0]).to.be.within(least, most);
    });
  }

  it('backs off, and reports a failure, when every write is a conflict', async () => {
    const server = fakeServer(withCollapsed());
    const board = await server.open();
    const refuseWrites = (answer) => {
      server.script.push(refuseWrites);
      if (server.log.at(-1) !== 'GET') server.set(withCollapsed());
      return answer();
    };
    server.script.push(refuseWrites);
    collapse(board, 'a');
    for (let i = 0; i < 14; i++) await server.tick();
    expect([board.saveState, server.log.length]).to.deep.equal(['failed', 33]);
    expect(server.delays[0]).to.be.at.least(2000);
  });

  it('saves the undo of a change whose write arrived but got no response', async () => {
    const server = fakeServer();
    const board = await server.open();
    collapse(board, 'a');
    await server.allSaved(board);
    server.writeScript.push((answer) => answer() && dropped());
    collapse(board, 'b');
    await server.tick();
    expect(collapsedIn(server.text)).to.equal('a b');
    board.undo();
    await server.allSaved(board);
    expect(collapsedIn(server.text)).to.equal('a');
  });

  it('asks for keepalive only for a body that it can carry, counted in bytes', async () => {
    const server = fakeServer(withCollapsed());
    const board = await server.open();
    for (const letter of 'e€') {
      board.editItem('a', { settings: { text: letter.repeat(30_000) } });
      await server.allSaved(board);
    }
    expect(server.requests.filter(({ body }) => body).map(({ keepalive }) => keepalive)).to.deep.equal([
      true,
      false,
    ]);
  });

  it('sends credentials, and asks for the headers each time', async () => {
    const server = fakeServer(withCollapsed());
    let token = 0;
    const headers = async () => ({ Authorization: `Bearer ${++token}` });
    const store = new HttpLayoutStore('/layout', { headers, credentials: 'include' });
    await store.read();
    await store.write({ version: 1, rows: [] });
    const sent = server.requests.map((init) => `${init.headers.get('Authorization')} ${init.credentials}`);
    expect(sent).to.deep.equal(['Bearer 1 include', 'Bearer 2 include', 'Bearer 2 include']);
    expect(server.text).to.equal('{"version":1,"rows":[]}');
  });
});
