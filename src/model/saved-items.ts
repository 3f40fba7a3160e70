import type { Item } from './item.js';

/**
 * Knows which items the last saved or loaded layout mentions. When the host page removes an element, such an item
 * keeps its place in case the element comes back. Any other item is forgotten.
 */
export class SavedItems {
  /** Counts changes and loads. */
  #generation = 0;
  #hasLayout = false;
  readonly #addedIn = new WeakMap<Item, number>();

  has(item: Item): boolean {
    return this.#hasLayout && (this.#addedIn.get(item) ?? -1) < this.#generation;
  }

  /** Call for an item that is new in the markup. */
  markUnsaved(item: Item): void {
    this.#addedIn.set(item, this.#generation);
  }

  /** Call after a change or a load. After a reset that leaves no user data, no item is saved. */
  markAll(isSaved: boolean): void {
    this.#hasLayout = isSaved;
    this.#generation++;
  }
}
