// The three-way merge of a stored layout with later markup and a base layout.
import { deepEqual, equal } from 'node:assert/strict';
import { describe, it } from 'node:test';
import { dashboard, flatDashboard, layoutOf } from './fake-dashboard.mjs';

/** The layout of a sketch, with `values` by id. */
const withValues = (sketch, values = {}, more = {}) =>
  JSON.parse(JSON.stringify(layoutOf(sketch, more)), (_, entry) =>
    entry?.id ? { ...entry, ...values[entry.id] } : entry,
  );

function visit(markup, stored, base) {
  const board = dashboard(markup);
  if (base) board.showBase(base);
  if (stored) board.showStored(stored);
  return board;
}

/** What a store holds after `act`. */
function storedAfter(markup, act, base) {
  const board = visit(markup, undefined, base);
  act(board);
  return board.stored;
}

const rename = (id) => (board) => board.edit(id, { heading: 'Mine' });
const move = (id, place) => (board) => board.move(id, place);
const close = (id) => (board) => board.remove(id);
const addNote = (place) => (board) => board.add('widget', 'mine', place, { type: 'note' });

describe('a new release of the markup', () => {
  for (const [name, before, act, after, expected] of [
    ['moves a widget to another column', 'a b | c', rename('c'), 'a | c b', 'a | c b'],
    ['reorders a column', 'a b c', rename('a'), 'c a b', 'c a b'],
    ['moves a widget that the user only edited', 'a b | c', rename('a'), 'b | a c', 'b | a c'],
    ['leaves one that the user moved', 'a b | c |', move('a', { after: 'c' }), 'b | c | a', 'b | c a |'],
    ['moves the neighbour of one that the user moved', 'a b |', move('a', { after: 'b' }), 'a | b', 'a | b'],
    ['leaves the one of two that the user swapped', 'a b |', move('b', { before: 'a' }), 'a | b', 'b a |'],
    ['does not reopen a widget', 'a b | c', close('a'), 'b | c a', 'b | c'],
    ['moves past the user’s own widget', 'a b | c', addNote({ after: 'a' }), 'a | b c', 'a mine | b c'],
    ['adds a column, and moves a widget there', 'a b', rename('a'), 'a | b', 'a | b'],
    ['takes a column away', 'a | b', rename('a'), 'a b', 'a b'],
    ['keeps a column with the user’s widget', 'a | b', addNote({ after: 'b' }), 'a b', 'a b | mine'],
    ['takes a row away, with its widget', 'a / b', rename('a'), 'a', 'a'],
    ['does not bring a removed column back', 'a b | c', close('column-1-2'), 'a | c b', 'a b'],
    ['adds pages', 'a / b', rename('a'), 'a // b', 'a // b'],
    ['takes the pages away', 'a // b', rename('a'), 'a / b', 'a / b'],
    ['moves a widget to another page', 'a b // c', rename('c'), 'a // b c', 'a // b c'],
  ]) {
    it(name, () => {
      const board = visit(after, storedAfter(before, act));
      equal(board.sketch, expected);
      equal(visit(after, board.stored).sketch, expected, 'after another save');
    });
  }

  for (const [id, key, before, after, chosen] of [
    ['column-1-1', 'width', '200px', '400px', '300px'],
    ['column-1-1', 'width', undefined, '400px', '2fr'],
    ['column-1-1', 'grid', 12, 6, null],
    ['a', 'collapsed', true, undefined, false],
    ['a', 'collapsed', undefined, true, true],
    ['a', 'colspan', 3, 4, 6],
    ['row-1', 'heading', 'Old', 'New', 'Mine'],
  ]) {
    const [first, second] = [before, after].map((value) => withValues('a | b', { [id]: { [key]: value } }));
    const shownAfter = (act) => visit(second, storedAfter(first, act)).item(id).value(key);

    it(`changes ${key} from ${before} to ${after}, unless the user chose one`, () => {
      equal(shownAfter(rename('b')), after);
      equal(
        shownAfter((board) => board.edit(id, { [key]: chosen })),
        chosen,
      );
    });
  }

  it('still knows a default that was missing for one release', () => {
    const between = visit('a', storedAfter('a | b', rename('a')));
    between.edit('a', { collapsed: true });
    equal(visit('b a', between.stored).sketch, 'b a');
  });

  it('moves a widget that arrives late, with no event', () => {
    const board = visit('a | c', storedAfter('a b | c', rename('a')));
    board.takeLog();
    board.hostAdds('b', 'column-1-2');
    board.engine.sync();
    deepEqual([board.sketch, board.log.includes('layoutChanged')], ['a | c b', false]);
  });

  it('changes nothing in a layout that has no record', () => {
    const { madeFrom, ...stored } = storedAfter('a b | c', rename('c'));
    const board = visit(withValues('a | c b', { 'column-1-1': { width: '400px' } }), stored);
    deepEqual(board.layout, stored);
  });
});

