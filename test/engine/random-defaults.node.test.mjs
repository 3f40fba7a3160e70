// For a longer run: SEED=7 RUNS=20000 node --test test/engine/random-defaults.node.test.mjs
import { deepEqual, equal } from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { dashboard, flatDashboard, layoutOf } from './fake-dashboard.mjs';

const OPTIONS = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 150),
  includeErrorInReport: true,
};

const pick = (list, number) => list[number % list.length];

const itemsOf = ({ tree }, kind) =>
  [...tree.root.descendants()].filter((item) => item.kind === kind && item.view);
const idsOf = (board, kind) => itemsOf(board, kind).map(({ id }) => id);

const PARENT_KINDS = { widget: 'column', column: 'row', row: 'page' };

function placeFor(board, kind, { b, c }) {
  const parent =
    pick(idsOf(board, PARENT_KINDS[kind]), b) ?? (kind === 'page' || kind === 'row' ? '' : undefined);
  return parent === undefined ? undefined : { in: parent, index: c };
}

/** Each changes the item `id`. Values name their author `who`, so that no two authors choose the same. */
const EDITS = {
  move(board, id, step) {
    const place = id && placeFor(board, step.kind, step);
    if (place) board.move(id, place);
  },
  add: (board, _, step, who) =>
    board.add(
      step.kind,
      `${who}-${step.number}`,
      placeFor(board, step.kind, step),
      step.kind === 'widget' ? { type: 'note' } : {},
    ),
  remove: (board, id) => id && board.remove(id),
  edit(board, id, { kind, b }, who) {
    const patches = {
      widget: [
        { heading: who },
        { settings: { one: who } },
        { settings: { two: who } },
        { colspan: who.length },
        { colstart: who.length },
      ],
      column: [{ width: `${who.length}00px` }, { grid: who.length }, { free: who.length % 2 === 0 }],
      row: [{ heading: who }],
      page: [{ label: who }],
    };
    if (id) board.edit(id, pick(patches[kind], b));
  },
};

const edits = fc.array(
  fc.record(
    {
      name: fc.constantFrom('move', 'move', 'edit', 'add', 'remove'),
      kind: fc.constantFrom('widget', 'widget', 'widget', 'widget', 'column', 'column', 'row', 'page'),
      a: fc.nat(11),
      b: fc.nat(11),
      c: fc.nat(3),
    },
    { noNullPrototype: true },
  ),
  { maxLength: 6 },
);

function play(board, steps, who) {
  steps.forEach((step, number) =>
    EDITS[step.name](board, pick(idsOf(board, step.kind), step.a), { ...step, number }, who),
  );
  return board;
}

function visit({ markup, base }, stored) {
  const board = dashboard(markup);
  if (base) board.showBase(base);
  if (stored) board.showStored(stored);
  return board;
}

/** The defaults after their author's edits: new markup, or a new base layout. */
function edited(defaults, layer, steps, who) {
  if (layer === 'base')
    return { ...defaults, base: play(visit({ markup: defaults.markup }, defaults.base), steps, who).stored };
  const markup = JSON.stringify(play(dashboard(defaults.markup), steps, who).layout);
  // Without a type, a widget that leaves the markup cannot be rebuilt.
  return { ...defaults, markup: JSON.parse(markup, (key, value) => (key === 'type' ? undefined : value)) };
}

/** What the user sees of an item, and of all that is in it. */
function shown(board, item = board.tree.root) {
  const values = ['heading', 'label', 'settings', 'colspan', 'colstart', 'grid', 'free'].map((key) =>
    item.value(key),
  );
  return {
    id: item.id,
    values,
    width: item.width,
    children: item.children
      .filter((child) => !board.tree.defaults.isLeftOver(child))
      .map((child) => shown(board, child)),
  };
}

const closedIn = ({ tree }) => tree.closed.children.map(({ id }) => id);

/** Calls `check` with a user who has edited the `first` defaults, and with the `second` that replace them. */
function checkReleases(check) {
  const sketches = fc.constantFrom('a b c | d e | / f g', 'a b c | d // e f | g');
  const layers = fc.constantFrom('markup', 'base');
  fc.assert(
    fc.property(sketches, layers, edits, edits, edits, (markup, layer, initial, choices, release) => {
      const first = edited({ markup }, layer, initial, 'v1');
      check({
        first,
        second: edited(first, layer, release, 'v2.'),
        user: play(visit(first), choices, 'user'),
        layer,
      });
    }),
    OPTIONS,
  );
}

