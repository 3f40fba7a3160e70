import type { WidgetEntry } from '../layout/format.js';
import type { Item } from '../layout/item.js';
import { entryOf } from '../layout/serialize.js';
import { settle } from '../layout/settle.js';
import { bindingOf, type Binding } from './binding.js';
import type { Board } from './board.js';
import { assignProperties, type WidgetInit } from './init.js';

/** Makes the elements of items that are not in the markup. */
export class Builder {
  readonly #board: Board;
  /** Ids of the widgets that the page took out. While a layout lists one as absent, it stays so. */
  readonly #withdrawn = new Set<string>();

  constructor(board: Board) {
    this.#board = board;
  }

  create(item: Item, properties: WidgetInit = {}): Binding {
    const element = document.createElement(`wi-${item.kind}`);
    assignProperties(element, properties);
    element.setAttribute('item-id', item.id);
    const binding = bindingOf(element)!;
    binding.bind(this.#board, item);
    binding.refresh();
    if (item.kind !== 'widget') this.#board.markup.watch(element);
    return binding;
  }

  withdraw(item: Item): void {
    this.#withdrawn.add(item.id);
  }

  /** Builds a saved widget from its type, else by the page's `resolveWidget`. */
  rebuild(item: Item, listedAsAbsent: boolean): Binding | undefined {
    if (listedAsAbsent && this.#withdrawn.has(item.id)) return undefined;
    const init = item.type && !listedAsAbsent ? { type: item.type } : this.#resolve(item);
    return init && this.create(item, init);
  }

  canRebuild(item: Item): boolean {
    return !!(item.type || this.#resolve(item));
  }

  /** Offers the widgets that could not be built to a `resolveWidget` that has been set since. */
  retry(): void {
    const board = this.#board;
    const { tree } = board;
    board.markup.follow();
    const built = tree.items.filter(
      (item) => item.isGhost && item.parent !== tree.removed && this.rebuild(item, true),
    );
    if (!built.length) return;
    board.apply(
      tree.plan(() => settle(tree)),
      built,
    );
    board.followed.emit();
  }

  #resolve(item: Item): WidgetInit | undefined {
    try {
      return this.#board.host.resolveWidget?.(structuredClone(entryOf(item)) as WidgetEntry) || undefined;
    } catch (error) {
      // The entry is kept as absent, and the rest of the layout still loads.
      console.error(`widget-interface: resolveWidget failed for "${item.id}".`, error);
      return undefined;
    }
  }
}