describe('a base layout', () => {
  const MARKUP = 'a b | c';
  const note = (settings) => ({ x: { type: 'note', settings } });

  /** Both ways in which a new base reaches a user: in an open page, and at the next visit. */
  function bothWays(first, act, second) {
    const open = visit(MARKUP, undefined, first);
    act(open);
    const next = visit(MARKUP, open.stored, second);
    open.showBase(second);
    return [open, next];
  }

  for (const [name, first, act, second, expected] of [
    ['is the first', undefined, move('a', { after: 'c' }), 'b a c |', 'b c | a'],
    ['moves a widget', 'b a | c', rename('a'), 'b | c a', 'b | c a'],
    ['adds a widget', 'a b | c', close('a'), 'a b | x c', 'b | x c'],
    ['drops a widget', 'a b | x c', rename('a'), 'a b | c', 'a b | c'],
    ['drops a widget that the user changed', 'a b | x c', rename('x'), 'a b | c', 'a b | x c'],
    ['drops a row', 'a b | c / x', rename('a'), 'a b | c', 'a b | c'],
    ['is withdrawn', 'c | b a / x', rename('a'), undefined, 'a b | c'],
    ['adds a page', 'a b | c', rename('a'), 'a | c // b x', 'a | c // b x'],
  ]) {
    it(`reaches the user when it ${name}`, () => {
      const [from, to] = [first, second].map((sketch) => sketch && withValues(sketch, note()));
      for (const board of bothWays(from, act, to)) equal(board.sketch, expected);
    });
  }

  it('changes each setting that the user has not', () => {
    const [first, second] = [
      { city: 'Oslo', days: 1, old: 1 },
      { city: 'Rome', days: 2 },
    ].map((settings) => withValues('a b | x c', note(settings)));
    for (const board of bothWays(first, (board) => board.edit('x', { settings: { days: 7 } }), second))
      deepEqual(board.item('x').values.settings, { city: 'Rome', days: 7 });
  });

  it('closes and reopens widgets', () => {
    const [first, second] = [
      ['a | c', 'b'],
      ['a b |', 'c'],
    ].map(([sketch, id]) => layoutOf(sketch, { closed: [{ id }] }));
    for (const board of bothWays(first, rename('a'), second))
      deepEqual([board.sketch, board.idsIn('closed')], ['a b |', ['c']]);
  });

  it('does not bring back a widget of its own that the user deleted', () => {
    const base = withValues('a b | x c', note());
    const stored = storedAfter(MARKUP, (board) => [board.remove('x'), board.remove('x')], base);
    const board = visit(MARKUP, stored, base);
    deepEqual([board.sketch, board.idsIn('closed')], ['a b | c', []]);
  });

  it('is what a dropped override and a reset return to', () => {
    const board = visit(MARKUP, undefined, withValues('b a | c', { a: { heading: 'Base' } }));
    board.edit('a', { heading: 'Mine' });
    board.edit('a', { heading: undefined });
    equal(board.item('a').value('heading'), 'Base');
    board.remove('a');
    board.reset();
    deepEqual([board.sketch, board.item('a').value('heading')], ['b a | c', 'Base']);
  });

  it('follows the markup in all that the administrator did not choose', () => {
    const base = storedAfter('a b | c', move('a', { after: 'c' }));
    equal(visit('a | c | b', undefined, base).sketch, '| c a | b');
  });
});

