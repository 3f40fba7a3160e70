// Fakes of how real servers behave. The `server` suite runs the real ones.
import { expect } from '@open-wc/testing';
import { announcement, dashboard, recordEvents, settled, sketch, until } from '../harness/index.js';
import { collapse, collapsedIn, dropped, fakeServer, reply, signIn, withCollapsed } from './http-server.js';

const EXPRESS = { tagOf: (n) => `W/"${n}"`, ignoresConditions: true };

const messagesOf = (log) => log.events.map(({ detail }) => detail.error.message);

describe('a server that ignores If-Match', () => {
  for (const [name, layout] of [
    ['a layout', withCollapsed()],
    ['no layout yet', null],
  ]) {
    it(`keeps the moves of two devices that save at the same moment, with ${name}`, async () => {
      const server = fakeServer(layout, EXPRESS);
      const boards = [
        await server.open('a b c |'),
        await dashboard('a b c |', 'storage-url="/layout?other"'),
      ];
      await boards[1].ready;
      boards[0].moveItem('a', { in: 'column-1-2' });
      boards[1].moveItem('b', { in: 'column-1-2' });
      await settled();
      await until(() => boards.every(({ saveState }) => saveState === 'saved'), server.tick);
      expect(sketch(await server.open())).to.match(/^c \| (a b|b a)$/);
    });
  }

  for (const [name, leave] of [
    ['is removed', (board) => board.remove()],
    ['switches to another store', (board) => (board.storageUrl = null)],
  ]) {
    it(`keeps a change from elsewhere when the dashboard ${name}`, async () => {
      const server = fakeServer(withCollapsed(), EXPRESS);
      const board = await server.open();
      server.set(withCollapsed('b'));
      collapse(board, 'a');
      leave(board);
      await until(() => collapsedIn(server.text).includes('a'), server.tick);
      expect(collapsedIn(server.text)).to.equal('a b');
    });
  }

  it('is read first even when the page closes, and gets the change at the next visit', async () => {
    const server = fakeServer(withCollapsed(), EXPRESS);
    const board = await server.open();
    server.set(withCollapsed('b'));
    collapse(board, 'a');
    server.hold();
    dispatchEvent(new Event('pagehide'));
    await settled();
    expect(server.log).to.deep.equal(['GET', 'GET']);
    board.remove();
    await server.allSaved(await server.open());
    expect(collapsedIn(server.text)).to.equal('a b');
  });
});

describe('a server with strong ETags', () => {
  it('gets the write at once when the page closes', async () => {
    const server = fakeServer(withCollapsed());
    collapse(await server.open(), 'a');
    dispatchEvent(new Event('pagehide'));
    await settled();
    expect(server.log).to.deep.equal(['GET', 'PUT "1"']);
  });
});

describe('a proxy that changes the ETag', () => {
  for (const [suffix, conflictStatus] of [
    ['-gzip', 412],
    ['-br', 412],
    [':df', 409],
    ['--zstd', 412],
    ['-edge', 409],
  ]) {
    it(`saves, and keeps a change from elsewhere, with ${suffix} and ${conflictStatus}`, async () => {
      const options = { tagOf: (n) => `"${n}${suffix}"`, strongTagOf: (n) => `"${n}"`, conflictStatus };
      const server = fakeServer(withCollapsed(), options);
      const board = await server.open();
      const log = recordEvents(board, ['layouterror']);
      server.set(withCollapsed('b'));
      for (const id of 'ac') {
        collapse(board, id);
        await server.allSaved(board);
      }
      expect([collapsedIn(server.text), [...log]]).to.deep.equal(['a b c', []]);
      expect(server.log.length).to.be.below(14);
    });
  }
});

