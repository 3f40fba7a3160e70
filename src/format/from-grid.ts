/** Converts what gridstack and react-grid-layout save into a layout. */

import { gridstack } from './grid-libraries/gridstack.js';
import { closeGaps, DEFAULT_MARGIN, keepInside, type Box } from './grid-libraries/library.js';
import { reactGridLayout } from './grid-libraries/react-grid-layout.js';
import { isObject, type Fields } from './json.js';
import { LayoutError, quote } from './layout-error.js';
import type { Layout, WidgetEntry } from './layout.js';
import { checkCount } from './limits.js';
import { parseLayout } from './parse.js';
import { DEFAULT_TRACKS, isSpan, isTrackCount, MAX_TRACKS, parsePixels } from './sizes.js';
import { readObject, refuse } from './values.js';

/** A widget as gridstack or react-grid-layout saves it, in cells. Other keys are ignored. */
export interface GridItem {
  id?: string | number;
  /** The id, in react-grid-layout. */
  i?: string | number;
  x?: number | null;
  y?: number | null;
  w?: number | null;
  h?: number | null;
  minW?: number | null;
  minH?: number | null;
  maxW?: number | null;
  maxH?: number | null;
  /** In gridstack. */
  autoPosition?: boolean;
  /** In react-grid-layout. */
  static?: boolean;
}

export interface FromGridOptions {
  /** The number of columns that the items were saved with, 1 to 24. The default is 12. */
  columns?: number;
  /** The height of one cell, in px. Without it, widgets are as tall as their content. */
  rowHeight?: number | null;
  /** The library's own `margin`, in px: such as `10`, react-grid-layout's `[10, 20]` or gridstack's `'5px 10px'`. */
  margin?: number | string | readonly number[];
}

const ROW_ID = 'row-1';
const COLUMN_ID = 'column-1-1';

/** The libraries' ways to part overlapping items take cubic time. In a longer list, such items just keep their order. */
const MAX_ARRANGED = 1000;

/**
 * Makes a layout with one free grid from the list that gridstack or react-grid-layout saves, from the object that
 * gridstack's `save(…, true)` returns, or from the JSON text of either. Items with an `i` are react-grid-layout's.
 *
 * @throws {LayoutError} naming the item or the option that it cannot convert.
 */
export function fromGrid(
  items: readonly GridItem[] | { children?: readonly GridItem[] } | string,
  options: FromGridOptions = {},
): Layout {
  const { children, ...savedOptions } = readSavedGrid(items);
  const { columns, rowHeight, margin, ...unknown } = readObject(options, 'options');
  for (const key of Object.keys(unknown))
    throw new LayoutError(`options.${key}`, 'unknown option; the options are columns, rowHeight and margin');

  checkCount(children.length);
  const boxes = Array.from(children, readBox);
  checkIds(boxes);
  const grid = readColumns(columns, savedOptions, boxes);
  if (columns === undefined) checkFit(boxes, grid);

  const library = children.some((item) => (item as GridItem).i != null) ? reactGridLayout : gridstack;
  const cellHeight = readRowHeight(rowHeight, savedOptions);
  const gap = cellHeight ? library.gapOf(readMargins(margin, savedOptions)) : 0;
  const heightOf = (cells: number): number | undefined =>
    cellHeight && Math.max(1, library.heightOf(cells, cellHeight, gap));

  if (boxes.length <= MAX_ARRANGED) library.arrange(boxes, grid);
  for (const box of boxes) keepInside(box, grid);
  closeGaps(boxes, grid);

  // A span of 1 is written too, since the markup may give the widget a larger default.
  const widgets = boxes.map(({ id, x, w, h }): WidgetEntry => ({
    id,
    colstart: x + 1,
    colspan: w,
    height: heightOf(h),
  }));
  const column = { id: COLUMN_ID, grid, free: true, widgets };
  return parseLayout({ version: 1, rows: [{ id: ROW_ID, columns: [column] }] });
}

/** Returns any form of the input as gridstack's object, which holds its options and the items. */
function readSavedGrid(input: unknown): Fields & { children: unknown[] } {
  const saved = typeof input === 'string' ? parseText(input) : input;
  if (Array.isArray(saved)) return { children: saved };
  if (isObject(saved)) {
    if (Array.isArray(saved.children)) return { ...saved, children: saved.children };
    const key = Object.keys(saved).find((key) => Array.isArray(saved[key]));
    if (key) throw new LayoutError('items', `expected a list; pass one, such as the one under ${quote(key)}`);
  }
  return refuse(saved, 'items', 'a list');
}

function parseText(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new LayoutError('items', `the text is not JSON (${(cause as Error).message})`, { cause });
  }
}

/** Numbers that have passed through attributes, forms or a database are often text. */
const toNumber = (value: unknown): unknown =>
  typeof value === 'string' && value.trim() && !Number.isNaN(Number(value)) ? Number(value) : value;

