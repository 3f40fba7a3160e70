import { longestCommonOrder } from '../../primitives/longest-common-order.js';

export const ROOT = '';
export const CLOSED = Symbol('closed');
export const REMOVED = Symbol('removed');

/** A container's id, or an off-layout list. */
export type Parent = string | symbol;

/** Where each id is: its parent, and its place among that parent's children. */
export class Order {
  /** The ids that have a place, but nothing to show there at present. The oldest comes first. */
  readonly absent = new Set<string>();

  readonly #parents = new Map<string, Parent>();
  readonly #children = new Map<Parent, string[]>();

  get lists(): Iterable<[Parent, readonly string[]]> {
    return this.#children;
  }

  has(id: string): boolean {
    return this.#parents.has(id);
  }

  parentOf(id: string): Parent | undefined {
    return this.#parents.get(id);
  }

  childrenOf(parent: Parent): readonly string[] {
    return this.#children.get(parent) ?? [];
  }

  /** `index` is the id's index after the move. */
  place(id: string, parent: Parent, index = Infinity): void {
    this.detach(id);
    const children = this.#children.get(parent) ?? [];
    children.splice(index, 0, id);
    this.#children.set(parent, children);
    this.#parents.set(id, parent);
  }

  detach(id: string): void {
    const parent = this.#parents.get(id);
    const siblings = parent === undefined ? undefined : this.#children.get(parent);
    siblings?.splice(siblings.indexOf(id), 1);
    this.#parents.delete(id);
  }

  /** Puts some of `siblings` in `parent`, each beside a neighbour among them that is already there. */
  placeBesideNeighbors(parent: Parent, siblings: readonly string[], placed: Set<string>): void {
    if (!placed.size) return;
    for (const id of placed) this.detach(id);
    const indexes = new Map(this.childrenOf(parent).map((id, index) => [id, index]));
    /** The ids that go before the child at each index. */
    const insertions = new Map<number, string[]>();
    let index = indexes.get(siblings.find((id) => indexes.has(id)) ?? ROOT) ?? indexes.size;
    for (const id of siblings) {
      if (placed.has(id))
        insertions
          .set(index, insertions.get(index) ?? [])
          .get(index)
          ?.push(id);
      else index = (indexes.get(id) ?? index - 1) + 1;
    }
    for (const [index, ids] of [...insertions].sort(([a], [b]) => b - a))
      ids.forEach((id, offset) => this.place(id, parent, index + offset));
  }

  /** The fewest ids whose moves explain the difference from `earlier`. Given a choice, it picks the `likely` ids. */
  movedSince(earlier: Order, likely: ReadonlySet<string>): Set<string> {
    const moved = new Set<string>();
    for (const [parent, ids] of this.#children) {
      for (const id of ids) if (earlier.has(id) && earlier.parentOf(id) !== parent) moved.add(id);
      if (typeof parent !== 'string') continue;
      const staying = ids.filter((id) => earlier.parentOf(id) === parent);
      for (const id of outOfOrder(staying, earlier.childrenOf(parent), likely)) moved.add(id);
    }
    return moved;
  }
}

function outOfOrder(ids: string[], earlier: readonly string[], likely: ReadonlySet<string>): string[] {
  const indexes = new Map(earlier.map((id, index) => [id, index]));
  const indexOf = (id: string | undefined): number => indexes.get(id ?? ROOT) ?? Infinity;
  const inOrder = longestCommonOrder(
    ids.filter((id) => !likely.has(id)),
    earlier,
  );
  // A likely id has not moved after all if it still fits between those that are in order.
  const upcoming = ids.filter((id) => inOrder.has(id)).reverse();
  let last = -1;
  return ids.filter((id) => {
    if (inOrder.has(id)) upcoming.pop();
    else if (indexOf(id) < last || indexOf(id) > indexOf(upcoming.at(-1))) return true;
    last = indexOf(id);
    return false;
  });
}
