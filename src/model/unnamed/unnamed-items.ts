import type { Layout } from '../../format/layout.js';
import { isMadeFrom, type MadeFrom } from '../../format/made-from.js';
import { firstFreeId } from '../../primitives/ids.js';
import type { Item } from '../item.js';
import { match, type Candidate } from './match.js';
import { withNewIds } from './rename.js';
import type { Traits } from './traits.js';

interface UnnamedHost {
  readonly root: Item;
  get(id: string): Item | undefined;
}

type Identified = Required<Candidate>;

/** A generated id starts with its item's kind. */
const candidateOf = ([id, traits]: [string, Traits]): Identified => ({ id, traits, kind: id.split('-')[0] });

const isIdAndTraits = (value: unknown): value is [string, Traits] =>
  Array.isArray(value) && typeof value[0] === 'string' && typeof value[1] === 'string';

/**
 * The markup's items that have no id. Their generated ids count positions, so after an edit of the markup the same
 * id stands for another item. A stored layout therefore records their traits, by which they are recognised later.
 */
export class UnnamedItems {
  readonly #tree: UnnamedHost;
  /** The traits of saved items that the markup may not have at present. */
  readonly #remembered = new Map<string, Traits>();

  constructor(tree: UnnamedHost) {
    this.#tree = tree;
  }

  /** The saved items that the markup lacks. Their ids must go to no other element. */
  get missing(): Identified[] {
    if (!this.#remembered.size) return [];
    const { madeFrom } = this.#tree.root.values;
    const absent = new Set(isMadeFrom(madeFrom) ? madeFrom.absent : []);
    for (const id of this.#remembered.keys()) {
      const item = this.#tree.get(id);
      if (item ? item.declaredParent : !absent.has(id)) this.#remembered.delete(id);
    }
    return [...this.#remembered].map(candidateOf);
  }

  /** Call when the host page removes an item's element. */
  remember({ id, view }: Item): void {
    if (view?.traits) this.#remembered.set(id, view.traits);
  }

  /** The record to store, with the traits in it. */
  addTo(record: MadeFrom): MadeFrom {
    const all = [...this.#declaredIn(this.#tree.root), ...this.missing];
    return all.length ? { ...record, unnamed: all.map(({ id, traits }) => [id, traits]) } : record;
  }

  /** A stored layout, with the ids that its items have now. One that records no traits keeps its ids. */
  identify(layout: Layout): Layout {
    if (!isMadeFrom(layout.madeFrom) || !Array.isArray(layout.madeFrom.unnamed)) return layout;
    const { unnamed, ...record } = layout.madeFrom;
    const isDeclared = (id: string): boolean => !!this.#tree.get(id)?.declaredParent;
    // An author may keep an item's state by writing its generated id into the markup.
    const saved = unnamed
      .filter(isIdAndTraits)
      .map(candidateOf)
      .filter(({ id }) => !isDeclared(id) || this.#tree.get(id)?.view?.traits);
    const matches = match(saved, this.#declaredIn(this.#tree.root));

    let text: string | undefined;
    const isInUse = (id: string): boolean =>
      isDeclared(id) || (text ??= JSON.stringify(layout)).includes(JSON.stringify(id));
    const newIds = new Map<string, string>();
    for (const old of saved) {
      const now = matches.get(old);
      const id = now?.id ?? (isDeclared(old.id) ? firstFreeId(old.id, isInUse) : old.id);
      if (id !== old.id) newIds.set(old.id, id);
      if (!now) this.#remembered.set(id, old.traits);
    }
    // An item with no traits, as from an older release, may hold an id that is now needed for another.
    const savedIds = new Set(saved.map(({ id }) => id));
    for (const { id } of matches.values()) if (!savedIds.has(id)) newIds.set(id, firstFreeId(id, isInUse));
    return newIds.size ? withNewIds(layout, record, newIds) : { ...layout, madeFrom: record };
  }

  #declaredIn(parent: Item): Identified[] {
    return parent.declaredChildren.flatMap((item) => {
      const { id, kind, view } = item;
      const inside = item.isWidget ? [] : this.#declaredIn(item);
      return view?.traits ? [{ id, kind, traits: view.traits }, ...inside] : inside;
    });
  }
}
