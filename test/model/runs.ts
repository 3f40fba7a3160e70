import fc from 'fast-check';
import { CALLS } from './commands/calls.js';
import { CONTROLS, dragSplitter } from './commands/controls.js';
import { DRAGS } from './commands/drags.js';
import { KEYS } from './commands/keys.js';
import { HIDING, PAGE_EDITS } from './commands/page-edits.js';
import { GESTURES, labelOf } from './mixes.js';
import { node } from './plain/model.js';
import { Session } from './session.js';

const COMMANDS = { ...CALLS, ...PAGE_EDITS, ...HIDING, ...DRAGS, ...KEYS, ...CONTROLS, dragSplitter };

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

const HIDDEN = ['a', 'b', 'c', 'e', 'f', 'middle', 'narrow'];

/**
 * Checks random runs of a mix of commands. Returns how much it did, and counts in `done` each kind of step that had
 * an effect. A gesture that has had one `quota` times is passed over. A failure lists the shortest run found.
 */
export async function checkRuns(mix, { runs, length, quota = Infinity, done = {}, ...options }) {
  const totals = { steps: 0, gestures: 0 };
  const play = async (shape, locks, hidden, steps) => {
    const session = new Session(MARKUPS[shape], locks, hidden);
    // Only a gesture needs boxes, and laying them out would take most of the time.
    if (!mix.hasGestures) session.board.style.display = 'none';
    session.board.dragOptions = { animation: 0 };
    try {
      await session.open();
      for (const step of steps) {
        const isGesture = step.name in GESTURES;
        if (isGesture && done[labelOf(step)] >= quota) continue;
        const effect = await COMMANDS[step.name](session, step);
        if (session.hasRebuiltLodging) return session.checkSoundness();
        session.check();
        totals.steps++;
        const label = labelOf(typeof effect === 'string' ? { ...step, kind: effect } : step);
        if (effect) done[label] = (done[label] ?? 0) + 1;
        if (effect && isGesture) totals.gestures++;
      }
      await session.finish();
    } catch (error) {
      const start = `${shape}, with locks [${locks}] and hidden [${hidden}]`;
      error.message = [start, ...session.log, error.message].join('\n');
      throw error;
    } finally {
      session.board.remove();
    }
  };
  const property = fc.asyncProperty(
    fc.constantFrom('rows', 'pages'),
    fc.subarray(LOCKS, { maxLength: 3 }),
    fc.subarray(HIDDEN, { maxLength: 3 }),
    fc.array(mix.steps, { maxLength: length, size: 'max' }),
    play,
  );
  const result = await fc.check(property, { numRuns: runs, unbiased: true, endOnFailure: true, ...options });
  if (!result.failed) return totals;

  const [shape, locks, hidden, steps] = result.counterexample;
  // Shortening a run of real gestures would take minutes.
  if (mix.hasGestures) throw result.errorInstance;
  throw await shortestFailure(steps, (steps) => play(shape, locks, hidden, steps), result.errorInstance);
}

/** Leaves steps out for as long as the run still fails. fast-check would spend its time on their arguments. */
async function shortestFailure(steps, play, failure) {
  for (let length = Infinity; steps.length < length;) {
    length = steps.length;
    for (let index = length - 1; index >= 0; index--) {
      const fewer = steps.toSpliced(index, 1);
      await play(fewer).catch((error) => ([steps, failure] = [fewer, error]));
    }
  }
  return failure;
}
