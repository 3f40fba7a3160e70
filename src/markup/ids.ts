import type { Item, NodeKind } from '../model/item.js';
import type { Tree } from '../model/tree.js';
import { areAlike, match, type Candidate } from '../model/unnamed/match.js';
import { warnOnce } from '../platform/warn.js';
import { firstFreeId } from '../primitives/ids.js';
import { authoredIdOf, type Binding } from './binding.js';
import { describe } from './describe.js';

/** Each row's number in the markup. The generated ids of its columns start with that, as in `column-2-1`. */
const rowNumbers = new WeakMap<Item, number>();

/**
 * Chooses ids for the elements that are new in one read of the markup. Generated ids count positions in the markup,
 * not in the DOM, so an element gets the same id whether it is added before or after a layout has moved things.
 * An element that is recognised as a saved item gets that item's id instead.
 */
export class IdAssigner {
  readonly #tree: Tree;
  /** Generated ids must leave these free. */
  readonly #authoredIds: Set<string | undefined>;
  /** How many items of each kind the markup has. Columns are counted for each row. */
  readonly #counts = new Map<NodeKind | Item, number>();
  /** The saved items with no id that the markup lacked until now. */
  readonly #missing: Map<string, Candidate>;
  /** For each new element, the id of the saved item that it has been recognised as. */
  readonly #recognized = new Map<Binding, string | undefined>();
  readonly #claimedIds: Set<string | undefined>;

  constructor(tree: Tree, added: Binding[]) {
    this.#tree = tree;
    this.#authoredIds = new Set(added.map(({ element }) => authoredIdOf(element)));
    for (const { kind, declaredParent } of tree.items) if (declaredParent) this.#count(kind, declaredParent);

    const { missing } = tree.unnamed;
    this.#missing = new Map(missing.map((saved) => [saved.id, saved]));
    const unnamed = added.flatMap((binding) => {
      const traits = (binding.traits = authoredIdOf(binding.element) ? undefined : describe(binding));
      // An element that comes back keeps its own id.
      if (binding.lastId) this.#missing.delete(binding.lastId);
      return traits && !binding.lastId ? { binding, traits, kind: binding.kind } : [];
    });
    for (const [{ id }, { binding }] of match([...this.#missing.values()], unnamed))
      this.#recognized.set(binding, id);
    this.#claimedIds = new Set(this.#recognized.values());
  }

  idFor(binding: Binding, parent: Item): string {
    const { element, kind, lastId, authoredId: lastAuthoredId, traits = '' } = binding;
    const isTaken = (id: string): boolean => {
      const existing = this.#tree.get(id);
      return (
        !!existing && (!!existing.declaredParent || (existing.kind !== kind && existing.kind !== 'unknown'))
      );
    };
    const isReserved = (id: string): boolean => isTaken(id) || this.#authoredIds.has(id);
    const authoredId = authoredIdOf(element);
    let number = this.#count(kind, parent);

    if (authoredId && !isTaken(authoredId)) return authoredId;
    if (lastId && authoredId === lastAuthoredId && !isReserved(lastId)) return lastId;
    if (authoredId) {
      const id = firstFreeId(authoredId, isReserved);
      warnOnce(element, `the id "${authoredId}" is repeated, so this <wi-${kind}> is known as "${id}".`);
      return id;
    }
    const recognizedId = this.#recognized.get(binding);
    if (recognizedId && !isReserved(recognizedId)) return recognizedId;

    const isAnothers = (id: string): boolean => {
      const saved = this.#missing.get(id);
      return !!saved && (this.#claimedIds.has(id) || !areAlike(saved, { kind, traits }));
    };
    const prefix = kind === 'column' ? `column-${rowNumbers.get(parent) ?? parent.index + 1}` : kind;
    while (isReserved(`${prefix}-${number}`) || isAnothers(`${prefix}-${number}`)) number++;
    return `${prefix}-${number}`;
  }

  /** Call with the item that was created or found for the latest id. */
  assigned(item: Item): void {
    if (item.kind === 'row') rowNumbers.set(item, this.#counts.get('row') ?? 1);
  }

  #count(kind: NodeKind, parent: Item): number {
    const key = kind === 'column' ? parent : kind;
    const count = (this.#counts.get(key) ?? 0) + 1;
    this.#counts.set(key, count);
    return count;
  }
}
