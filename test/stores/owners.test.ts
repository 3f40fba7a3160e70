import { expect } from '@open-wc/testing';
import { HttpLayoutStore } from '../../src/index.js';
import { dashboard, part, recordEvents, settled, sketch, until } from '../harness/index.js';
import { answerQuestion, dropped } from './http-server.js';
import { append, fieldOf, NOTE_PAGE, noteOf, returnToTab, textsIn, userServer } from './notes.js';

const shownText = (board) => fieldOf(noteOf(board))?.value;

async function withTwoUsers(options?, bobsText = 'bread') {
  const server = userServer(options);
  server.signedIn = 'bob';
  if (bobsText) await server.write(bobsText);
  server.signedIn = 'ann';
  await server.write('eggs');
  return server;
}

async function openWith(store) {
  const board = await dashboard(NOTE_PAGE);
  board.store = store;
  await board.ready;
  return board;
}

describe('a sign-in that expires with an unsaved edit', () => {
  for (const [name, none, bobsText] of [
    ['a layout', 204, 'bread'],
    ['none, as 204', 204, ''],
    ['none, as 404', 404, ''],
  ]) {
    it(`gives nothing to the next user, who has ${name}, and saves it once its owner is back`, async () => {
      const server = await withTwoUsers({ none }, bobsText);
      const board = await server.open();
      server.signedIn = undefined;
      await append(board, ' milk');
      await server.tick();
      expect(board.saveState).to.equal('failed');

      server.signedIn = 'bob';
      returnToTab();
      await until(() => shownText(board) === bobsText, server.tick);
      expect([board.canUndo, part(board, 'dialog')]).to.deep.equal([false, null]);
      await append(board, ' jam');
      await server.allSaved(board);

      server.signedIn = 'ann';
      returnToTab();
      await until(() => shownText(board) === 'eggs milk', server.tick);
      await server.allSaved(board);
      expect([server.texts.ann, server.texts.bob].map(textsIn)).to.deep.equal([
        ['eggs milk'],
        [`${bobsText} jam`],
      ]);
    });
  }

  it('saves it without asking when the same user signs in again', async () => {
    const server = await withTwoUsers();
    const board = await server.open();
    server.signedIn = undefined;
    await append(board, ' milk');
    await server.tick();
    server.signedIn = 'ann';
    returnToTab();
    await server.allSaved(board);
    expect([textsIn(server.texts.ann), board.canUndo]).to.deep.equal([['eggs milk'], true]);
  });

  it('asks first if the edit was a new user’s', async () => {
    const server = userServer();
    const board = await server.open();
    server.signedIn = undefined;
    await append(board, 'milk');
    await server.tick();
    server.signedIn = 'bob';
    returnToTab();
    await answerQuestion(board, 'Not mine', server.tick);
    await until(() => shownText(board) === '');
    expect(server.texts).to.deep.equal({});
  });
});

describe('a new store for the same address', () => {
  const SWITCHES = {
    'a cookie': (server, user) => ((server.signedIn = user), new HttpLayoutStore('/layout')),
    'a headers function': (_, user) =>
      new HttpLayoutStore('/layout', { headers: () => ({ Authorization: user }) }),
    'fixed headers': (_, user) => new HttpLayoutStore('/layout', { headers: { Authorization: user } }),
  };

  for (const [name, storeFor] of Object.entries(SWITCHES)) {
    it(`shows the next user their own layout, with ${name}`, async () => {
      const server = await withTwoUsers();
      const board = await openWith(storeFor(server, 'ann'));
      await append(board, ' milk');
      await server.allSaved(board);
      board.store = storeFor(server, 'bob');
      await board.ready;
      expect([textsIn(board.toJSON()), board.canUndo]).to.deep.equal([['bread'], false]);
      await append(board, ' jam');
      await server.allSaved(board);
      expect([server.texts.ann, server.texts.bob].map(textsIn)).to.deep.equal([['eggs milk'], ['bread jam']]);
    });
  }

  it('hides the last user’s layout if the next one’s cannot be read', async () => {
    const server = await withTwoUsers();
    const board = await openWith(SWITCHES['a headers function'](server, 'ann'));
    server.fault = dropped;
    board.store = SWITCHES['a headers function'](server, 'bob');
    await board.ready;
    expect([textsIn(board.toJSON()), board.saveState]).to.deep.equal([[], 'failed']);
  });

  it('changes nothing if it has the same headers, as when each render makes one', async () => {
    const server = await withTwoUsers();
    const board = await openWith(SWITCHES['a headers function'](server, 'ann'));
    const before = server.requestCount;
    board.moveItem('note', { after: 'news' });
    const log = recordEvents(board, ['beforechange']);
    for (let render = 0; render < 20; render++) {
      board.store = SWITCHES['a headers function'](server, 'ann');
      await board.ready;
    }
    await server.allSaved(board);
    expect([sketch(board), board.canUndo, [...log]]).to.deep.equal(['| news note', true, []]);
    expect(server.requestCount - before, 'the read and the write of the move').to.equal(2);
  });
});

describe('new headers for the same store', () => {
  it('show the next user their own layout, from storage-headers', async () => {
    const server = await withTwoUsers();
    const board = await server.open(`storage-url="/layout" storage-headers='{"Authorization":"ann"}'`);
    await append(board, ' milk');
    board.storageHeaders = { Authorization: 'bob' };
    await board.ready;
    await server.allSaved(board);
    expect([board.toJSON(), server.texts.bob].map(textsIn)).to.deep.equal([['bread'], ['bread']]);
  });

  for (const isNew of [false, true]) {
    it(`take nothing of ${isNew ? 'a new' : 'a known'} user to the next, from a function`, async () => {
      const server = isNew ? userServer() : await withTwoUsers();
      let user = 'ann';
      const board = await openWith(
        new HttpLayoutStore('/layout', { headers: () => ({ Authorization: user }) }),
      );
      await append(board, ' milk');
      await settled();
      user = 'bob';
      await server.allSaved(board);
      expect([board.toJSON(), server.texts.bob].map(textsIn)).to.deep.equal(
        Array(2).fill(isNew ? [] : ['bread']),
      );
    });
  }

  it('do not interrupt a new user whose token was renewed before their first change', async () => {
    const server = userServer();
    let token = 'old';
    const board = await openWith(new HttpLayoutStore('/layout', { headers: () => ({ 'X-Token': token }) }));
    token = 'new';
    await append(board, 'milk');
    await server.allSaved(board);
    expect([textsIn(server.texts.ann), part(board, 'dialog')]).to.deep.equal([['milk'], null]);
  });
});
