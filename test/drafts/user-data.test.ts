import { expect } from '@open-wc/testing';
import { settled } from '../harness/index.js';
import { append, NOTE_PAGE, noteOf, textsIn, userServer } from '../stores/notes.js';
import { inDraft, open } from './drafts.js';

const ADMINISTRATOR = 'base-url="/layout" storage-url="/layout"';

describe('user data and drafts', () => {
  it('is saved at once outside a draft', async () => {
    const server = userServer();
    const board = await open();
    await append(board, 'milk');
    await server.allSaved(board);
    expect([textsIn(server.texts.ann), board.draftState]).to.deep.equal([['milk'], 'none']);
  });

  it('is saved at once in an old widget, and is part of the draft in a new one', async () => {
    const server = userServer();
    const board = await inDraft();
    await append(board, 'milk');
    expect(board.draftState).to.equal('unchanged');
    board.addWidget({ itemId: 'new', type: 'note' });
    await append(board, 'eggs', 'new');
    board.editItem('note', { heading: 'Shopping', settings: { text: 'milk tea' } });
    await server.allSaved(board);
    expect(textsIn(server.texts.ann)).to.deep.equal(['milk tea']);
    expect(server.texts.ann).not.to.match(/Shopping|"new"/);
    board.discardDraft();
    expect(textsIn(board.toJSON())).to.deep.equal(['milk tea']);
    expect(JSON.stringify(board.toJSON())).not.to.match(/Shopping|"new"/);
  });

  for (const [ending, text] of [
    ['saveDraft', 'eggs'],
    ['discardDraft', 'milk'],
  ]) {
    it(`is erased in the draft alone, so ${ending} leaves "${text}"`, async () => {
      const server = userServer();
      await server.write('milk');
      const board = await inDraft();
      board.reset({ erase: true });
      await settled();
      await append(board, 'eggs');
      await board[ending]();
      await server.allSaved(board);
      expect([textsIn(server.texts.ann), textsIn(board.toJSON())]).to.deep.equal([[text], [text]]);
    });
  }

  it('opens a draft for an administrator, and is published only on purpose', async () => {
    const server = userServer();
    const board = await open(NOTE_PAGE, ADMINISTRATOR);
    await append(board, 'secret');
    await server.allSaved(board);
    expect([board.draftState, server.texts.ann]).to.deep.equal(['changed', undefined]);
    board.discardDraft();
    await settled();
    expect(noteOf(board).settings.text ?? '').to.equal('');
    await append(board, 'Welcome');
    expect([await board.saveDraft(), textsIn(server.texts.ann)]).to.deep.equal([true, ['Welcome']]);
  });
});
