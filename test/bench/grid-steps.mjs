// The steps of the grid scenario. Each checks on screen that it took effect, and returns its figures.
import { headingOf, timeGesture } from './gesture.mjs';
import { GAP, HEIGHT, TRACKS } from './page/card.js';

/** These fill six lines exactly, so every library starts with the same picture. */
const SPANS = [3, 3, 3, 3, 8, 4, 4, 4, 4, 6, 6, 3, 6, 3, 5, 7];
export const LINE = HEIGHT + GAP;
/** The libraries round positions differently. In px. */
const TOLERANCE = 2;

export const isNear = (a, b) => Math.abs(a - b) <= TOLERANCE;

/** Each widget's place in tracks and lines. */
export function cellsOf(size) {
  let used = 0;
  return Array.from({ length: size }, (_, index) => {
    const w = SPANS[index % SPANS.length];
    const cell = { id: `w${index}`, x: used % TRACKS, y: Math.floor(used / TRACKS), w, h: 1 };
    used += w;
    return cell;
  });
}

/** The boxes on screen, by id. It throws unless every widget shows, clear of the others. */
export async function seenBoxes(tab, size) {
  const boxes = await tab.call('seenBoxes');
  const sorted = Object.entries(boxes).sort(([, a], [, b]) => a.y - b.y);
  if (sorted.length !== size) throw new Error(`the page shows ${sorted.length} widgets`);
  sorted.forEach(([id, box], index) => {
    for (let next = index + 1; sorted[next]?.[1].y < box.y + box.height; next++) {
      const [otherId, other] = sorted[next];
      if (other.x < box.x + box.width && box.x < other.x + other.width)
        throw new Error(`${id} overlaps ${otherId}`);
    }
  });
  return boxes;
}

/** The distance from one track to the next, in px, before any widget has changed. */
const trackStepOf = ({ w0, w1 }) => (w1.x - w0.x) / SPANS[0];

// Far from the screen, a library may estimate the heights of content.
export const mount = (tab, size) => mountCells(tab, cellsOf(size), 5);

/** Heights are checked down to the line `lastExactLine`. */
export async function mountCells(tab, cells, lastExactLine) {
  const size = cells.length;
  const empty = await tab.heap();
  const mount = await tab.time(() => tab.call('run', 'mount', cells));
  const boxes = await seenBoxes(tab, size);
  const step = ((await tab.call('width')) + GAP) / TRACKS;
  const misplaced = cells.find(({ id, x, y, w, h }) => {
    const box = boxes[id];
    const isOnLine =
      y > lastExactLine || (isNear(box.y - boxes.w0.y, y * LINE) && isNear(box.height, h * LINE - GAP));
    return !(isOnLine && isNear(box.x - boxes.w0.x, x * step) && isNear(box.width, w * step - GAP));
  });
  if (misplaced) throw new Error(`${misplaced.id} is not in its cell`);
  await tab.settle();
  return { mount, heap: ((await tab.heap()) - empty) / size / 1024 };
}

/** Drags the first widget by its heading to the last widget of the third line. */
export async function drag(tab, size) {
  const before = await seenBoxes(tab, size);
  await tab.settle();
  const { time, task } = await timeGesture(tab, headingOf(before.w0), headingOf(before.w8));
  const { w0 } = await seenBoxes(tab, size);
  // Libraries differ on whether they drop above or below the widget under the pointer.
  const hasArrived = isNear(w0.x, before.w8.x) && Math.abs(w0.y - before.w8.y) <= LINE + TOLERANCE;
  if (!hasArrived || !isNear(w0.width, before.w0.width)) throw new Error('the widget did not arrive');
  await tab.settle();
  return { drag: time, task };
}

/** Drags the first widget's corner, to make it three tracks wider and one line taller. */
export async function resize(tab, size) {
  const before = await seenBoxes(tab, size);
  const wider = 3 * trackStepOf(before);
  // A handle may show only under the pointer.
  await tab.page.mouse.move(before.w0.x + before.w0.width / 2, before.w0.y + before.w0.height - 10);
  await tab.settle();
  const from = await tab.call('resizeHandle', 'w0');
  const { time, task } = await timeGesture(tab, from, { x: from.x + wider, y: from.y + LINE });
  const { w0 } = await seenBoxes(tab, size);
  if (!isNear(w0.width, before.w0.width + wider) || !isNear(w0.height, before.w0.height + LINE))
    throw new Error(`the widget became ${w0.width} by ${w0.height} px`);
  await tab.settle();
  return { resize: time, resizeTask: task };
}

export { idle } from './column-steps.mjs';
