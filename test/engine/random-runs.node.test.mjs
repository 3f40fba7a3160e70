// Random runs with no DOM. For a longer one: SEED=7 RUNS=20000 node --test test/engine/random-runs.node.test.mjs
import { deepEqual, equal, throws } from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { dashboard, layoutOf } from './fake-dashboard.mjs';
import source from './source.mjs';

const { assertInvariants, KINDS, LOCK_INVARIANTS, parentKindsOf, RECONCILE_INVARIANTS } = source;

const OPTIONS = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 60),
  includeErrorInReport: true,
};

const MARKUPS = ['a b c | d | / e f | g', 'a b c | d | // e f | g'];

const LOCKS = [
  ...['a', 'b', 'e', 'column-2-2', 'row-2'].map((id) => [id, 'noMove']),
  ...['c', 'column-2-1', 'row-1'].map((id) => [id, 'noRemove']),
  ...['column-1-1', 'column-1-2'].map((id) => [id, 'noDrop']),
  ...['d', 'row-1'].map((id) => [id, 'noCollapse']),
  ...['a', 'd', 'g'].map((id) => [id, 'noResize']),
];

/** Layouts that were saved with other markup. */
const OLD_LAYOUTS = [
  layoutOf('g x a | y / b / c | d z', { closed: [{ id: 'e', column: 'column-3-1', index: 0 }] }),
  layoutOf('d a // x g | b // c', { removed: ['f', 'unknown'], absent: [{ id: 'y', column: 'column-1-3' }] }),
  layoutOf('e', { closed: [{ id: 'c' }, { id: 'x' }], removed: ['row-2', 'column-1-2', 'a'] }),
  {
    version: 1,
    rows: [{ id: 'a', columns: [{ id: 'b', widgets: [{ id: 'row-2' }, { id: 'x', type: 'note' }] }] }],
  },
  {
    version: 1,
    rows: [
      {
        id: 'row-1',
        heading: 'Saved',
        collapsed: true,
        columns: [
          {
            id: 'column-1-1',
            grid: 6,
            widgets: [
              { id: 'a', colspan: 4, height: 90 },
              { id: 'g', rowspan: 2 },
            ],
          },
        ],
      },
      // These values do not fit their keys.
      {
        id: 'row-2',
        heading: 7,
        collapsed: 'yes',
        columns: [
          {
            id: 'column-2-1',
            grid: 'on',
            widgets: [
              { id: 'd', colspan: 'wide', colstart: 'left' },
              { id: 'f', rowspan: 0 },
            ],
          },
        ],
      },
    ],
  },
];

const PATCHES = [
  { heading: 'Mine' },
  { heading: undefined },
  { collapsed: true },
  { collapsed: false },
  { settings: { days: 1 } },
];

const SIZES = [
  { colspan: 3 },
  { colspan: 30, rowspan: 2 },
  { height: 120 },
  { colspan: null },
  { colstart: 5 },
  { colstart: undefined },
  { colspan: undefined, rowspan: undefined },
];
const GRIDS = [
  ...[12, 4, null, undefined].map((grid) => ({ grid })),
  { grid: 12, free: true },
  { free: undefined },
];
const SECTIONS = [
  { heading: 'Mine', collapsed: true },
  { heading: null },
  { collapsed: true },
  { collapsed: false },
];

/** A step names its items by number, so that it fits whatever the steps before it have left. */
const pick = (list, number) => list[number % list.length];

const idsOf = ({ tree }, kind) =>
  [tree.root, ...tree.root.descendants()]
    .filter((item) => item.kind === kind && item.view)
    .map(({ id }) => id);

const closedId = ({ tree }, number) => pick(tree.closed.children, number)?.id;

function placeFor(board, { kind, form, b }) {
  const ids = (form === 'in' ? parentKindsOf(kind) : [kind]).flatMap((kind) => idsOf(board, kind));
  return form && ids.length ? { [form]: pick(ids, b) } : undefined;
}

const editing =
  (kind, patches) =>
  ({ board }, { a, b }) => {
    const id = pick(idsOf(board, kind), a);
    if (id) board.edit(id, pick(patches, b));
  };

