// The steps of the free scenario. Each checks on screen that it took effect, and returns its figures.
import { headingOf, timeGesture } from './gesture.mjs';
import { isNear, LINE, mountCells, seenBoxes } from './grid-steps.mjs';

/** `[x, y, w, h]`. Each rests on one above it, so every library starts with the same picture. */
const BLOCK = [
  [0, 0, 3, 1],
  [3, 0, 6, 3],
  [9, 0, 3, 2],
  [0, 1, 3, 2],
  [9, 2, 3, 2],
  [0, 3, 4, 2],
  [4, 3, 5, 1],
  [4, 4, 8, 1],
];
const LINES_IN_BLOCK = 5;

const cellsOf = (size) =>
  Array.from({ length: size }, (_, index) => {
    const [x, y, w, h] = BLOCK[index % BLOCK.length];
    return { id: `w${index}`, x, y: y + LINES_IN_BLOCK * Math.floor(index / BLOCK.length), w, h };
  });

// Every widget has a height, so none may be estimated.
export const mount = (tab, size) => mountCells(tab, cellsOf(size), Infinity);

/** Drags the first widget by its heading to a wider one, four tracks across and three lines down. */
export async function drag(tab, size) {
  const before = await seenBoxes(tab, size);
  await tab.settle();
  const { time, task } = await timeGesture(tab, headingOf(before.w0), headingOf(before.w6));
  const { w0 } = await seenBoxes(tab, size);
  // Libraries differ on whether they drop above or below the widget under the pointer.
  const hasArrived = isNear(w0.x, before.w6.x) && [0, LINE].some((down) => isNear(w0.y, before.w6.y + down));
  if (!hasArrived || !isNear(w0.width, before.w0.width))
    throw new Error(`the widget ended at ${w0.x}, ${w0.y}`);
  await tab.settle();
  return { drag: time, task };
}

export { idle, resize } from './grid-steps.mjs';
