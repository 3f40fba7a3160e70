import type { Kind } from '../layout/format.js';
import { suffixed, type Item } from '../layout/item.js';
import type { Tree } from '../layout/tree.js';
import { nameOf, type Binding } from './binding.js';
import { warnOnce } from './warn.js';

const rowNumbers = new WeakMap<Item, number>();

/**
 * Gives ids to the elements that arrive in one reading of the markup. Places are counted in the markup, not in
 * the DOM, so an element gets the same id whether it arrives before a layout has moved things or after.
 */
export class IdGiver {
  readonly #tree: Tree;
  /** The names that authors chose, which ids by place must leave free. */
  readonly #names: Set<string | undefined>;
  /** How many of each kind the markup has; for columns, how many in each row. */
  readonly #counts = new Map<Kind | Item, number>();

  constructor(tree: Tree, arrivals: Binding[]) {
    this.#tree = tree;
    this.#names = new Set(arrivals.map(({ element }) => nameOf(element)));
    for (const item of tree.items) if (item.home) this.#count(item.kind as Kind, item.home);
  }

  idFor({ element, kind, id: former, name: formerName }: Binding, parent: Item): string {
    const isTaken = (id: string): boolean => {
      const holder = this.#tree.get(id);
      return !!holder && (!!holder.home || (holder.kind !== kind && holder.kind !== 'other'));
    };
    const isReserved = (id: string): boolean => isTaken(id) || this.#names.has(id);
    const name = nameOf(element);
    let number = this.#count(kind as Kind, parent);

    if (name && !isTaken(name)) return name;
    if (former && name === formerName && !isReserved(former)) return former;
    if (name) {
      const id = suffixed(name, isReserved);
      warnOnce(element, `the id "${name}" is repeated, so this <wi-${kind}> is known as "${id}".`);
      return id;
    }
    const stem = kind === 'column' ? `column-${rowNumbers.get(parent) ?? parent.index + 1}` : kind;
    while (isReserved(`${stem}-${number}`)) number++;
    return `${stem}-${number}`;
  }

  /** Call with the item that was made or found for the latest id. */
  given(item: Item): void {
    if (item.kind === 'row') rowNumbers.set(item, this.#counts.get('row')!);
  }

  #count(kind: Kind, parent: Item): number {
    const key = kind === 'column' ? parent : kind;
    const count = (this.#counts.get(key) ?? 0) + 1;
    this.#counts.set(key, count);
    return count;
  }
}
