import { deepEqual, equal, notDeepEqual } from 'node:assert/strict';
import { describe, it } from 'node:test';
import { dashboard, layoutOf } from './fake-dashboard.mjs';
import source from './source.mjs';

const { assertInvariants, LOCK_INVARIANTS } = source;

describe('undo and redo', () => {
  const CHANGES = {
    'a new widget': (board) => board.add('widget', 'x'),
    'the first page': (board) => board.add('page', 'x'),
    'a move': (board) => board.move('a', { after: 'd' }),
    'a removed row': (board) => board.remove('row-1'),
    'a restored widget': (board) => board.restore('e'),
    'a deleted widget': (board) => board.remove('e'),
    'an edit': (board) => board.edit('a', { heading: 'A', settings: { days: 1 } }),
    'new widths': (board) => board.setWidths('row-1', ['30%', '70%']),
    'a load': (board) => board.load(layoutOf('d c b a')),
    'a reset': (board) => board.reset(),
  };
  for (const [name, act] of Object.entries(CHANGES)) {
    it(`invert ${name} exactly`, () => {
      const board = dashboard('a b | c / d e');
      board.remove('e');
      const before = board.layout;
      act(board);
      const after = board.layout;
      notDeepEqual(after, before);
      deepEqual([board.undo(), board.layout], [true, before]);
      deepEqual([board.redo(), board.layout], [true, after]);
    });
  }

  it('take the same path as any change, with the source `history`', () => {
    const board = dashboard('a b');
    board.remove('a');
    const path = board.takeLog();
    let seen;
    board.on.afterChange = ({ action, source }) => (seen = [action, source]);
    board.undo();
    deepEqual([board.log, seen], [path, ['add', 'history']]);
  });

  it('keep an entry that a listener cancels', () => {
    const board = dashboard('a b');
    board.remove('a');
    board.on.beforeChange = () => false;
    deepEqual([board.undo(), board.sketch], [false, 'b']);
    delete board.on.beforeChange;
    deepEqual([board.undo(), board.sketch], [true, 'a b']);
  });

  it('have nothing to redo after a new change', () => {
    const board = dashboard('a b');
    board.remove('a');
    board.undo();
    board.remove('b');
    equal(board.redo(), false);
  });

  it('keep the last 200 changes', () => {
    const board = dashboard('a');
    for (let height = 1; height <= 205; height++) board.edit('a', { height });
    while (board.undo());
    equal(board.item('a').values.height, 5);
  });

  it('leave a widget where the host page has since moved it', () => {
    const board = dashboard('a | b | c');
    board.move('a', { after: 'b' });
    board.hostMoves('a', 'column-1-3');
    deepEqual([board.undo(), board.sketch], [false, '| b | c a']);
  });

  it('keep a value that a store has since changed', () => {
    const board = dashboard('a');
    board.edit('a', { heading: 'Mine', color: 'teal' });
    const stored = board.save();
    stored.rows[0].columns[0].widgets[0].heading = 'Theirs';
    board.showStored(stored);
    board.undo();
    deepEqual(board.item('a').values, { heading: 'Theirs' });
  });
});

describe('undoing the removal of a no-move row', () => {
  it('takes back its widgets, which a stored layout has since put elsewhere', () => {
    const board = dashboard('a / b c', { 'row-2': 'noMove' });
    board.remove('row-2');
    board.save();
    board.showStored(layoutOf('c a b', { removed: ['row-2'] }));
    equal(board.sketch, 'c a b');
    board.undo();
    equal(board.sketch, 'a / b c');
  });
});

describe('a second load of a layout whose container had to be renamed', () => {
  it('keeps that container, and is undone exactly', () => {
    const board = dashboard('a b');
    const widgets = [{ id: 'x', type: 'note' }];
    const layout = { version: 1, rows: [{ id: 'top', columns: [{ id: 'b', widgets }] }] };
    board.load(layout);
    const column = board.item('b-2');
    board.add('widget', 'y', { before: 'x' });
    const before = board.layout;
    board.load(layout);
    equal(board.item('b-2') === column, true);
    board.undo();
    deepEqual(board.layout, before);
  });
});

describe('a lock that is newer than a change', () => {
  it('makes undo skip to an earlier change', () => {
    const board = dashboard('a b | c');
    board.remove('b');
    board.move('a', { after: 'c' });
    board.lock('a', 'noMove');
    deepEqual([board.undo(), board.sketch], [true, 'b | c a']);
  });

  const REDOS = {
    noRemove: ['a', (board) => board.remove('a')],
    noCollapse: ['a', (board) => board.edit('a', { collapsed: true })],
    noResize: ['a', (board) => board.edit('a', { colspan: 2 })],
    noDrop: ['column-1-2', (board) => board.add('widget', 'x', { in: 'column-1-2' })],
  };
  for (const [lock, [id, act]] of Object.entries(REDOS)) {
    it(`refuses a redo: ${lock}`, () => {
      const board = dashboard('a | b');
      act(board);
      board.undo();
      equal(board.engine.canUndoOrRedo('redo'), true);
      board.lock(id, lock);
      deepEqual([board.engine.canUndoOrRedo('redo'), board.redo()], [false, false]);
    });
  }

  it('keeps a column in the locked row that the host page has since put it in', () => {
    const board = dashboard('a | b / c', { 'row-2': 'noMove' });
    board.move('column-1-2', { before: 'column-1-1' });
    board.reset();
    board.hostRemovesColumn('column-1-1');
    board.engine.sync();
    board.hostAddsColumn('column-1-1', 'row-2');
    board.undo();
    equal(board.item('column-1-1').parent.id, 'row-2');
    assertInvariants(board.tree, LOCK_INVARIANTS);
  });

  it('wins over part of an undone reset, and lets the rest through', () => {
    const board = dashboard('a b | c | d');
    board.load(layoutOf('b a | | d c'));
    board.reset();
    board.lock('column-1-3', 'noDrop');
    board.undo();
    equal(board.sketch, 'b a | c | d');
  });
});

it('the undo of an import keeps the text of an absent note that it brought back', () => {
  const withNote = (list, text) =>
    layoutOf('a', { [list]: [{ id: 'note', type: 'note', settings: { text } }] });
  const board = dashboard('a');
  board.showStored(withNote('absent', 'milk rice'));
  board.load(withNote('closed', 'rice'), { erase: false });
  board.save();
  board.showStored(withNote('closed', 'milk rice tea'));
  board.undo();
  equal(board.item('note').values.settings.text, 'milk rice tea');
});

describe('an undo group', () => {
  const heightsWhenUndone = (groups) => {
    const board = dashboard('a');
    groups.forEach((group, index) => board.edit('a', { height: index + 1 }, group));
    const heights = [];
    while (board.undo()) heights.push(board.item('a').values.height);
    return heights;
  };

  it('makes consecutive edits one step', () => deepEqual(heightsWhenUndone(['x', 'x', 'x']), [undefined]));

  it('ends at an edit of another group, or of none', () => {
    deepEqual(heightsWhenUndone(['x', 'x', 'y', undefined, undefined, 'y']), [5, 4, 3, 2, undefined]);
  });

  it('is redone to its last value, and ends there', () => {
    const board = dashboard('a');
    for (const height of [1, 2]) board.edit('a', { height }, 'x');
    board.undo();
    board.redo();
    board.edit('a', { height: 3 }, 'x');
    board.undo();
    equal(board.item('a').values.height, 2);
  });
});