describe('the response to a write', () => {
  it('is a failure if it is a redirect to signing in, and the change is kept', async () => {
    const server = fakeServer(withCollapsed());
    const board = await server.open();
    const log = recordEvents(board, ['layouterror']);
    server.writeScript.push(signIn);
    collapse(board, 'a');
    await server.tick();
    expect(board.saveState).to.equal('failed');
    expect(messagesOf(log)).to.deep.equal([
      'PUT /layout was redirected to /sign-in, perhaps for signing in.',
    ]);
    dispatchEvent(new Event('online'));
    await server.allSaved(board);
    expect(collapsedIn(server.text)).to.equal('a');
  });

  for (const [name, response] of [
    ['201 with a web page', () => reply(201, '<!DOCTYPE HTML><title>201 Created</title>')],
    ['200 with a web page', () => reply(200, '<p>Saved</p>')],
    ['a redirect', () => ({ ...reply(200, '{}'), redirected: true })],
  ]) {
    it(`may be ${name}, if the layout was stored`, async () => {
      const server = fakeServer(withCollapsed());
      const board = await server.open();
      const log = recordEvents(board, ['layouterror']);
      server.writeScript.push((answer) => answer() && response());
      collapse(board, 'a');
      await server.allSaved(board);
      expect([collapsedIn(server.text), [...log]]).to.deep.equal(['a', []]);
    });
  }

  it('is asked for again without keepalive when that quota is used up', async () => {
    const server = fakeServer(withCollapsed());
    const board = await server.open();
    server.writeScript.push(dropped);
    board.editItem('a', { settings: { text: 'x'.repeat(40_000) } });
    await server.tick();
    expect(server.requests.slice(2).map(({ keepalive }) => keepalive)).to.deep.equal([true, false]);
    expect(board.saveState).to.equal('saved');
  });
});

describe('a first read that fails', () => {
  for (const [name, failure] of [
    ['401', () => reply(401)],
    ['500', () => reply(500)],
    ['a redirect', signIn],
    ['no network', dropped],
  ]) {
    it(`is told to the user, after ${name}`, async () => {
      const server = fakeServer(withCollapsed('b'));
      server.script.push(failure);
      const board = await server.open();
      expect(board.saveState).to.equal('failed');
      await until(() => announcement(board).includes('could not be loaded'));
      dispatchEvent(new Event('online'));
      await server.allSaved(board);
      expect([collapsedIn(JSON.stringify(board.toJSON())), server.log]).to.deep.equal(['b', ['GET', 'GET']]);
    });
  }
});

describe('storage-headers', () => {
  const tokensIn = ({ requests }) => requests.map(({ headers }) => headers.get('X-CSRFToken'));

  it('go with every request, and a new token is tried at once', async () => {
    const server = fakeServer(withCollapsed());
    const board = await dashboard('a b c', `storage-url="/layout" storage-headers='{"X-CSRFToken":"old"}'`);
    await board.ready;
    server.writeScript.push(() => reply(403));
    collapse(board, 'a');
    await server.tick();
    board.storageHeaders = { 'X-CSRFToken': 'new' };
    await until(() => board.saveState === 'saved');
    expect(tokensIn(server)).to.deep.equal(['old', 'old', 'old', 'new', 'new', 'new']);
  });

  it('do not give the next user’s token to the last user’s address', async () => {
    const server = fakeServer(withCollapsed());
    const board = await dashboard('a b c', `storage-url="/ann" storage-headers='{"X-CSRFToken":"ann"}'`);
    await board.ready;
    collapse(board, 'a');
    Object.assign(board, { storageHeaders: { 'X-CSRFToken': 'bob' }, storageUrl: '/bob' });
    await board.ready;
    await until(() => collapsedIn(server.text) === 'a');
    const tokens = tokensIn(server);
    expect(server.log.map((line, index) => `${line} ${tokens[index]}`).sort()).to.deep.equal([
      'GET ann',
      'GET ann',
      'GET bob',
      'PUT "1" ann',
    ]);
  });

  for (const [headers, cause] of [
    ['{X-CSRFToken: 1}', /JSON/],
    ['["X-CSRFToken"]', /must be an object/],
    ['{"X-CSRFToken":null}', /"X-CSRFToken" is null/],
    ['{"X CSRF":"a"}', /name/i],
  ]) {
    it(`of ${headers} give a layouterror that names the cause, and lose nothing`, async () => {
      const server = fakeServer(withCollapsed('b'));
      const log = recordEvents(document, ['layouterror']);
      const board = await dashboard('a b c', `storage-url="/layout" storage-headers='${headers}'`);
      await board.ready;
      collapse(board, 'a');
      await server.tick();
      expect([board.saveState, server.log, log.length]).to.deep.equal(['failed', [], 1]);
      expect(messagesOf(log)[0])
        .to.match(/^storage-headers cannot be read: /)
        .and.to.match(cause);
      board.removeAttribute('storage-headers');
      await server.allSaved(board);
      expect(collapsedIn(server.text)).to.equal('a b');
    });
  }
});
