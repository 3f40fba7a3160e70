import { expect } from '@open-wc/testing';
import {
  atRest,
  click,
  dashboard,
  item,
  part,
  press,
  recordEvents,
  settled,
  sketch,
  type,
  until,
} from '../harness/index.js';

const noticeOf = (board) => part(board, 'notice');

describe('undo and redo', () => {
  const changes = {
    move: [(board) => board.moveItem('a', { after: 'c' }), 'move'],
    add: [(board) => board.addWidget({ heading: 'New' }), 'remove'],
    'new row': [(board) => board.addRow({ columns: 2 }), 'remove'],
    remove: [(board) => board.removeItem('a'), 'add'],
    'removal of a column': [(board) => board.removeItem('column-1-1'), 'add'],
    collapse: [(board) => board.editItem('a', { collapsed: true }), 'collapse'],
    edit: [(board) => board.editItem('a', { heading: 'Other', settings: { size: 1 } }), 'edit'],
    resize: [(board) => board.setWidths('row-1', ['200px', '2fr']), 'edit'],
  };
  for (const [name, [change, inverse]] of Object.entries(changes)) {
    it(`undoes a ${name}, with its event, and redoes it`, async () => {
      const board = await dashboard('a b | c');
      const before = board.toJSON();
      change(board);
      const after = board.toJSON();
      const log = recordEvents(board);

      expect(board.undo()).to.equal(true);
      expect(board.toJSON()).to.deep.equal(before);
      expect(log).to.deep.equal(['beforechange', inverse, 'layoutchange']);
      expect(log.events.map(({ detail }) => detail.source)).to.deep.equal(['history', 'history', 'history']);
      expect([board.canUndo, board.canRedo]).to.deep.equal([false, true]);
      expect(board.redo()).to.equal(true);
      expect(board.toJSON()).to.deep.equal(after);
    });
  }

  it('keeps the last 200 changes', async () => {
    const board = await dashboard('a');
    for (let number = 1; number <= 205; number++) board.editItem('a', { heading: `${number}` });
    let undone = 0;
    while (board.undo()) undone++;
    expect([undone, item('a').heading]).to.deep.equal([200, '5']);
  });

  it('clears the redo history on a new change', async () => {
    const board = await dashboard('a b');
    board.removeItem('a');
    board.undo();
    board.removeItem('b');
    expect([board.canRedo, board.redo()]).to.deep.equal([false, false]);
  });

  it('brings back the same element', async () => {
    const board = await dashboard('a');
    const added = board.addWidget({ itemId: 'new', content: 'Text' });
    board.undo();
    expect(board.closedWidgets).to.have.length(0);
    board.redo();
    expect(item('new') === added).to.equal(true);
  });

  it('skips a step whose item the host page has removed', async () => {
    const board = await dashboard('a b | c');
    board.moveItem('b', { after: 'c' });
    board.moveItem('a', { before: 'c' });
    item('a').remove();
    expect(board.undo()).to.equal(true);
    expect(sketch(board)).to.equal('b | c');
    expect([board.canUndo, board.undo()]).to.deep.equal([false, false]);
  });

  it('keeps a step that a listener refuses', async () => {
    const board = await dashboard('a b');
    board.removeItem('a');
    board.addEventListener('beforechange', (event) => event.preventDefault(), { once: true });
    expect([board.undo(), sketch(board)]).to.deep.equal([false, 'b']);
    expect([board.undo(), sketch(board)]).to.deep.equal([true, 'a b']);
  });

  it('does not move an item that has since been locked', async () => {
    const board = await dashboard('a | b');
    board.moveItem('a', { after: 'b' });
    item('a').noMove = true;
    expect([board.undo(), sketch(board)]).to.deep.equal([false, '| b a']);
  });

  for (const modifier of ['Control', 'Meta']) {
    it(`handles ${modifier}+Z on the dashboard’s own controls`, async () => {
      const board = await dashboard('a b');
      board.moveItem('a', { after: 'b' });
      part('a', 'grip').focus();
      await press(`${modifier}+z`);
      expect(sketch(board)).to.equal('a b');
      await press(`Shift+${modifier}+z`);
      expect(sketch(board)).to.equal('b a');
    });
  }

  for (const [name, content] of Object.entries({
    'a chart': '<canvas></canvas>',
    'a chart that takes the focus': '<svg tabindex="0"></svg>',
    text: '<p>Text</p>',
  })) {
    it(`takes the keys after a click on ${name}, until a click elsewhere`, async () => {
      const board = await dashboard('a b');
      item('a').innerHTML = content;
      board.moveItem('a', { after: 'b' });
      await atRest();
      await click(item('a').firstElementChild);
      await press('Control+z');
      expect(sketch(board)).to.equal('a b');
      await press('Control+y');
      expect(sketch(board)).to.equal('b a');
      await click({ x: 2, y: innerHeight - 2 });
      await press('Control+z');
      expect(sketch(board)).to.equal('b a');
    });
  }

  it('ignores the keys in widget content, and under readonly', async () => {
    const board = await dashboard('a b');
    item('a').innerHTML = '<input><button>Mine</button>';
    board.moveItem('a', { after: 'b' });
    await click(item('a').querySelector('input'));
    await type('text');
    await press('Control+z', 'Tab', 'Control+z');
    board.readonly = true;
    await settled();
    part('a', 'collapse-button').focus();
    await press('Control+z');
    expect(sketch(board)).to.equal('b a');
  });

  it('offers to undo a user’s removal in a notice', async () => {
    const board = await dashboard('a b');
    await click(part('a', 'remove-button'));
    await until(() => noticeOf(board));
    expect(noticeOf(board).textContent).to.contain('A closed');
    await click(noticeOf(board).querySelector('button'));
    expect([sketch(board), noticeOf(board)]).to.deep.equal(['a b', null]);
  });

  it('hides the notice at the next change, and shows none for a method call', async () => {
    const board = await dashboard('a b c');
    await click(part('a', 'remove-button'));
    await until(() => noticeOf(board));
    board.removeItem('b');
    await settled();
    expect(noticeOf(board)).to.equal(null);
  });
});
