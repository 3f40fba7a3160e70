import type { Source } from '../../engine/outcome.js';
import { elementOf, viewOf } from '../../markup/binding.js';
import { emit } from '../../markup/events.js';
import type { Item } from '../../model/item.js';
import { Signal } from '../../primitives/signal.js';
import type { Services } from '../services.js';

type Host = Services<'dashboard' | 'engine'>;

type Selectable = HTMLElement & { selected: boolean };

/** Keeps at most one item selected. */
export class Selection {
  item?: Item;
  readonly changed = new Signal();

  readonly #host: Host;
  /** Stored separately, since `item` loses its element when the host page removes that. */
  #element?: Selectable;

  constructor(host: Host) {
    const { engine } = (this.#host = host);
    engine.batchStarted.listen(() => {
      const { item } = this;
      engine.onRollBack(() => this.select(item?.view && item.isInLayout ? item : undefined, 'history'));
    });
    engine.synced.listen(() => this.#isGone && this.#set(undefined));
    engine.changed.listen(({ transaction, source }) => {
      if (!this.#isGone) return;
      // A load or a reset fires no event for each item.
      if ('layout' in transaction.change) this.#set(undefined);
      else this.select(undefined, source);
    });
  }

  select(item: Item | undefined, source: Source): void {
    if (item === this.item) return;
    const { dashboard } = this.#host;
    const previous = this.#element ?? null;
    this.#set(item);
    emit(this.#element ?? dashboard, 'select', { dashboard, source, item: this.#element ?? null, previous });
  }

  /** Call when the host page may have set an item's `selected`. That fires no event. */
  propertyChanged(item: Item): void {
    const { selected } = elementOf<Selectable>(item);
    if (selected && item.isInLayout) this.#set(item);
    else if (item === this.item && !selected) this.#set(undefined);
  }

  get #isGone(): boolean {
    const { item } = this;
    return !!item && (viewOf(item)?.element !== this.#element || !item.isInLayout);
  }

  #set(item: Item | undefined): void {
    const previous = this.#element;
    this.item = item;
    this.#element = item && elementOf<Selectable>(item);
    if (previous === this.#element) return;
    if (previous) previous.selected = false;
    if (this.#element) this.#element.selected = true;
    this.changed.emit();
  }
}
