import { expect } from '@open-wc/testing';
import { lazyLaterFeatures } from '../../src/elements/dashboard/lazy.js';
import { lazyFreeGestures, lazyFreeGrid } from '../../src/features/free-grid/lazy.js';
import { lazyGridResize } from '../../src/features/grid/corner.js';
import {
  atRest,
  click,
  dashboard,
  drag,
  frames,
  hover,
  item,
  itemsIn,
  part,
  Pointer,
  pointIn,
  shownPart,
  sketch,
  until,
} from '../harness/index.js';

/** With the default gap of 16 px, 12 tracks in this width are 80 px apart. */
export const WIDTH = 944;

/** Widgets from a sketch such as `a:3 b:6x2:height=200`: an id, then spans, then attributes. Content is 40 px tall. */
export function widgetsOf(sketch: string) {
  const markup = (word) => {
    const [id, spans = '', ...attributes] = word.split(':');
    const [colspan, rowspan] = spans.split('x');
    if (colspan) attributes.push(`colspan="${colspan}"`);
    if (rowspan) attributes.push(`rowspan="${rowspan}"`);
    const heading = id.toUpperCase();
    return `<wi-widget id="${id}" heading="${heading}" ${attributes.join(' ')}><div style="height:40px"></div></wi-widget>`;
  };
  return (sketch.match(/\S+/g) ?? []).map(markup).join('');
}

export const column = (id, attributes, sketch) =>
  `<wi-column id="${id}" ${attributes}>${widgetsOf(sketch)}</wi-column>`;

export const row = (id, attributes, ...columns) =>
  `<wi-row id="${id}" ${attributes}>${columns.join('')}</wi-row>`;

/** A dashboard of a known width, once its grids have measured themselves. */
export async function board(markup, attributes = '', style = '') {
  const made = await dashboard(markup, `${attributes} style="width:${WIDTH}px;${style}"`);
  await Promise.all([frames(2), lazyGridResize.load(), lazyLaterFeatures.load()]);
  return made;
}

export const grid = (sketch, columnAttributes = 'grid', attributes = '', style = '') =>
  board(row('row', '', column('main', columnAttributes, sketch)), attributes, style);

export const loadFreeGrids = () => Promise.all([lazyFreeGrid.load(), lazyFreeGestures.load()]);

export async function setWidth(element, pixels) {
  element.style.width = `${pixels}px`;
  await frames(3);
}

export const boxOf = (id) => part(id, 'frame').getBoundingClientRect();

export const sizeOf = (id) => [Math.round(boxOf(id).width), Math.round(boxOf(id).height)];

export const saved = (dashboard) => dashboard.toJSON().rows[0].columns[0].widgets;

export const idsIn = (id) => itemsIn(item(id), 'wi-widget').map(({ itemId }) => itemId);

/** The widgets as they are on screen, such as `a b / c`. */
export function lines(id = 'main') {
  const byTop = Map.groupBy(
    idsIn(id).filter((id) => !item(id).hidden),
    (id) => Math.round(boxOf(id).top),
  );
  return [...byTop.values()].map((ids) => ids.join(' ')).join(' / ');
}

export function expectSameBox(actual, expected, message) {
  for (const side of ['left', 'top', 'width', 'height'])
    expect(actual[side], `${message}: ${side}`).to.be.closeTo(expected[side], 1.5);
}

/** Holds a widget over a point, and checks that the drop leaves every widget where the preview showed it. */
export async function expectTruePreview(dashboard, id, getPoint) {
  const point = getPoint();
  const held = await drag(id).hold();
  await held.to(point);
  await atRest();
  const others = [...dashboard.querySelectorAll('wi-widget')]
    .map(({ itemId }) => itemId)
    .filter((other) => other !== id);
  const previewed = new Map([
    [id, part(id, 'placeholder').getBoundingClientRect()],
    ...others.map((other) => [other, boxOf(other)]),
  ]);
  await held.release();
  for (const [other, box] of previewed) expectSameBox(boxOf(other), box, `${other} in ${sketch(dashboard)}`);
}

export const over =
  (id, across, down = 0.5) =>
  () =>
    pointIn(item(id), across, down);

/** Presses a widget's corner and moves the pointer. Returns the pointer, which is still down. */
export async function holdCorner(id, dx, dy, pointerType?) {
  if (!pointerType) await hover(part(id, 'body'));
  const pointer = new Pointer(pointerType);
  await pointer.moveTo(pointIn(part(id, 'corner')));
  await pointer.down();
  await pointer.moveBy(dx, dy);
  await until(() => part(id, 'corner').dataset.size);
  return pointer;
}

export const dragCorner = async (id, dx, dy, pointerType?) =>
  (await holdCorner(id, dx, dy, pointerType)).up();

export async function openMenu(id) {
  await click(await shownPart(id, 'menu-button'));
  return [...(await shownPart(id, 'menu')).querySelectorAll('[role=menuitem]')];
}

export const labelsOf = async (id) => (await openMenu(id)).map(({ textContent }) => textContent.trim());

export async function choose(id, label) {
  await click((await openMenu(id)).find(({ textContent }) => textContent.trim() === label));
}