function readColumns(option: unknown, { column = DEFAULT_TRACKS, columnOpts }: Fields, boxes: Box[]): number {
  let saved = column;
  // A responsive gridstack saves the current screen's `column`, but the items of the widest layout that it has had.
  if (isObject(columnOpts)) {
    const widest = boxes.reduce((end, { x, w }) => Math.max(end, x + w), Number(column));
    saved = columnOpts.columnWidth ? widest : columnOpts.columnMax;
  }
  const columns = toNumber(option === undefined ? (saved ?? DEFAULT_TRACKS) : option);
  if (isTrackCount(columns)) return columns;
  return refuse(columns, 'options.columns', `a whole number from 1 to ${MAX_TRACKS}`);
}

function readRowHeight(option: unknown, { cellHeight, cellHeightUnit = 'px' }: Fields): number | undefined {
  if (option === null) return undefined;
  if (option !== undefined)
    return (option !== true && parsePixels(option)) || refuse(option, 'options.rowHeight', 'a height in px');
  if (!cellHeight || cellHeight === 'auto' || cellHeight === 'initial') return undefined;
  const pixels = cellHeightUnit === 'px' && parsePixels(cellHeight);
  if (pixels) return pixels;
  throw new LayoutError(
    'options.rowHeight',
    'missing; it is needed because the saved cellHeight is not in px',
  );
}

function readMargins(option: unknown, saved: Fields): number[] {
  const { margin = DEFAULT_MARGIN, marginTop = margin, marginBottom = margin, marginUnit = 'px' } = saved;
  if (option === undefined && marginUnit !== 'px')
    throw new LayoutError('options.margin', 'missing; it is needed because the saved margin is not in px');
  const given =
    option ?? ('marginTop' in saved || 'marginBottom' in saved ? [marginTop, 0, marginBottom] : margin);
  const sides: unknown[] = typeof given === 'string' ? given.trim().split(/\s+/) : [given].flat();
  const pixels = sides.map((side) => toNumber(typeof side === 'string' ? side.replace(/px$/i, '') : side));
  const isValid = pixels.length > 0 && pixels.every((side) => Number.isFinite(side) && Number(side) >= 0);
  return isValid ? (pixels as number[]) : refuse(given, 'options.margin', 'a margin in px');
}

function readBox(value: unknown, index: number): Box {
  const path = `items[${index}]`;
  const item = readObject(value, path);
  // react-grid-layout knows an item by `i`, so an `id` beside it is the app's own data.
  const givenId = item.i ?? item.id;
  const id = Number.isFinite(givenId) ? String(givenId) : givenId;
  if (typeof id !== 'string' || !id) refuse(id, path, 'an id, under "id" or "i"');

  const fail = (at: string, problem: string): never => {
    throw new LayoutError(at, `${problem} (in ${quote(id)})`);
  };
  const read = (key: string, expected: string, fits: (value: number) => boolean): number | undefined => {
    const number = toNumber(item[key]) ?? undefined;
    if (number === undefined || (typeof number === 'number' && fits(number))) return number;
    return fail(`${path}.${key}`, `${quote(item[key])} is not ${expected}`);
  };
  const position = (key: string): number | undefined => read(key, 'a number', (value) => value > -Infinity);
  const width = (key: string): number | undefined => read(key, 'a whole number from 1', isSpan);
  const height = (key: string): number | undefined =>
    read(key, 'a number above 0', (value) => value > 0 && Number.isFinite(value));

  const subGrid = item.subGridOpts ?? item.subGrid;
  if (isObject(subGrid) && Array.isArray(subGrid.children) && subGrid.children.length)
    fail(path, 'holds a sub-grid; take it out of the item, and convert it for a dashboard of its own');
  if (item.w === undefined && item.h === undefined && item.width && item.height)
    fail(path, 'has "width" and "height"; rename them to "w" and "h"');

  const [x, y] = [position('x'), position('y')];
  // No limit is saved as 0, or as Infinity.
  const limit = (key: string, readSize: typeof width): number | undefined =>
    item[key] && item[key] !== Infinity ? readSize(key) : undefined;
  const [minW, minH] = [limit('minW', width), limit('minH', height)];
  return {
    id,
    x: Math.round(x ?? 0),
    // react-grid-layout adds an item at the bottom with `y: Infinity`, which JSON turns into null.
    y: y ?? Infinity,
    // gridstack leaves out a size that is 1, or that equals its minimum.
    w: width('w') ?? minW ?? 1,
    h: height('h') ?? minH ?? 1,
    isUnplaced: x === undefined || y === undefined || !!item.autoPosition,
    isStatic: !!item.static,
    minW,
    minH,
    maxW: limit('maxW', width),
    maxH: limit('maxH', height),
  };
}

function checkIds(boxes: Box[]): void {
  const owners = new Map([
    [ROW_ID, "the layout's row"],
    [COLUMN_ID, "the layout's column"],
  ]);
  for (const [index, { id }] of boxes.entries()) {
    const path = `items[${index}]`;
    const owner = owners.get(id);
    if (owner) throw new LayoutError(path, `${quote(id)} is already the id of ${owner}`);
    owners.set(id, path);
  }
}

/** An item that does not fit shows that the number of columns, which the caller did not give, is wrong. */
function checkFit(boxes: Box[], columns: number): void {
  const box = boxes.find(({ x, w }) => x + w > columns);
  if (box)
    throw new LayoutError(
      `items[${boxes.indexOf(box)}]`,
      `${quote(box.id)} does not fit in ${columns} columns; pass options.columns`,
    );
}
