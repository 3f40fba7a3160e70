// The table of a widget's states in docs/architecture.md, and its example of the merge with new defaults.
import { deepEqual, equal } from 'node:assert/strict';
import { describe, it } from 'node:test';
import { dashboard, layoutOf } from './fake-dashboard.mjs';

/** The layout of a sketch, in which `todo` is a note. */
const markupOf = (sketch) =>
  JSON.parse(JSON.stringify(layoutOf(sketch)), (_, entry) =>
    entry?.id === 'todo' ? { ...entry, type: 'note' } : entry,
  );

function visit(sketch, stored, locks) {
  const board = dashboard(markupOf(sketch), locks);
  if (stored) board.showStored(stored);
  return board;
}

const write = (board) => board.edit('todo', { settings: { text: 'milk' } });

describe('a widget’s state', () => {
  const stateOf = (board) =>
    ['closed', 'removed', 'absent'].find((list) => board.idsIn(list).includes('todo')) ??
    (board.sketch.includes('todo') ? 'open' : 'forgotten');

  // An event either changes the dashboard, or is a later visit and returns its dashboard.
  const EVENTS = {
    write: (board) => void write(board),
    rename: (board) => void board.edit('todo', { heading: 'Mine' }),
    remove: (board) => void board.remove('todo'),
    restore: (board) => void board.restore('todo'),
    reset: (board) => void board.reset(),
    'remove its column': (board) => void board.remove('column-1-2'),
    'a base closes it': (board) => board.showBase(layoutOf('a |', { closed: [{ id: 'todo' }] })),
    'a base removes it': (board) => board.showBase(layoutOf('a |', { removed: ['todo'] })),
    'its element appears'(board) {
      board.hostAdds('todo', 'column-1-2');
      board.engine.sync();
    },
    'another tab deletes it'(board) {
      const other = visit('a | todo');
      other.remove('todo');
      other.remove('todo');
      board.showStored(other.stored);
    },
    'a visit without it': ({ stored }) => visit('a |', stored),
    'a visit with it': ({ stored }) => visit('a | todo', stored),
    'a visit with no-remove': ({ stored }) => visit('a | todo', stored, { todo: 'noRemove' }),
  };

  for (const [events, state] of [
    ['remove', 'closed'],
    ['remove its column', 'closed'],
    ['a base closes it', 'closed'],
    ['write, a visit without it', 'closed'],
    ['a base removes it', 'removed'],
    ['rename, a base removes it', 'open'],
    ['a visit without it', 'absent'],
    ['rename, a visit without it', 'absent'],
    ['remove, restore', 'open'],
    ['remove, reset', 'open'],
    ['remove, a visit with no-remove', 'open'],
    ['write, a visit without it, a visit with it', 'open'],
    ['remove, remove', 'removed'],
    ['remove, a visit without it', 'closed'],
    ['remove, remove, reset', 'open'],
    ['remove, remove, a visit with no-remove', 'open'],
    ['write, another tab deletes it', 'closed'],
    ['remove, remove, a visit without it', 'removed'],
    ['a visit without it, its element appears', 'open'],
    ['a visit without it, a base removes it', 'removed'],
  ]) {
    it(`is ${state} after: ${events}`, () => {
      const board = events
        .split(', ')
        .reduce((board, name) => EVENTS[name](board) ?? board, visit('a | todo'));
      equal(stateOf(board), state);
    });
  }

  it('leaves no trace if the user added the widget, and then deletes it', () => {
    const board = visit('a');
    board.add('widget', 'todo', { after: 'a' }, { type: 'note' });
    board.remove('todo');
    board.remove('todo');
    equal(stateOf(board), 'forgotten');
  });
});

it('the merge with new defaults keeps the user’s choices, and follows the rest', () => {
  const before = visit('news mail todo | map ads');
  before.move('mail', { after: 'map' });
  before.edit('news', { heading: 'Mine' });
  write(before);
  equal(before.sketch, 'news todo | map mail ads');

  const after = visit('clock mail | map news', before.stored);
  equal(after.sketch, 'clock | map news mail');
  deepEqual([after.idsIn('closed'), after.idsIn('absent')], [['todo'], ['ads']]);
  equal(after.item('news').value('heading'), 'Mine');
  deepEqual(after.item('todo').value('settings'), { text: 'milk' });
  deepEqual(after.stored.madeFrom.kept, { todo: 'open' });
});
