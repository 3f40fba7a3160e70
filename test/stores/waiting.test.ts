import { expect } from '@open-wc/testing';
import {
  afterTest,
  dashboard,
  expectAccessible,
  part,
  press,
  settled,
  sketch,
  until,
} from '../harness/index.js';
import { answerQuestion, dropped } from './http-server.js';
import { memoryStore } from './memory-store.js';
import { append, NOTE_PAGE, returnToTab, textsIn, userServer } from './notes.js';

const DAY_MS = 24 * 60 * 60 * 1000;

/** Ann has saved "eggs". In an outage she does more, and leaves. */
async function leaveInOutage(server, act = (board) => append(board, ' milk')) {
  const board = await server.open();
  server.fault = dropped;
  await act(board);
  await server.tick();
  await server.leave(board);
  server.fault = undefined;
}

async function visit(server) {
  const board = await server.open();
  await server.allSaved(board);
  return board;
}

function travel(ms) {
  const { now } = Date;
  Date.now = () => now() + ms;
  afterTest(() => (Date.now = now));
}

describe('changes that were not saved when the page closed', () => {
  it('keep the values of an added row and page', async () => {
    const server = userServer();
    await server.write('milk');
    const board = await server.open();
    server.fault = dropped;
    board.addRow({ id: 'r', heading: 'Today', columns: ['240px', '1fr'] });
    board.addPage({ id: 'p', label: 'Trips' });
    const expected = board.toJSON();
    await server.leave(board);
    server.fault = undefined;
    const next = await server.open();
    await server.allSaved(next);
    expect(next.toJSON()).to.deep.equal(expected);
  });

  it('are merged at the next visit with what another device has written, and then removed', async () => {
    const server = userServer();
    await server.write('eggs');
    await leaveInOutage(server);
    await server.write('\nbread', '/layout?phone');
    const board = await visit(server);
    expect([textsIn(board.toJSON()), textsIn(server.texts.ann)]).to.deep.equal(
      Array(2).fill(['eggs milk\nbread']),
    );
    expect(localStorage).to.have.length(0);
  });

  it('include additions, moves, closing and new rows', async () => {
    const server = userServer();
    await server.write('eggs');
    let expected;
    await leaveInOutage(server, async (board) => {
      const row = board.addRow({ itemId: 'more', columns: 2 });
      board.addWidget({ itemId: 'second', type: 'note' }, { before: 'note' });
      await append(board, 'milk', 'second');
      board.moveItem('note', { in: board.toJSON().rows[1].columns[1].id });
      board.removeItem('news');
      board.editItem(row, { heading: 'More' });
      expected = board.toJSON();
    });
    expect((await visit(server)).toJSON()).to.deep.equal(expected);
    expect(textsIn(server.texts.ann)).to.deep.equal(['milk', 'eggs']);
  });

  it('are all that the browser keeps of the layout', async () => {
    const server = userServer();
    await server.write('secret');
    await leaveInOutage(server, (board) => board.moveItem('note', { after: 'news' }));
    expect(Object.values(localStorage).join()).to.contain('"note"').and.not.to.contain('secret');
    expect(sketch(await visit(server))).to.equal('| news note');
  });

  it('are merged after a reset', async () => {
    const server = userServer();
    await server.write('eggs');
    const board = await server.open();
    board.reset({ erase: true });
    await server.allSaved(board);
    board.remove();
    await leaveInOutage(server, (board) => append(board, 'milk'));
    await visit(server);
    expect(textsIn(server.texts.ann)).to.deep.equal(['milk']);
  });

  for (const isNew of [false, true]) {
    it(`are not applied twice if the last write of ${isNew ? 'a new' : 'a known'} user arrived`, async () => {
      const server = userServer();
      if (!isNew) await server.write('eggs ');
      const first = await server.open();
      await append(first, 'milk');
      await server.leave(first);
      await server.write(' bread', '/layout?phone');
      const board = await visit(server);
      expect(textsIn(board.toJSON())).to.deep.equal([`${isNew ? '' : 'eggs '}milk bread`]);
      expect([localStorage.length, part(board, 'dialog')]).to.deep.equal([0, null]);
    });
  }

  for (const hasLayout of [true, false]) {
    it(`wait for their owner while another user ${hasLayout ? 'with a' : 'with no'} layout is signed in`, async () => {
      const server = userServer();
      await server.write('eggs');
      await leaveInOutage(server);
      server.signedIn = 'bob';
      if (hasLayout) await server.write('eggs');
      const bobs = await visit(server);
      expect([JSON.stringify(bobs.toJSON()).includes('milk'), part(bobs, 'dialog')]).to.deep.equal([
        false,
        null,
      ]);
      bobs.remove();

      server.signedIn = 'ann';
      await visit(server);
      expect(textsIn(server.texts.ann)).to.deep.equal(['eggs milk']);
      expect(textsIn(server.texts.bob)).to.deep.equal(hasLayout ? ['eggs'] : []);
    });
  }

  it('do not come back if the page stayed open and they were undone', async () => {
    const server = userServer();
    await server.write('eggs');
    const board = await server.open();
    server.fault = dropped;
    await append(board, ' milk');
    dispatchEvent(new Event('pagehide'));
    await settled();
    server.fault = undefined;
    board.undo();
    await server.allSaved(board);
    expect([localStorage.length, textsIn(server.texts.ann)]).to.deep.equal([0, ['eggs']]);
  });

  for (const [days, text] of [
    [6, 'eggs milk'],
    [8, 'eggs'],
  ]) {
    it(`give "${text}" after ${days} days`, async () => {
      const server = userServer();
      await server.write('eggs');
      await leaveInOutage(server);
      travel(days * DAY_MS);
      await visit(server);
      expect([localStorage.length, textsIn(server.texts.ann)]).to.deep.equal([0, [text]]);
    });
  }

  it('wait while the dashboard is readonly', async () => {
    const server = userServer();
    await server.write('eggs');
    await leaveInOutage(server);
    await server.allSaved(await server.open('storage-url="/layout" readonly'));
    expect([localStorage.length, textsIn(server.texts.ann)]).to.deep.equal([1, ['eggs']]);
  });

  it('are left alone if they would give an invalid layout', async () => {
    const server = userServer();
    await server.write('eggs');
    await leaveInOutage(server, (board) => board.editItem('news', { color: 'teal' }));
    const [key] = Object.keys(localStorage);
    localStorage[key] = localStorage[key].replace('teal', 'url(/track)');
    const { error } = console;
    const errors = [];
    console.error = (message) => errors.push(message);
    afterTest(() => (console.error = error));
    const board = await visit(server);
    expect(JSON.stringify(board.toJSON())).to.contain('eggs').and.not.to.contain('track');
    expect(errors[0]).to.contain('unsaved changes from an earlier visit cannot be read');
  });

  it('wait for a store of your own too', async () => {
    const store = memoryStore();
    const open = async () => {
      const board = await dashboard(NOTE_PAGE);
      board.store = { ...store };
      await board.ready;
      return board;
    };
    const first = await open();
    await append(first, 'eggs');
    await until(() => store.data);
    store.hold();
    await append(first, ' milk');
    first.remove();
    await settled();
    store.gate = undefined;
    await open();
    await until(() => textsIn(store.data).join() === 'eggs milk');
  });
});