describe('a typed widget that leaves the markup', () => {
  const WITH = withValues('a m b | c', { m: { type: 'margin' } });
  const WITHOUT = 'a b | c';
  const write = (board) => board.edit('m', { settings: { text: 'milk' } });
  const shown = (board) => [board.sketch, board.tree.closed.children.map(({ id }) => id)];
  const BASES = {
    'no base layout': undefined,
    'a base layout that lists its id': layoutOf('a m b | c'),
    'a base layout in which the administrator resized it': storedAfter(WITH, (board) =>
      board.edit('m', { colspan: 2 }),
    ),
  };

  for (const [baseName, base] of Object.entries(BASES)) {
    for (const [name, act] of Object.entries({
      'changed another': rename('a'),
      'moved it': move('m', { after: 'c' }),
      'resized it': (board) => board.edit('m', { height: 300 }),
      'closed it': close('m'),
      'wrote in it': write,
      'moved it and wrote in it': (board) => [move('m', { before: 'c' })(board), write(board)],
      'wrote in it and closed it': (board) => [write(board), close('m')(board)],
    })) {
      it(`is gone until it returns, with ${baseName}, for a user who ${name}`, () => {
        const stored = storedAfter(WITH, act, base);
        const expected = [WITHOUT, name.includes('wrote') ? ['m'] : []];
        const without = visit(WITHOUT, stored, base);
        deepEqual(shown(without), expected);
        without.showStored(stored);
        deepEqual(shown(without), expected, 'read again');
        deepEqual(shown(visit(WITHOUT, without.stored, base)), expected, 'saved again');

        const waiting = dashboard(WITHOUT);
        waiting.tree.defaults.base = 'unknown';
        waiting.showStored(stored);
        deepEqual(shown(waiting), expected, 'while the base loads');

        const [before, after] = [stored, without.stored].map((layout) => visit(WITH, layout, base));
        deepEqual(after.layout, before.layout);
      });
    }

    it(`never shows to a new user, with ${baseName}`, () => {
      deepEqual(shown(visit(WITHOUT, undefined, base)), [WITHOUT, []]);
    });

    it(`stays once the user has reopened it for what they wrote, with ${baseName}`, () => {
      const board = visit(WITHOUT, storedAfter(WITH, write, base), base);
      board.restore('m');
      const next = visit(WITHOUT, board.stored, base);
      deepEqual([next.sketch, next.item('m').value('settings')], ['a m b | c', { text: 'milk' }]);
    });
  }

  it('cannot be reopened by a user if the administrator closed it', () => {
    deepEqual(shown(visit(WITHOUT, undefined, storedAfter(WITH, close('m')))), [WITHOUT, []]);
  });

  it('is open again, with its text, if it was only late', () => {
    const board = visit(
      WITHOUT,
      storedAfter(WITH, (board) => [move('m', { before: 'c' })(board), write(board)]),
    );
    board.hostAdds('m', 'column-1-1');
    board.engine.sync();
    deepEqual([...shown(board), board.item('m').value('settings')], ['a b | m c', [], { text: 'milk' }]);
  });
});

describe('an id that goes to another type', () => {
  const [note, clock] = ['note', 'clock'].map((type) => withValues('a x', { x: { type } }));
  const write = (board) => board.edit('x', { settings: { text: 'milk' } });

  for (const [name, open] of Object.entries({
    'in the markup': () => visit(clock, storedAfter(note, write)),
    'in the markup, for a layout with no record': () =>
      visit(clock, { ...storedAfter(note, write), madeFrom: undefined }),
    'in a base layout': () => visit('a', storedAfter('a', write, note), clock),
  })) {
    it(`leaves a closed copy with the user’s text, ${name}`, () => {
      const { layout, sketch } = open();
      const closed = layout.closed.map(({ type, settings }) => [type, settings.text]);
      deepEqual(
        [sketch, layout.rows[0].columns[0].widgets[1].type, closed],
        ['a x', 'clock', [['note', 'milk']]],
      );
    });
  }
});

