/** The dashboard's methods: each checks its arguments and makes a `Change`. */

import { emptyLayout, type Kind, type Values } from '../layout/format.js';
import { freshId, Item } from '../layout/item.js';
import { defined, type Fields } from '../layout/json.js';
import { quote } from '../layout/layout-error.js';
import { checkCount } from '../layout/limits.js';
import { parseLayout } from '../layout/parse.js';
import { readId, readWidth, VALUE_READERS } from '../layout/values.js';
import { parseWidth } from '../layout/widths.js';
import { Arguments } from './arguments.js';
import { elementOf } from './binding.js';
import type { Board } from './board.js';
import { isProperty, type WidgetInit } from './init.js';

export function addItem(
  board: Board,
  kind: Kind,
  init: unknown,
  place: unknown,
  anchor?: Item,
): HTMLElement | null {
  const args = new Arguments(board, `add${kind[0].toUpperCase()}${kind.slice(1)}`);
  const fields = args.object(init, 'init');
  const where = place == null ? undefined : args.place(place, kind);
  const children = kind === 'row' ? newColumns(args, fields.columns) : [];

  const { content } = fields;
  const { parentNode, nextSibling } = content instanceof Node ? content : ({} as Node);
  const item = newItem(board, args, kind, fields);
  let added = false;
  try {
    added = board.changes.commit({ kind: 'add', item, children, place: where, anchor });
  } finally {
    if (!added) parentNode?.insertBefore(content as Node, nextSibling);
  }
  return added ? elementOf(item) : null;
}

/** Makes an item and its element. What the format saves becomes an override; the rest is set on the element. */
export function newItem(board: Board, args: Arguments, kind: Kind, init: Fields): Item {
  const readers = VALUE_READERS[kind];
  const values: Fields = {};
  const properties: Fields = {};

  for (const [key, value] of Object.entries(defined(init))) {
    if (Object.hasOwn(readers, key)) {
      values[key] = readers[key](value, key);
    } else if (key === 'content' && kind === 'widget') {
      if (value !== null && typeof value !== 'string' && !(value instanceof Node)) {
        args.fail(`init.content must be a node or text, not ${quote(value)}`);
      }
      properties.content = value;
    } else if (isProperty(`wi-${kind}`, key)) {
      properties[key] = value;
    } else if (key !== 'columns' || kind !== 'row') {
      args.fail(`a ${kind} has no property "${key}"`);
    }
  }

  const id = readId(init.itemId ?? init.id ?? freshId(), 'itemId');
  if (board.tree.get(id)) args.fail(`the id "${id}" is in use`);
  const item = new Item(kind, id, values as Values);
  board.builder.create(item, { ...properties, type: values.type } as WidgetInit);
  return item;
}

function newColumns(args: Arguments, columns: unknown = 1): Item[] {
  const column = (values?: Values): Item => new Item('column', freshId(), values);
  if (Array.isArray(columns)) {
    return columns.map((width, index) => column({ width: readWidth(width, `columns[${index}]`) }));
  }
  if (!Number.isInteger(columns) || (columns as number) < 0) {
    args.fail(`init.columns must be a count or a list of widths, not ${quote(columns)}`);
  }
  checkCount(columns as number);
  return Array.from({ length: columns as number }, () => column());
}

export function moveItem(board: Board, target: unknown, place: unknown): boolean {
  const args = new Arguments(board, 'moveItem');
  const item = args.openItem(target);
  return board.changes.commit({ kind: 'move', item, place: args.place(place, item.kind) });
}

export function removeItem(board: Board, target: unknown): boolean {
  return board.changes.commit({ kind: 'remove', item: new Arguments(board, 'removeItem').item(target) });
}

export function restoreItem(board: Board, target: unknown, place: unknown): boolean {
  const args = new Arguments(board, 'restoreItem');
  const item = args.closedWidget(target);
  return board.changes.commit({
    kind: 'restore',
    item,
    place: place == null ? undefined : args.place(place, 'widget'),
  });
}

export function editItem(board: Board, target: unknown, values: unknown): boolean {
  const args = new Arguments(board, 'editItem');
  const item = args.item(target);
  return board.changes.commit({ kind: 'edit', item, patch: args.patch(values, item.kind as Kind) });
}

export function setWidths(board: Board, target: unknown, list: unknown): boolean {
  const args: Arguments = new Arguments(board, 'setWidths');
  const item = args.item(target, 'row');
  if (item.kind !== 'row') args.fail(`"${item.id}" is a ${item.kind}, not a row`);
  if (!Array.isArray(list) || list.length !== item.size) {
    args.fail(`widths must be a list of ${item.size}, one for each column of "${item.id}"`);
  }
  const widths = Array.from(list, (width, index) => parseWidth(readWidth(width, `widths[${index}]`))!);
  return board.changes.commit({ kind: 'resize', item, widths });
}

export function load(board: Board, layout: unknown): boolean {
  return board.changes.commit({ kind: 'load', item: board.tree.root, layout: parseLayout(layout) });
}

export function reset(board: Board): boolean {
  return board.changes.commit({ kind: 'reset', item: board.tree.root, layout: emptyLayout() });
}
