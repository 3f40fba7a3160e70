// Which commands a run is made of, and how often each comes up.
import fc from 'fast-check';

const { constant, constantFrom, nat, oneof, record } = fc;

const METHODS = { add: 12, move: 16, remove: 7, discard: 2, restore: 8, edit: 6, setWidths: 3 };
const CALLS = {
  ...METHODS,
  ...{ batch: 3, failedBatch: 2, undo: 12, redo: 6, save: 4, load: 4, reset: 2, select: 3, showPage: 3 },
};
const HIDING = { pageHides: 7, pageShows: 6 };
const PAGE_EDITS = { pageAdds: 8, pageMoves: 8, pageRemoves: 10, pagePutsBack: 8, pageRenames: 1 };
const QUIET = { ...CALLS, ...HIDING, reattach: 1 };

const ARGUMENTS = {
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
};

const named = (weights) =>
  oneof(...Object.entries(weights).map(([name, weight]) => ({ weight, arbitrary: constant(name) })));
const calls = fc.array(record({ name: named(METHODS), ...ARGUMENTS }), { maxLength: 4 });
const step = (weights) => record({ name: named(weights), ...ARGUMENTS, calls });

/** How a gesture ends. The last three come in the middle of it, and if it can go on it is then dropped. */
const ENDINGS = {
  drop: constant(undefined),
  escape: constant(undefined),
  reattach: step({ reattach: 1 }),
  call: step(CALLS),
  'page edit': step({ ...PAGE_EDITS, pageHides: 12, pageShows: 3 }),
};
const EVERY_ENDING = Object.keys(ENDINGS);

/** The real gestures, each with the endings that it can have. */
export const GESTURES = {
  dragWidget: EVERY_ENDING,
  dragNew: EVERY_ENDING,
  dragClosed: EVERY_ENDING,
  keyWidget: EVERY_ENDING,
  dragColumn: ['drop', 'escape', 'reattach'],
  dragRow: ['drop', 'escape', 'reattach'],
  keyColumn: EVERY_ENDING,
  keyRow: EVERY_ENDING,
  dragSplitter: ['drop', 'escape', 'reattach'],
  clickCollapse: [undefined],
  clickRemove: [undefined],
  keyUndo: [undefined],
  keyRedo: [undefined],
};

const keys = fc.array(
  constantFrom('ArrowUp', 'ArrowDown', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'Home', 'End'),
  {
    minLength: 2,
    maxLength: 4,
  },
);
const gesture = oneof(
  ...Object.entries(GESTURES).flatMap(([name, endings]) =>
    endings.map((ending) => ({
      weight: ending === 'drop' || !ending ? 2 : 1,
      arbitrary: record({
        name: constant(name),
        ending: constant(ending),
        meanwhile: ENDINGS[ending] ?? constant(undefined),
        a: nat(30),
        b: nat(30),
        keys,
      }),
    })),
  ),
);

const KINDS = ['page', 'row', 'column', 'widget'];
const BY_KIND = [
  'add',
  'move',
  'remove',
  'pageAdds',
  'pageMoves',
  'pageRemoves',
  'pagePutsBack',
  ...Object.keys(HIDING),
];

/** What a step counts as, once it has had an effect. */
export const labelOf = ({ name, kind, ending }) =>
  [name, BY_KIND.includes(name) ? kind : ending].filter(Boolean).join(' ');

const labelsOf = (weights) => [
  ...new Set(Object.keys(weights).flatMap((name) => KINDS.map((kind) => labelOf({ name, kind })))),
];

/** `labels` is all that a mix is there to do. */
export const MIXES = {
  methods: { steps: step(QUIET), labels: labelsOf(QUIET) },
  'methods and the page’s own edits': {
    steps: step({ ...QUIET, ...PAGE_EDITS }),
    labels: labelsOf(PAGE_EDITS),
  },
  'methods and real gestures': {
    steps: oneof({ weight: 1, arbitrary: step({ ...QUIET, remove: 16 }) }, { weight: 1, arbitrary: gesture }),
    labels: Object.entries(GESTURES).flatMap(([name, endings]) =>
      endings.map((ending) => labelOf({ name, ending })),
    ),
    hasGestures: true,
  },
};