describe('the first extra page, added by both a user and the administrator', () => {
  const addPage = (id) => (board) => board.add('page', id);
  const withFirstPageId = (layout, id) => JSON.parse(JSON.stringify(layout).replaceAll('first-page', id));
  const pagesOf = ({ layout }) =>
    layout.pages.map(({ id, rows }) => [id, ...rows.map((row) => row.id)].join(' '));

  // Earlier releases gave the first page a random id.
  for (const [usersId, basesId] of [
    ['first-page', 'first-page'],
    ['k3f9x2', 'first-page'],
    ['k3f9x2', 'p7c1m4'],
  ]) {
    it(`gives three pages, when their first pages are ${usersId} and ${basesId}`, () => {
      const base = storedAfter('a / b', (board) => [
        addPage('ours')(board),
        board.move('row-2', { in: 'ours' }),
      ]);
      const stored = storedAfter('a / b', (board) => [
        addPage('mine')(board),
        board.edit('first-page', { label: 'Home' }),
      ]);
      const published = withFirstPageId(base, basesId);
      const board = visit('a / b', withFirstPageId(stored, usersId), published);
      deepEqual(pagesOf(board), [`${basesId} row-1`, 'ours row-2', 'mine']);
      deepEqual([board.layout.activePage, board.item(basesId).value('label')], [basesId, 'Home']);
      deepEqual(visit('a / b', board.stored, published).layout, board.layout);
    });
  }

  it('gives three pages when a release adds the page', () => {
    deepEqual(pagesOf(visit('a // b', storedAfter('a / b', addPage('mine')))), [
      'page-1 row-1',
      'page-2 row-2',
      'mine',
    ]);
  });

  it('gives three pages when another tab adds it', () => {
    const board = visit('a');
    addPage('mine')(board);
    board.showStored(storedAfter('a', addPage('other')));
    deepEqual(pagesOf(board).sort(), ['first-page row-1', 'mine', 'other']);
  });
});

describe('data under a name that the merge uses', () => {
  const children = { '': ['row-1'] };
  for (const madeFrom of [
    'a template',
    null,
    [1],
    { by: 'us' },
    { children: 3 },
    { children, closed: null },
    { children, values: null },
  ]) {
    it(`keeps and ignores a madeFrom of ${JSON.stringify(madeFrom)}`, () => {
      for (const base of [undefined, layoutOf('a | b')]) {
        const board = visit('a b |', layoutOf('b a |', { madeFrom }), base);
        board.edit('a', { collapsed: true });
        deepEqual(
          [board.sketch, board.stored.madeFrom, board.layout.madeFrom],
          ['b a |', madeFrom, madeFrom],
        );
      }
    });
  }

  for (const settings of ['text', null, [1], 0]) {
    it(`keeps a column’s settings of ${JSON.stringify(settings)}`, () => {
      const layout = withValues('a', { 'column-1-1': { settings } });
      for (const first of [visit('a', layout), visit('a', undefined, layout)]) {
        first.edit('column-1-1', { grid: 4 });
        deepEqual(visit('a', first.stored, layout).layout.rows[0].columns[0].settings, settings);
      }
    });
  }
});

describe('a column that a base layout has moved to another row', () => {
  it('stays removed if the user moves it back, and removes that row', () => {
    const base = storedAfter('a / b', (board) => board.move('column-2-1', { in: 'row-1' }));
    const user = visit('a / b', undefined, base);
    user.move('column-2-1', { in: 'row-2' });
    user.remove('row-2');
    deepEqual([user.sketch, visit('a / b', user.stored, base).sketch], ['a', 'a']);
  });
});

describe('a base layout that lists none of flat markup’s widgets', () => {
  it('puts them in its first column, from which they follow a later base', () => {
    const open = (base) => {
      const board = flatDashboard('a b');
      board.showBase(layoutOf(base));
      return board;
    };
    const first = open('|');
    first.edit('a', { heading: 'Mine' });
    equal(first.sketch, 'a b |');

    const next = open('a | b');
    next.showStored(first.stored);
    equal(next.sketch, 'a | b');
  });
});

describe('a load of a layout with no record', () => {
  it('is no undo step if it changes nothing', () => {
    const board = dashboard('a b');
    board.load(board.layout);
    equal(board.engine.canUndoOrRedo('undo'), false);
  });

  it('leaves nothing to undo once a store has replaced all that it changed', () => {
    const board = dashboard('a b | |');
    board.load(layoutOf('b | a |'));
    board.save();
    board.showStored(layoutOf('b | | a'));
    deepEqual([board.engine.canUndoOrRedo('undo'), board.undo()], [false, false]);
  });
});
