import { lazyFreeGrid } from '../../src/features/free-grid/lazy.js';
import { boxOf, grid, idsIn } from '../grid/grids.js';
import { frames, item } from '../harness/index.js';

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
  await lazyFreeGrid.load();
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
