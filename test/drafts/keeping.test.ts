import { expect } from '@open-wc/testing';
import { afterTest, announcement, part, settled, shownPart, sketch, until } from '../harness/index.js';
import { answerQuestion, dropped, reply } from '../stores/http-server.js';
import { memoryStore } from '../stores/memory-store.js';
import { append, NOTE_PAGE, returnToTab, textsIn, userServer } from '../stores/notes.js';
import { inDraft, keptDrafts, open } from './drafts.js';

const [BEFORE, AFTER] = ['note | news', 'note news |'];

async function withChange(...parameters) {
  const board = await inDraft(...parameters);
  board.moveItem('news', { after: 'note' });
  await settled();
  return board;
}

describe('a draft that cannot be saved', () => {
  for (const [fault, reason] of [
    [dropped, 'Check your connection'],
    [() => reply(401), 'Sign in'],
    [() => reply(403), 'permission'],
    [() => reply(500), 'status 500'],
  ]) {
    it(`stays open, is not written later, and says: ${reason}`, async () => {
      const server = userServer();
      await server.write('milk');
      const board = await withChange();
      server.fault = fault;
      expect([await board.saveDraft(), board.draftState, board.saveState]).to.deep.equal([
        false,
        'changed',
        'failed',
      ]);
      expect((await shownPart(board, 'notice')).textContent).to.contain(reason);
      expect(announcement(board)).to.contain(reason);

      server.fault = undefined;
      await append(board, ' tea');
      returnToTab();
      await until(() => server.texts.ann.includes('tea'), server.tick);
      expect(JSON.parse(server.texts.ann).rows[0].columns[0].widgets).to.have.length(1);

      expect([await board.saveDraft(), board.saveState, part(board, 'notice') ?? null]).to.deep.equal([
        true,
        'saved',
        null,
      ]);
      expect(JSON.parse(server.texts.ann).rows[0].columns[0].widgets).to.have.length(2);
    });
  }

  it('is not applied twice if only the response was lost', async () => {
    const server = userServer();
    const board = await inDraft();
    board.addWidget({ itemId: 'new', type: 'note' });
    await append(board, 'eggs', 'new');
    server.fault = (answer) => {
      const response = answer();
      return server.texts.ann ? dropped() : response;
    };
    expect(await board.saveDraft()).to.equal(false);
    server.fault = undefined;
    await server.allSaved(board);
    expect([board.draftState, textsIn(board.toJSON())]).to.deep.equal(['unchanged', ['eggs']]);
  });
});

describe('a draft that is left', () => {
  it('is back after a reload, with a notice, and can still be discarded', async () => {
    const server = userServer();
    await server.write('milk');
    const first = await withChange();
    first.addWidget({ itemId: 'new', type: 'note' }, { in: 'right' });
    const stored = server.texts.ann;
    await server.leave(first);

    const board = await open();
    expect([board.draftState, sketch(board)]).to.deep.equal(['changed', 'note news | new']);
    expect((await shownPart(board, 'notice')).textContent).to.contain('unsaved changes are back');
    await append(board, 'eggs', 'new');
    board.discardDraft();
    await server.allSaved(board);
    expect([sketch(board), server.texts.ann, keptDrafts()]).to.deep.equal([BEFORE, stored, []]);
    expect(textsIn(board.toJSON())).to.deep.equal(['milk']);
  });

  it('waits for its owner while another user is signed in', async () => {
    const server = userServer();
    await server.write('milk');
    const board = await withChange();
    server.signedIn = 'bob';
    expect(await board.saveDraft()).to.equal(false);
    await settled();
    expect([sketch(board), board.draftState, server.texts.bob]).to.deep.equal([BEFORE, 'none', undefined]);
    await server.leave(board);
    const bobs = await open();
    expect([sketch(bobs), part(bobs, 'dialog') ?? null]).to.deep.equal([BEFORE, null]);
    await server.leave(bobs);
    server.signedIn = 'ann';
    expect(sketch(await open())).to.equal(AFTER);
  });

  it('is not put on the layout of someone who signed in while a new user was away', async () => {
    const server = userServer();
    server.signedIn = 'bob';
    await server.write('bob’s');
    server.signedIn = 'ann';
    const board = await withChange();
    dispatchEvent(new Event('pagehide'));
    server.signedIn = 'bob';
    returnToTab();
    await answerQuestion(board, 'Not mine', server.tick);
    expect([sketch(board), board.draftState]).to.deep.equal([BEFORE, 'none']);
  });

  for (const [name, attributes] of [
    ['a new user', undefined],
    ['no store', 'manual-save'],
  ]) {
    it(`is asked about with ${name}, since it has no owner`, async () => {
      const server = userServer();
      await server.leave(await withChange(NOTE_PAGE, attributes));
      const board = await open(NOTE_PAGE, attributes);
      expect(sketch(board)).to.equal(BEFORE);
      await answerQuestion(board, 'Restore');
      expect([sketch(board), board.draftState]).to.deep.equal([AFTER, 'changed']);
      board.discardDraft();
      expect(sketch(board)).to.equal(BEFORE);
    });
  }

  it('stays with its own store', async () => {
    afterTest(() => localStorage.clear());
    const board = await withChange(NOTE_PAGE, 'manual-save storage-key="one"');
    for (const [key, ...expected] of [
      ['two', BEFORE, 'none'],
      ['one', AFTER, 'changed'],
    ]) {
      board.storageKey = key;
      await board.ready;
      expect([sketch(board), board.draftState]).to.deep.equal(expected);
    }
    expect(Object.keys(localStorage)).to.deep.equal([]);
  });

  it('is not offered for another custom store', async () => {
    const store = memoryStore();
    const board = await withChange(NOTE_PAGE, 'manual-save', { store });
    board.store = memoryStore();
    await board.ready;
    await settled();
    expect([sketch(board), part(board, 'dialog') ?? null]).to.deep.equal([BEFORE, null]);
    board.store = store;
    await answerQuestion(board, 'Restore');
    expect(sketch(board)).to.equal(AFTER);
  });

  it('is ignored if what was kept is damaged', async () => {
    const server = userServer();
    await server.write('milk');
    await server.leave(await withChange());
    const [key] = keptDrafts();
    sessionStorage[key] = JSON.stringify({ ...JSON.parse(sessionStorage[key]), entries: [{ steps: [7] }] });
    const { error } = console;
    const errors = [];
    console.error = (text) => errors.push(text);
    afterTest(() => (console.error = error));
    const board = await open();
    expect([sketch(board), board.draftState, errors.length]).to.deep.equal([BEFORE, 'none', 1]);
  });
});