describe('a new user’s unsaved changes, which have no owner', () => {
  for (const elsewhere of ['', 'bread']) {
    it(`are merged once the user claims them${elsewhere && ', with what another device has written'}`, async () => {
      const server = userServer();
      await leaveInOutage(server, (board) => append(board, 'milk'));
      if (elsewhere) await server.write(elsewhere, '/layout?phone');
      const board = await visit(server);
      await until(() => part(board, 'dialog'));
      expect(JSON.stringify(board.toJSON())).not.to.contain('milk');
      await expectAccessible(board);
      await answerQuestion(board, 'Restore');
      await server.allSaved(board);
      expect(textsIn(server.texts.ann)).to.deep.equal([elsewhere ? 'bread\nmilk' : 'milk']);
      expect(localStorage).to.have.length(0);
    });
  }

  it('do not reach the next user, although the last one had just claimed them', async () => {
    const server = userServer();
    server.signedIn = 'bob';
    await server.write('eggs');
    server.signedIn = 'ann';
    await leaveInOutage(server, (board) => append(board, 'milk'));
    const board = await visit(server);
    await until(() => part(board, 'dialog'));
    server.fault = dropped;
    await answerQuestion(board, 'Restore');

    Object.assign(server, { signedIn: 'bob', fault: undefined });
    returnToTab();
    await until(() => textsIn(board.toJSON()).length, server.tick);
    await server.allSaved(board);
    expect([textsIn(board.toJSON()), textsIn(server.texts.bob)]).to.deep.equal([['eggs'], ['eggs']]);
  });

  it('are offered again after Escape, but not to a user who has said that they are not theirs', async () => {
    const server = userServer();
    server.signedIn = 'bob';
    await server.write('eggs');
    server.signedIn = 'ann';
    await leaveInOutage(server, (board) => append(board, 'milk'));

    server.signedIn = 'bob';
    const dismissing = await visit(server);
    await until(() => part(dismissing, 'dialog'));
    await press('Escape');
    dismissing.remove();
    const declining = await visit(server);
    await answerQuestion(declining, 'Not mine');
    declining.remove();
    const later = await visit(server);
    expect([part(later, 'dialog'), textsIn(server.texts.bob)]).to.deep.equal([null, ['eggs']]);
    later.remove();

    server.signedIn = 'ann';
    const anns = await visit(server);
    await answerQuestion(anns, 'Restore');
    await server.allSaved(anns);
    expect(textsIn(server.texts.ann)).to.deep.equal(['milk']);
  });
});