/** Each makes one change, if the dashboard has an item to make it with. */
const CHANGES = {
  add: ({ board, newId }, step) =>
    board.add(step.kind, newId(), placeFor(board, step), step.kind === 'widget' ? { type: 'note' } : {}),
  move({ board }, step) {
    const [id, place] = [pick(idsOf(board, step.kind), step.a), placeFor(board, step)];
    if (id && place) board.move(id, place);
  },
  remove({ board }, { kind, a }) {
    const id = pick(idsOf(board, kind), a);
    if (id) board.remove(id);
  },
  deleteClosed({ board }, { a }) {
    if (closedId(board, a)) board.remove(closedId(board, a));
  },
  restore({ board }, step) {
    const id = closedId(board, step.a);
    if (id) board.restore(id, placeFor(board, { ...step, kind: 'widget' }));
  },
  edit: editing('widget', PATCHES),
  resize: editing('widget', SIZES),
  editGrid: editing('column', GRIDS),
  editSection: editing('row', SECTIONS),
  setWidths({ board }, { a, b }) {
    const id = pick(idsOf(board, 'row'), a);
    if (id)
      board.setWidths(
        id,
        board.item(id).children.map((_, index) => pick(['25%', '60%', '2fr', '200px'], b + index)),
      );
  },
  load({ board, layouts }, { a }) {
    board.load(pick(layouts, a));
    assertInvariants(board.tree, RECONCILE_INVARIANTS);
  },
  reset({ board }) {
    board.reset();
    assertInvariants(board.tree, RECONCILE_INVARIANTS);
  },
};

const HISTORY = {
  undo: ({ board }) => equal(board.engine.canUndoOrRedo('undo'), board.undo()),
  redo: ({ board }) => equal(board.engine.canUndoOrRedo('redo'), board.redo()),
};

const STORE = {
  save: ({ board, layouts }) => layouts.push(board.save()),
  replayUnsaved({ board, layouts }, { a }) {
    board.showStored(pick(layouts, a));
    assertInvariants(board.tree, RECONCILE_INVARIANTS);
  },
  switchPage({ board }, { a }) {
    if (board.tree.hasPages) board.engine.switchPage(pick(board.tree.pages, a), 'user');
  },
};

const COMMANDS = { ...CHANGES, ...HISTORY, ...STORE };

const stepsOf = (commands, maxLength) =>
  fc.array(
    fc.record(
      {
        name: fc.constantFrom(...Object.keys(commands), 'add', 'move', 'move', 'remove'),
        kind: fc.constantFrom('widget', 'widget', ...KINDS),
        form: fc.constantFrom('in', 'before', 'after', undefined),
        a: fc.nat(20),
        b: fc.nat(20),
      },
      { noNullPrototype: true },
    ),
    { maxLength, size: 'max' },
  );

/** The active page is saved, but not undone. */
const withoutPage = ({ activePage, ...layout }) => layout;

/**
 * Calls `check` with random steps, and a run whose `play` makes one step and checks the invariants. It fails unless
 * each command has changed the layout at least once.
 */
function checkRuns(commands, maxLength, check) {
  const unused = new Set(Object.keys(commands).filter((name) => name !== 'save'));
  const locks = fc.subarray(LOCKS, { maxLength: 3 }).map(Object.fromEntries);
  const property = fc.property(
    fc.constantFrom(...MARKUPS),
    locks,
    stepsOf(commands, maxLength),
    (markup, locks, steps) => {
      const board = dashboard(markup, locks);
      let count = 0;
      const run = { board, layouts: [...OLD_LAYOUTS], newId: () => `new-${++count}` };
      const play = (step) => {
        board.takeLog();
        COMMANDS[step.name](run, step);
        if (board.log.includes('render')) unused.delete(step.name);
        assertInvariants(board.tree);
        assertInvariants(board.tree, LOCK_INVARIANTS);
      };
      check(steps, { board, play, nextVisit: () => dashboard(markup, locks) });
    },
  );
  fc.assert(property, OPTIONS);
  deepEqual([...unused], [], 'the commands that never had an effect');
}

it('the invariants hold through changes, undo, redo, loads and replays of unsaved changes', () => {
  checkRuns(COMMANDS, 40, (steps, { play }) => steps.forEach(play));
});

it('undo and redo pass through every layout that the changes did', () => {
  checkRuns(CHANGES, 15, (steps, { board, play }) => {
    const layouts = [withoutPage(board.layout)];
    for (const step of steps) {
      play(step);
      if (board.log.includes('layoutChanged')) layouts.push(withoutPage(board.layout));
    }
    for (const [name, expected] of [
      ['undo', layouts.toReversed()],
      ['redo', layouts],
    ]) {
      for (const layout of expected.slice(1)) {
        play({ name });
        deepEqual(withoutPage(board.layout), layout, `after ${name}`);
      }
    }
  });
});

it('a batch that throws leaves the layout as it was', () => {
  checkRuns(CHANGES, 10, (steps, { board, play }) => {
    steps.slice(0, 4).forEach(play);
    const before = board.layout;
    const failure = new Error('failed');
    const act = () => {
      steps.slice(4).forEach(play);
      throw failure;
    };
    throws(() => board.engine.batch(act), failure);
    assertInvariants(board.tree);
    deepEqual(board.layout, before);
  });
});

it('the next visit shows the layout that was saved', () => {
  checkRuns({ ...CHANGES, ...HISTORY }, 15, (steps, { board, play, nextVisit }) => {
    steps.forEach(play);
    const next = nextVisit();
    next.showStored(board.layout);
    deepEqual(next.layout, board.layout);
  });
});
