// What is done to a page. Each step checks on screen that it took effect, and gives its figures.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

const DRAG_STEPS = 40;
const FRAME = 1000 / 60;
/** A rest before the drop, for libraries that sort on a timer. */
const REST = 200;
/** One serialisation is too quick to time. */
const SERIALISATIONS = 20;

const idsOf = (size) => Array.from({ length: size }, (_, index) => `w${index}`);
const deal = (ids) => [0, 1, 2].map((x) => ids.filter((_, index) => index % 3 === x));

/** Seeded, so that every subject and every run loads the same layout. */
function shuffle(ids) {
  for (let index = ids.length - 1, seed = 7; index > 0; index--) {
    seed = (seed * 48271) % 2147483647;
    const other = seed % (index + 1);
    [ids[index], ids[other]] = [ids[other], ids[index]];
  }
  return ids;
}

async function timeLayout(tab, action, columns) {
  const time = await tab.time(() => tab.call('run', action, columns));
  if (!isDeepStrictEqual(await tab.call('seenColumns'), columns))
    throw new Error('the page shows another layout');
  await tab.settle();
  return time;
}

export async function mount(tab, size) {
  const empty = await tab.heap();
  const mount = await timeLayout(tab, 'mount', deal(idsOf(size)));
  return { mount, heap: ((await tab.heap()) - empty) / size / 1024 };
}

/** Takes the first widget by its heading to the third place of the third column. */
export async function drag(tab, size) {
  const { mouse } = tab.page;
  const [from, to] = [await tab.call('corner', 'w0'), await tab.call('corner', 'w8')];
  const at = (share) => [from.x + 100 + (to.x - from.x) * share, from.y + 20 + (to.y - from.y) * share];
  const gesture = async () => {
    await mouse.move(...at(0));
    await mouse.down();
    await tab.mark('pressed');
    for (let step = 1; step <= DRAG_STEPS; step++) {
      await Promise.all([mouse.move(...at(step / DRAG_STEPS)), sleep(FRAME)]);
    }
    await sleep(REST);
    await tab.mark('releasing');
    await mouse.up();
  };
  let drag;
  const task = await tab.longestTask('pressed', 'releasing', async () => (drag = await tab.time(gesture)));
  const seen = await tab.call('seenColumns');
  const place = seen[2].indexOf('w0');
  // Libraries differ on which side of the widget under the pointer they drop.
  if (place < 1 || place > 3 || seen.flat().length !== size) throw new Error('the widget did not arrive');
  await tab.settle();
  return { drag, task };
}

export async function load(tab, size) {
  return { load: await timeLayout(tab, 'load', deal(shuffle(idsOf(size)))) };
}

export async function serialise(tab) {
  const time = await tab.time(() => tab.call('serialise', SERIALISATIONS), { settles: false });
  return { serialise: time / SERIALISATIONS };
}

export function idle(tab) {
  return tab.call('idleActivity', 1000);
}

/** The one step that starts from a page with nothing mounted. */
export async function add(tab, size) {
  await tab.call('run', 'mount', deal([]));
  await tab.settle();
  return { add: await timeLayout(tab, 'add', deal(idsOf(size))) };
}
