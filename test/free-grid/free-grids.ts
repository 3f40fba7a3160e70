import { lazyFreeGestures, lazyFreeGrid } from '../../src/features/free-grid/lazy.js';
import { screenBoxOf } from '../../src/platform/screen-pixels.js';
import { boxOf, grid, idsIn } from '../grid/grids.js';
import { atRest, drag, frames, hover, item, part, Pointer, pointIn, until } from '../harness/index.js';

/** From one track to the next, in px. */
export const STEP = 80;

/** Turns `a@9:3h120` into the sketch of a widget that starts at track 9, takes 3 tracks and is 120 px tall. */
export const expand = (sketch: string) =>
  sketch.replace(
    /(\w+)(?:@(\w+))?:(\d+)(?:h(\d+))?/g,
    (_, id, start, span, height) =>
      `${id}:${span}${start ? `:colstart=${start}` : ''}${height ? `:height=${height}` : ''}`,
  );

export async function loaded() {
  await Promise.all([lazyFreeGrid.load(), lazyFreeGestures.load()]);
  await frames(2);
}

export async function freeGrid(sketch, attributes = '', style = '') {
  const dashboard = await grid(expand(sketch), 'grid free', attributes, style);
  await loaded();
  return dashboard;
}

/** A box as `first track-last track top-bottom`. */
export function spotOf({ left, right, top, bottom }: DOMRect, id = 'main') {
  const area = item(id).getBoundingClientRect();
  const scale = area.width / item(id).offsetWidth;
  const [start, end] = item(id).matches(':dir(rtl)')
    ? [area.right - right, area.right - left]
    : [left - area.left, right - area.left];
  const [first, last] = [start / scale / STEP + 1, (end / scale + 16) / STEP].map(
    (track) => +track.toFixed(1),
  );
  return `${first}-${last} ${Math.round((top - area.top) / scale)}-${Math.round((bottom - area.top) / scale)}`;
}

/** The widgets in order, as they are on screen. */
export const picture = (id = 'main') =>
  idsIn(id)
    .filter((widget) => !item(widget).hidden)
    .map((widget) => `${widget} ${spotOf(boxOf(widget), id)}`)
    .join(', ');

/** Lifts a widget, and holds it with its start on a track and its upper edge at `top`. */
export async function hold(id, track, top, options = {}) {
  const held = await drag(id, options).hold();
  await moveTo(held, track, top);
  return held;
}

export async function moveTo(held, track, top, column = 'main') {
  const area = screenBoxOf(item(column));
  const scale = area.width / item(column).offsetWidth;
  const frame = screenBoxOf(part(held.widget, 'frame'));
  const offset = (track - 1) * STEP * scale;
  const dx = item(column).matches(':dir(rtl)')
    ? area.right - offset - frame.right
    : area.left + offset - frame.left;
  await held.pointer.moveBy(dx, area.top + top * scale - frame.top);
  await atRest();
}

export const dragTo = async (id, track, top, options?) => (await hold(id, track, top, options)).release();

/** Drags the corner at the end, or with `start-corner` the other one. Returns the pointer, which is still down. */
export async function holdCorner(id, dx, dy, name = 'corner', pointerType?) {
  if (!pointerType) await hover(part(id, 'body'));
  const corner = item(id).shadowRoot.querySelector(`[part~=${name}]`);
  const isAtLeft = (name === 'corner') === item(id).matches(':dir(rtl)');
  const pointer = new Pointer(pointerType);
  await pointer.moveTo(pointIn(corner, isAtLeft ? 0.25 : 0.75, 0.75));
  await pointer.down();
  await pointer.moveBy(dx, dy);
  await until(() => corner.dataset.size);
  await frames(2);
  return pointer;
}

export async function dragCorner(...args: Parameters<typeof holdCorner>) {
  await (await holdCorner(...args)).up();
  await frames(2);
}

export const savedWidgets = (dashboard) => dashboard.toJSON().rows[0].columns[0].widgets;
