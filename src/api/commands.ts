/** The dashboard's methods. Each validates its arguments and commits a `Change`. */

import type { Engine } from '../engine/engine.js';
import { defined, type Fields } from '../format/json.js';
import type { Kind } from '../format/kinds.js';
import { quote } from '../format/layout-error.js';
import { emptyLayout, type Values } from '../format/layout.js';
import { checkCount } from '../format/limits.js';
import { parseLayout } from '../format/parse.js';
import { SIZES, type SizeKey } from '../format/sizes.js';
import { splitSync } from '../format/sync-record.js';
import { readId, readParsedWidth, readWidth, VALUE_READERS } from '../format/values.js';
import { elementOf } from '../markup/binding.js';
import { isInitProperty, type ElementFactory } from '../markup/element-factory.js';
import type { WidgetInit } from '../markup/init.js';
import { Item } from '../model/item.js';
import { randomId } from '../primitives/ids.js';
import { Arguments } from './arguments.js';

interface AddHost {
  readonly engine: Engine;
  readonly factory: ElementFactory;
}

/** With no `place`, the item goes near the `selected` one. */
export function addItem(
  host: AddHost,
  kind: Kind,
  init: unknown,
  place: unknown,
  selected?: Item,
): HTMLElement | null {
  const args = new Arguments(host.engine.tree, `add${kind[0].toUpperCase()}${kind.slice(1)}`);
  const fields = args.object(init, 'init');
  const where = place == null ? undefined : args.place(place, kind);
  const { columns, ...rest } = fields;
  const isRow = kind === 'row';
  const children = isRow ? createColumns(args, columns) : [];

  const item = createItem(host, args, kind, isRow ? rest : fields);
  const commit = (): boolean => host.engine.commit({ type: 'add', item, children, place: where, selected });
  return commitWithContent(item, fields.content, commit) ? elementOf(item) : null;
}

/** Moves a node from the host page into a new widget only when that is added, and puts it back if that is refused. */
export function commitWithContent(item: Item, content: unknown, commit: () => boolean): boolean {
  if (!(content instanceof Node)) return commit();
  const isFragment = content instanceof DocumentFragment;
  const nodes = isFragment ? [...content.childNodes] : [content];
  const { nextSibling, parentNode } = content;
  elementOf(item).append(content);
  let isAdded = false;
  try {
    return (isAdded = commit());
  } finally {
    if (!isAdded)
      for (const node of nodes) (isFragment ? content : parentNode)?.insertBefore(node, nextSibling);
  }
}

/** Creates an item and its element. Values that layouts save become overrides, and the rest are set on the element. */
export function createItem({ engine, factory }: AddHost, args: Arguments, kind: Kind, init: Fields): Item {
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
      // A node is left to `commitWithContent`.
      if (typeof value === 'string') properties.content = value;
    } else if (kind === 'widget' && Object.hasOwn(SIZES, key)) {
      const { parse, expected } = SIZES[key as SizeKey];
      if (parse(value) === undefined) args.fail(`init.${key} must be ${expected}, not ${quote(value)}`);
      properties[key] = value;
    } else if (isInitProperty(`wi-${kind}`, key)) {
      properties[key] = value;
    } else {
      args.fail(`a ${kind} has no property "${key}"`);
    }
  }

  const id = readId(init.itemId ?? init.id ?? randomId(), 'itemId');
  if (engine.tree.get(id)) args.fail(`the id "${id}" is in use`);
  const item = new Item(kind, id, defined(values));
  factory.create(item, { ...properties, type: values.type } as WidgetInit);
  return item;
}

function createColumns(args: Arguments, columns: unknown = 1): Item[] {
  const column = (values?: Values): Item => new Item('column', randomId(), values);
  if (Array.isArray(columns)) {
    return columns.map((width, index) => column({ width: readWidth(width, `columns[${index}]`) }));
  }
  if (!Number.isInteger(columns) || (columns as number) < 0) {
    args.fail(`init.columns must be a count or a list of widths, not ${quote(columns)}`);
  }
  checkCount(columns as number);
  return Array.from({ length: columns as number }, () => column());
}

export function moveItem(engine: Engine, target: unknown, place: unknown): boolean {
  const args = new Arguments(engine.tree, 'moveItem');
  const item = args.openItem(target);
  return engine.commit({ type: 'move', item, place: args.place(place, item.kind) });
}

export function removeItem(engine: Engine, target: unknown): boolean {
  return engine.commit({ type: 'remove', item: new Arguments(engine.tree, 'removeItem').item(target) });
}

export function restoreItem(engine: Engine, target: unknown, place: unknown): boolean {
  const args = new Arguments(engine.tree, 'restoreItem');
  const item = args.closedWidget(target);
  return engine.commit({
    type: 'restore',
    item,
    place: place == null ? undefined : args.place(place, item.kind),
  });
}

export function editItem(engine: Engine, target: unknown, values: unknown): boolean {
  const args = new Arguments(engine.tree, 'editItem');
  const item = args.item(target);
  return engine.commit({ type: 'edit', item, patch: args.patch(values, item.kind as Kind) });
}

export function setWidths(engine: Engine, target: unknown, list: unknown): boolean {
  const args: Arguments = new Arguments(engine.tree, 'setWidths');
  const item = args.itemOfKind(target, 'row');
  if (!Array.isArray(list) || list.length !== item.size) {
    args.fail(`widths must be a list of ${item.size}, one for each column of "${item.id}"`);
  }
  const widths = Array.from(list, (width, index) => readParsedWidth(width, `widths[${index}]`));
  return engine.commit({ type: 'setWidths', item, widths });
}

export function load(engine: Engine, data: unknown, options: unknown): boolean {
  const keepsUserData = !new Arguments(engine.tree, 'load').erase(options, true);
  const { layout } = splitSync(parseLayout(data));
  return engine.commit({ type: 'load', item: engine.tree.root, layout, keepsUserData });
}

export function reset(engine: Engine, options: unknown): boolean {
  const keepsUserData = !new Arguments(engine.tree, 'reset').erase(options, false);
  return engine.commit({ type: 'reset', item: engine.tree.root, layout: emptyLayout(), keepsUserData });
}