it('unchanged defaults move nothing', () => {
  checkReleases(({ first, user }) => {
    const next = visit(first, user.stored);
    deepEqual([shown(next), closedIn(next)], [shown(user), closedIn(user)]);
  });
});

it('a user who chose nothing sees the new defaults', () => {
  checkReleases(({ first, second }) =>
    deepEqual(shown(visit(second, visit(first).stored)), shown(visit(second))),
  );
});

it('saving a merged layout changes nothing', () => {
  checkReleases(({ second, user }) => {
    const merged = visit(second, user.stored);
    deepEqual(shown(visit(second, merged.stored)), shown(merged));
  });
});

it('a new base gives the same in an open page as at the next visit', () => {
  checkReleases(({ second, user, layer }) => {
    if (layer !== 'base') return;
    const next = visit(second, user.stored);
    user.showBase(second.base);
    deepEqual(shown(user), shown(next));
  });
});

it('a base gives the same whether it comes before the stored layout or after it', () => {
  checkReleases(({ second, user }) => {
    if (!second.base) return;
    const late = visit({ markup: second.markup }, user.stored);
    late.showBase(second.base);
    deepEqual(shown(late), shown(visit(second, user.stored)));
  });
});

/** `open` gives a new dashboard that has a widget `a`. An untouched one takes a shortcut past the full merge. */
function assertSameAsFullMerge(open, base) {
  const [untouched, touched] = [open(), open()];
  touched.edit('a', { heading: 'Changed' });
  touched.undo();
  for (const board of [untouched, touched]) board.showBase(base);
  // The order of removed ids means nothing.
  const storedBy = ({ stored }) => ({ ...stored, removed: stored.removed?.toSorted() });
  deepEqual(storedBy(untouched), storedBy(touched));
}

it('a base gives the same whether it is the first thing to arrange the page or not', () => {
  checkReleases(({ second: { markup, base } }) => {
    if (base) assertSameAsFullMerge(() => dashboard(markup), base);
  });
});

it('a base gives the same either way in flat markup that has gained and lost widgets since', () => {
  const others = fc.shuffledSubarray([...'bcdefxy']);
  fc.assert(
    fc.property(edits, others, fc.boolean(), (steps, ids, hasRecord) => {
      const administrator = flatDashboard('a b c d e f');
      administrator.showStored(layoutOf('a b | c d / e f'));
      const { stored, layout } = play(administrator, steps, 'v1');
      // With no column in the base, new widgets have no default place to record.
      fc.pre(idsOf(administrator, 'column').length > 0);
      assertSameAsFullMerge(() => flatDashboard(['a', ...ids].join(' ')), hasRecord ? stored : layout);
    }),
    OPTIONS,
  );
});

it('the user’s choices survive new defaults', () => {
  checkReleases(({ first, second, user }) => {
    const [untouched, next] = [visit(first), visit(second, user.stored)];
    for (const item of user.tree.root.descendants()) {
      const [before, now] = [untouched, next].map(({ tree }) => tree.get(item.id));
      const { settings = {}, ...values } = item.values;
      for (const [key, value] of Object.entries(values))
        if (['user', 4, '400px'].includes(value)) equal(now?.values[key], value, `${key} of ${item.id}`);
      for (const [key, value] of Object.entries(settings))
        if (value === 'user') equal(now?.values.settings[key], value, `${key} of ${item.id}`);
      const isUsersPlace = item.parent.id && item.parent.id !== before?.parent?.id && item.kind !== 'row';
      if (isUsersPlace && item.view) equal(now?.parent.id, item.parent.id, `the parent of ${item.id}`);
    }
    for (const id of closedIn(user))
      if (!closedIn(untouched).includes(id)) equal(!!next.tree.get(id)?.isInLayout, false, `${id} is closed`);
  });
});

