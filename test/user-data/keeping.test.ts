import { expect } from '@open-wc/testing';
import { defineWidget } from '../../src/index.js';
import { announcement, dashboard, item, part, sketch, until } from '../harness/index.js';
import { append, NOTE_PAGE, noteOf, returnToTab, textsIn, userServer } from '../stores/notes.js';

const closedIds = (board) => board.closedWidgets.map(({ itemId }) => itemId);

/** The page's own note has "eggs" and is moved. An added one has "milk", and another is empty. */
async function withNotes() {
  const board = await dashboard(NOTE_PAGE);
  board.editItem('note', { heading: 'Mine', settings: { text: 'eggs' } });
  board.moveItem('note', { after: 'news' });
  board.addWidget({ itemId: 'added', type: 'note', settings: { text: 'milk' } });
  board.addWidget({ itemId: 'empty', type: 'note', settings: { text: '' } });
  return board;
}

const layoutWith = (...widgets) => ({
  version: 1,
  rows: [{ id: 'row', columns: [{ id: 'left', widgets }] }],
});

describe('a reset', () => {
  it('keeps user data, closes a widget that would vanish, says so, and can be undone', async () => {
    const board = await withNotes();
    const before = board.toJSON();
    board.reset();
    expect([sketch(board), item('note').heading, closedIds(board)]).to.deep.equal([
      'note | news',
      'Note',
      ['added'],
    ]);
    expect(textsIn(board.toJSON())).to.deep.equal(['eggs', 'milk']);
    await until(() => part(board, 'notice')?.textContent.includes('kept among the closed widgets: Note'));
    expect(announcement(board)).to.contain('kept among the closed widgets');
    board.undo();
    expect(board.toJSON()).to.deep.equal(before);
  });

  it('erases with `erase`, and refuses any other value than true or false', async () => {
    const board = await withNotes();
    expect(() => board.reset({ erase: 'no' })).to.throw(TypeError, 'reset: erase must be true or false');
    board.reset({ erase: true });
    expect([sketch(board), textsIn(board.toJSON())]).to.deep.equal(['note | news', []]);
  });

  it('does not bring back what was deleted', async () => {
    const board = await withNotes();
    for (const id of ['note', 'note', 'added', 'added']) board.removeItem(id);
    board.reset();
    expect([sketch(board), textsIn(board.toJSON())]).to.deep.equal(['note | news', []]);
  });

  it('keeps what another device has written meanwhile', async () => {
    const server = userServer();
    await server.write('eggs');
    const board = await server.open();
    await server.write(' milk', '/layout?phone');
    board.reset();
    await server.allSaved(board);
    expect(textsIn(server.texts.ann)).to.deep.equal(['eggs milk']);
  });

  const FIELDS = { city: { kind: 'text', label: 'City' }, memo: { kind: 'longtext', label: 'Memo' } };
  for (const [name, definition, kept] of [
    ['long texts and undeclared keys by default', { settings: FIELDS }, ['memo', 'extra']],
    ['the keys in `userData`', { settings: FIELDS, userData: ['city'] }, ['city']],
    ['every key of a type that is not defined', undefined, ['city', 'memo', 'extra']],
  ]) {
    it(`keeps ${name}`, async () => {
      if (definition) defineWidget({ type: name, render() {}, ...definition });
      const board = await dashboard(
        `<wi-row><wi-column><wi-widget id="w" type="${name}"></wi-widget></wi-column></wi-row>`,
      );
      board.editItem('w', { settings: { city: 'Rome', memo: 'Pack', extra: [1] } });
      board.reset();
      expect(Object.keys(item('w').settings)).to.deep.equal(kept);
    });
  }

  it('does not take a base layout’s text for the user’s', async () => {
    const board = await dashboard(NOTE_PAGE);
    board.baseLayout = layoutWith({ id: 'note', type: 'note', settings: { text: 'Welcome' } });
    await board.ready;
    board.reset();
    board.baseLayout = layoutWith({ id: 'note', type: 'note', settings: { text: 'Hello' } });
    await board.ready;
    expect(textsIn(board.toJSON())).to.deep.equal(['Hello']);
  });
});

describe('a load', () => {
  const FILE = layoutWith({ id: 'note', type: 'note', settings: { text: 'bread' } });

  it('is exact', async () => {
    const board = await withNotes();
    board.load(FILE);
    expect(textsIn(board.toJSON())).to.deep.equal(['bread']);
  });

  it('keeps user data with `erase: false`, and the layout’s own version once, as a closed copy', async () => {
    const board = await withNotes();
    const before = board.toJSON();
    board.load(FILE, { erase: false });
    board.load(FILE, { erase: false });
    expect([item('note').settings.text, textsIn(board.toJSON()).sort()]).to.deep.equal([
      'eggs',
      ['bread', 'eggs', 'milk'],
    ]);
    while (textsIn(board.toJSON()).includes('bread')) board.undo();
    expect(board.toJSON()).to.deep.equal(before);
  });

  for (const [name, layout] of [
    ['lists as removed', { ...layoutWith(), removed: ['note', 'added'] }],
    ['gives to another type', layoutWith({ id: 'added', type: 'links' })],
    ['gives to a column', { version: 1, rows: [{ id: 'row', columns: [{ id: 'added', widgets: [] }] }] }],
  ]) {
    it(`keeps a widget whose id the layout ${name}`, async () => {
      const board = await withNotes();
      board.load(layout, { erase: false });
      expect(textsIn(board.toJSON()).sort()).to.deep.equal(['eggs', 'milk']);
    });
  }
});

describe('the undo of an addition', () => {
  it('closes a note that another tab has written in, and a redo reopens it', async () => {
    const server = userServer();
    const first = await server.open();
    first.addWidget({ itemId: 'added', type: 'note' });
    await server.allSaved(first);
    const second = await server.open('storage-url="/layout?phone"');
    await append(second, 'milk', 'added');
    await server.allSaved(second);
    returnToTab();
    await until(() => textsIn(first.toJSON()).length, server.tick);

    first.undo();
    await server.allSaved(first);
    expect([closedIds(first), textsIn(server.texts.ann)]).to.deep.equal([['added'], ['milk']]);
    await until(() => announcement(first).includes('kept among the closed widgets'));
    first.redo();
    expect([closedIds(first), noteOf(first, 'added').settings.text]).to.deep.equal([[], 'milk']);
  });

  it('does the same if it has yet to hear of the writing', async () => {
    const server = userServer();
    const first = await server.open();
    first.addWidget({ itemId: 'added', type: 'note' });
    await server.allSaved(first);
    const second = await server.open('storage-url="/layout?phone"');
    await append(second, 'milk', 'added');
    await server.allSaved(second);
    first.undo();
    await server.allSaved(first);
    expect([closedIds(first), textsIn(server.texts.ann)]).to.deep.equal([['added'], ['milk']]);
  });

  it('leaves nothing of an empty note', async () => {
    const board = await dashboard(NOTE_PAGE);
    board.addWidget({ type: 'note' });
    board.undo();
    expect(closedIds(board)).to.deep.equal([]);
  });
});
