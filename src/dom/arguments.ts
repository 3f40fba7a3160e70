/** Turns what a page passes to a method into the model's terms, or throws an error that names it. */

import { CHILD_KIND, type Kind } from '../layout/format.js';
import type { Item } from '../layout/item.js';
import { isObject, type Fields } from '../layout/json.js';
import { quote } from '../layout/layout-error.js';
import type { Place } from '../layout/places.js';
import { VALUE_READERS, type Patch } from '../layout/values.js';
import { bindingOf } from './binding.js';
import type { Board } from './board.js';

/** An item, or its id. */
export type Target = Element | string;

export class Arguments {
  readonly #board: Board;
  readonly #method: string;

  constructor(board: Board, method: string) {
    this.#board = board;
    this.#method = method;
    board.markup.follow();
  }

  fail(problem: string): never {
    throw new TypeError(`${this.#method}: ${problem}`);
  }

  /** An item that is on the dashboard, or a closed widget. */
  item(target: unknown, name = 'target'): Item {
    const { tree } = this.#board;
    const isElement = target instanceof Element;
    if (!isElement && typeof target !== 'string')
      this.fail(`${name} must be an item or its id, not ${quote(target)}`);

    const item = isElement ? bindingOf(target)?.item : tree.get(target);
    if (item?.parent && (item.parent === tree.closed || (tree.isLive(item) && !item.isGhost))) return item;
    const shown = isElement ? `<${target.localName}${target.id && ` id="${target.id}"`}>` : quote(target);
    return this.fail(`${name} ${shown} is not an item of this dashboard`);
  }

  openItem(target: unknown, name = 'target'): Item {
    const item = this.item(target, name);
    return this.#board.tree.isLive(item) ? item : this.fail(`${name} "${item.id}" is closed`);
  }

  closedWidget(target: unknown): Item {
    const item = this.item(target);
    if (item.parent !== this.#board.tree.closed) this.fail(`target "${item.id}" is not a closed widget`);
    return item.isGhost ? this.fail(`the page has no widget "${item.id}" at present`) : item;
  }

  place(place: unknown, kind: Item['kind']): Place {
    const fields = isObject(place) ? place : {};
    const [key, ...others] = ['in', 'before', 'after'].filter((key) => fields[key] !== undefined);
    if (!key || others.length) this.fail('place must have one of "in", "before" and "after"');

    const { tree, host } = this.#board;
    const other =
      fields[key] === host && key === 'in' ? tree.root : this.openItem(fields[key], `place.${key}`);
    if (key === 'in' ? !holds(other, kind) : other.kind !== kind) {
      const what = other === tree.root ? 'the dashboard' : `the ${other.kind} "${other.id}"`;
      this.fail(`a ${kind} cannot go ${key} ${what} (place.${key})`);
    }

    const { index } = fields;
    if (index !== undefined && !(index === Infinity || (Number.isInteger(index) && (index as number) >= 0))) {
      this.fail(`place.index must be a whole number from 0, not ${quote(index)}`);
    }
    return { [key]: other, index } as Place;
  }

  object(value: unknown, name: string): Fields {
    return isObject(value) ? value : this.fail(`${name} must be an object, not ${quote(value)}`);
  }

  /** Checks the values of an edit. */
  patch(values: unknown, kind: Kind): Patch {
    const readers = VALUE_READERS[kind];
    const entries = Object.entries(this.object(values, 'values')).map(([key, value]) => {
      if (!Object.hasOwn(readers, key) || key === 'type') this.fail(`a ${kind} has no "${key}" to edit`);
      if (value === undefined || (value === null && key === 'settings')) return [key, undefined];
      const read = readers[key](value, key);
      // Copying leaves out the keys that are `undefined`, which here ask for their overrides to be dropped.
      return [key, key === 'settings' ? { ...(value as Fields), ...(read as Fields) } : read];
    });
    return Object.fromEntries(entries) as Patch;
  }
}

/** A widget can also be sent to a page, where it goes to the first column that takes it. */
function holds({ kind: container }: Item, kind: Item['kind']): boolean {
  if (container === 'other') return kind === 'page' || kind === 'row';
  return (
    container !== 'widget' && (CHILD_KIND[container] === kind || (container === 'page' && kind === 'widget'))
  );
}
