/** Converts the arguments of a public method to the model's terms, or throws an error that names the bad one. */

import { isObject, type Fields } from '../format/json.js';
import { canContain, type Kind } from '../format/kinds.js';
import { quote } from '../format/layout-error.js';
import { VALUE_READERS } from '../format/values.js';
import { bindingOf, elementOf } from '../markup/binding.js';
import type { Item } from '../model/item.js';
import type { Patch } from '../model/patch.js';
import type { Place } from '../model/placement.js';
import type { Tree } from '../model/tree.js';

/** An item, or its id. */
export type Target = Element | string;

export class Arguments {
  readonly #tree: Tree;
  readonly #method: string;

  constructor(tree: Tree, method: string) {
    this.#tree = tree;
    this.#method = method;
  }

  fail(problem: string): never {
    throw new TypeError(`${this.#method}: ${problem}`);
  }

  /** An item that is in the layout, or a closed widget. */
  item(target: unknown, name = 'target'): Item {
    const isElement = target instanceof Element;
    if (!isElement && typeof target !== 'string')
      this.fail(`${name} must be an item or its id, not ${quote(target)}`);

    const tree = this.#tree;
    const item = isElement ? bindingOf(target)?.item : tree.get(target);
    const isOurs = item?.parent && item.closest('dashboard') === tree.root && !item.isUnresolved;
    if (item && (isOurs || item.parent === tree.closed)) return item;
    const shown = isElement ? `<${target.localName}${target.id && ` id="${target.id}"`}>` : quote(target);
    return this.fail(`${name} ${shown} is not an item of this dashboard`);
  }

  itemOfKind(target: unknown, kind: Kind): Item {
    const item = this.item(target, kind);
    return item.kind === kind ? item : this.fail(`"${item.id}" is a ${item.kind}, not a ${kind}`);
  }

  openItem(target: unknown, name = 'target'): Item {
    const item = this.item(target, name);
    return item.isInLayout ? item : this.fail(`${name} "${item.id}" is closed`);
  }

  closedWidget(target: unknown): Item {
    const item = this.item(target);
    if (item.parent !== this.#tree.closed) this.fail(`target "${item.id}" is not a closed widget`);
    return item.isUnresolved ? this.fail(`the page has no widget "${item.id}" at present`) : item;
  }

  place(place: unknown, kind: Item['kind']): Place {
    const fields = isObject(place) ? place : {};
    const [key, ...others] = ['in', 'before', 'after'].filter((key) => fields[key] !== undefined);
    if (!key || others.length) this.fail('place must have one of "in", "before" and "after"');

    const { root } = this.#tree;
    const other =
      key === 'in' && fields.in === elementOf(root) ? root : this.openItem(fields[key], `place.${key}`);
    if (key === 'in' ? !canGoIn(other, kind) : other.kind !== kind) {
      const what = other === root ? 'the dashboard' : `the ${other.kind} "${other.id}"`;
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

  /** Reads the option `erase`. A method that is used as a listener gets an event, which has no options. */
  erase(options: unknown, byDefault: boolean): boolean {
    const { erase = byDefault } = isObject(options) ? options : {};
    return typeof erase === 'boolean' ? erase : this.fail(`erase must be true or false, not ${quote(erase)}`);
  }

  /** Validates the values of an edit. */
  patch(values: unknown, kind: Kind): Patch {
    const readers = VALUE_READERS[kind];
    const entries = Object.entries(this.object(values, 'values')).map(([key, value]) => {
      if (!Object.hasOwn(readers, key) || key === 'type') this.fail(`a ${kind} has no "${key}" to edit`);
      if (value === undefined || (value === null && key === 'settings')) return [key, undefined];
      const read = readers[key](value, key);
      // The reader leaves out settings that are `undefined`. A patch needs them, to drop their overrides.
      return [key, key === 'settings' ? { ...(value as Fields), ...(read as Fields) } : read];
    });
    return Object.fromEntries(entries) as Patch;
  }
}

/** A widget can also be sent to a page, where it goes to the first column that accepts it. */
const canGoIn = (container: Item, kind: Item['kind']): boolean =>
  canContain(container.kind, kind) || (container.kind === 'page' && kind === 'widget');