it('no widget is lost or doubled', () => {
  checkReleases(({ second, user }) => {
    const next = visit(second, user.stored);
    const widgets = [...idsOf(next, 'widget'), ...closedIn(next)];
    const expected = [
      ...idsOf(visit(second), 'widget'),
      ...idsOf(user, 'widget').filter((id) => id.startsWith('user')),
    ];
    for (const id of expected) equal(widgets.filter((other) => other === id).length, 1, id);
  });
});

/** Edits the text of some defaults, as their author might: a widget's id goes to another type, or to a row. */
function withIdReused(layout, id, use) {
  const replace = (_, entry) => {
    if (entry?.id === id)
      return { ...entry, ...(use === 'type' ? { type: 'clock' } : { id: `${id}-renamed` }) };
    return entry?.id === 'row-1' && use === 'row' ? { ...entry, id } : entry;
  };
  return JSON.parse(JSON.stringify({ ...layout, madeFrom: undefined }), replace);
}

it('what the user wrote stays in a note that is open or can be reopened, through any releases', () => {
  const typed = (layout) =>
    JSON.parse(JSON.stringify(layout), (key, value) =>
      key === 'widgets' ? value.map((widget) => ({ type: 'note', ...widget })) : value,
    );
  const RELEASES = {
    markup: ({ markup, base }, { steps }, who) => ({
      base,
      markup: typed({ ...play(dashboard(markup), steps, who).layout, closed: undefined }),
    }),
    base: (defaults, { steps }, who) => edited(defaults, 'base', steps, who),
    baseText(defaults, { number }, who) {
      const administrator = visit({ markup: defaults.markup }, defaults.base);
      for (const id of idsOf(administrator, 'widget')) administrator.edit(id, { settings: { text: who } });
      const id = pick(idsOf(administrator, 'widget'), number);
      // Removing a closed widget deletes it.
      if (id && administrator.remove(id)) administrator.remove(id);
      return { ...defaults, base: administrator.stored };
    },
    noBase: ({ markup }) => ({ markup }),
    reuseId(defaults, { number, use }) {
      const id = pick(idsOf(visit(defaults), 'widget'), number);
      const layer = dashboard(defaults.markup).tree.get(id) || !defaults.base ? 'markup' : 'base';
      return id ? { ...defaults, [layer]: withIdReused(defaults[layer], id, use) } : defaults;
    },
  };
  const round = fc.record({
    name: fc.constantFrom('markup', 'base', ...Object.keys(RELEASES)),
    steps: edits,
    choices: edits,
    number: fc.nat(11),
    use: fc.constantFrom('type', 'row'),
    store: fc.constantFrom('whole', 'whole', 'with no record', 'read before the base', 'open page'),
  });
  const notesIn = ({ tree }) =>
    [...tree.root.descendants(), ...tree.closed.children].filter(({ view, type }) => view && type === 'note');

  fc.assert(
    fc.property(edits, fc.array(round, { minLength: 1, maxLength: 4 }), (initial, rounds) => {
      let defaults = edited({ markup: typed(layoutOf('a b | c // d | e')) }, 'base', initial, 'v1');
      let user = visit(defaults);
      const words = [];
      rounds.forEach((round, index) => {
        notesIn(user).forEach(({ id, values }, position) => {
          if ((position + round.number) % 2) return;
          words.push(`<${index}.${position}>`);
          user.edit(id, { settings: { text: `${values.settings?.text ?? ''}${words.at(-1)}` } });
        });
        play(user, round.choices, `user${index}`);

        const { markup } = defaults;
        defaults = RELEASES[round.name](defaults, round, `v${index + 2}.`);
        if (round.store === 'open page' && markup === defaults.markup) {
          user.showBase(defaults.base);
        } else if (round.store === 'read before the base') {
          const { stored } = user;
          user = dashboard(defaults.markup);
          user.tree.defaults.base = 'unknown';
          user.showStored(stored);
          user.showBase(defaults.base);
        } else {
          user = visit(defaults, round.store === 'with no record' ? user.layout : user.stored);
        }

        const text = notesIn(user)
          .map(({ values }) => values.settings?.text)
          .join();
        deepEqual(
          words.filter((word) => !text.includes(word)),
          [],
        );
      });
    }),
    OPTIONS,
  );
});
