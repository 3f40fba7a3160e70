import fc from 'fast-check';
import { COMMANDS } from './commands.js';
import { node } from './model.js';
import { Session } from './session.js';

const { constantFrom, nat, record } = fc;

const column = (id, width, widgets) =>
  node(
    'column',
    id,
    { width },
    [...widgets].map((id) => node('widget', id)),
  );
const top = node('row', 'top', {}, [
  column('left', '25%', 'abc'),
  column('middle', '75%', 'd'),
  column('right', '240px', ''),
]);
const bottom = node('row', 'bottom', {}, [column('wide', '2fr', 'ef'), column('narrow', '1fr', 'g')]);
const MARKUPS = {
  rows: node('root', '', {}, [top, bottom]),
  pages: node('root', '', {}, [node('page', 'home', {}, [top]), node('page', 'work', {}, [bottom])]),
};

const LOCKS = [
  ...[
    'a no-move',
    'b no-move',
    'e no-move',
    'b no-remove',
    'd no-collapse',
    'left no-drop',
    'middle no-drop',
  ],
  ...['narrow no-move', 'wide no-remove', 'top no-remove', 'bottom no-move', 'work no-move'],
];

/** How often each command comes up. */
const METHODS = { add: 12, move: 16, remove: 7, discard: 2, restore: 8, edit: 6, setWidths: 3 };
const OTHERS = {
  batch: 3,
  failedBatch: 2,
  undo: 12,
  redo: 6,
  save: 4,
  load: 4,
  reset: 2,
  select: 3,
  showPage: 3,
  reattach: 1,
};
const PAGE_EDITS = { pageAdds: 4, pageMoves: 3, pageRemoves: 3, pagePutsBack: 3, pageRenames: 1 };

const step = (weights, more = {}) =>
  record({
    name: fc.oneof(
      ...Object.entries(weights).map(([name, weight]) => ({ weight, arbitrary: fc.constant(name) })),
    ),
    kind: constantFrom('widget', 'widget', 'widget', 'widget', 'column', 'column', 'row', 'page'),
    form: constantFrom('in', 'end', 'before', 'after', 'default'),
    a: nat(30),
    b: nat(30),
    index: nat(3),
    edit: constantFrom(
      ...[{ heading: 'Mine' }, { heading: null }, { heading: undefined }, { color: 'teal', height: 60 }],
      ...[{ collapsed: true }, { collapsed: false }, { collapsed: true, color: null }],
      ...[{ settings: { days: 1 } }, { settings: { days: undefined } }, { settings: { tags: ['x'] } }],
    ),
    ...more,
  });

export const MIXES = {
  methods: { ...METHODS, ...OTHERS },
  'methods and the page’s own edits': { ...METHODS, ...OTHERS, ...PAGE_EDITS },
  'methods and real drags': { ...METHODS, ...OTHERS, drag: 25 },
};

/** Checks random runs of a mix of commands, and returns how much it did. A failure lists the shortest run found. */
export async function checkRuns(mix, { runs, length, ...options }) {
  const totals = { steps: 0, drags: 0 };
  const steps = step(mix, {
    calls: fc.array(step(METHODS), { maxLength: 4 }),
    ending: constantFrom('drop', 'drop', 'escape', 'reattach', 'close'),
  });
  const property = fc.asyncProperty(
    constantFrom('rows', 'pages'),
    fc.subarray(LOCKS, { maxLength: 3 }),
    fc.array(steps, { maxLength: length, size: 'max' }),
    async (shape, locks, steps) => {
      const session = new Session(MARKUPS[shape], locks);
      // Only a drag needs boxes, and laying them out would take most of the time.
      if (!('drag' in mix)) session.board.style.display = 'none';
      try {
        await session.open();
        for (const step of steps) {
          await COMMANDS[step.name](session, step);
          session.check();
          totals.steps++;
        }
        await session.finish();
        totals.drags += session.drags;
      } catch (error) {
        error.message = [`${shape}, with locks [${locks}]`, ...session.log, error.message].join('\n');
        throw error;
      } finally {
        session.board.remove();
      }
    },
  );
  // Shrinking a run of real drags would take minutes.
  const result = await fc.check(property, {
    numRuns: runs,
    unbiased: true,
    endOnFailure: 'drag' in mix,
    ...options,
  });
  if (result.failed) throw result.errorInstance ?? new Error('The runs were interrupted');
  return totals;
}
