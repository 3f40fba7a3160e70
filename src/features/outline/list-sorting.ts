import type Sortable from 'sortablejs/modular/sortable.core.esm.js';
import '../../locales/en.js';
import type { DropTarget } from '../../model/drop-targets.js';
import type { Item } from '../../model/item.js';
import { distanceTo, type Point } from '../../platform/point.js';
import { screenBoxOf } from '../../platform/screen-pixels.js';
import { shadowOf } from '../../platform/shadow.js';
import { causeOf, pointOf, restingBoxOf } from '../../platform/sortable-geometry.js';
import { randomId } from '../../primitives/ids.js';
import type { HasDragOptions } from '../move/options.js';
import { Sortables } from '../sorting/sortables.js';
import type { Lists } from './lists.js';
import { itemOf } from './template.js';

type Shown = HasDragOptions & { readonly lists: Lists };

interface EntryDrag {
  entry: HTMLElement;
  widget: Item;
}

/** Drags the outline's entries, with SortableJS's connected lists. `drop` is told where one was dropped. */
export class ListSorting {
  readonly #element: Element;
  readonly #drop: (widget: Item, target: DropTarget | undefined) => void;
  /** Keeps the lists of two outlines apart. */
  readonly #group = randomId();
  readonly #sortables = new Sortables();
  #shown?: Shown;
  #drag?: EntryDrag;

  constructor(element: Element, drop: (widget: Item, target: DropTarget | undefined) => void) {
    this.#element = element;
    this.#drop = drop;
    const root = shadowOf(element);
    for (const name of ['pointerdown', 'touchstart'])
      root.addEventListener(name, (event) => this.#pressed(event), { capture: true, passive: true });
    // Sortable stops a finger from scrolling only after its first move, and by then the browser has taken it.
    root.addEventListener('touchmove', (event) => this.#sortables.isPressed && event.preventDefault(), {
      passive: false,
    });
  }

  /** Call after each render. With nothing shown, it releases the lists. */
  update(shown: Shown | undefined): void {
    const lists = shown ? [...shadowOf(this.#element).querySelectorAll('ul')] : [];
    const sorted = this.#sortables.lists;
    const isSame = lists.length === sorted.length && lists.every((list) => sorted.includes(list));
    if (!isSame) this.#release();
    this.#shown = shown;
    if (!isSame) for (const list of lists) this.#sort(list);
  }

  /** Cancels a press or a drag. Call `update` to start again. */
  cancel(): void {
    if (this.#drag || this.#sortables.isPressed) this.#release();
  }

  #release(): void {
    this.#sortables.destroy();
    this.#end(undefined);
  }

  #sort(list: HTMLElement): void {
    this.#sortables.add(list, {
      group: this.#group,
      handle: 'button.name',
      direction: 'vertical',
      onStart: (event) => this.#start(event),
      onMove: ({ to, related, willInsertAfter }) => {
        const others = this.#otherEntriesIn(to);
        const index = related === to ? others.length : others.indexOf(related) + Number(willInsertAfter);
        return this.#nearest(to, index)?.index === index;
      },
      onEnd: (event) => {
        const release = causeOf(event) as Event | undefined;
        this.#end(release && !release.type.endsWith('cancel') ? this.#targetAt(pointOf(release)) : undefined);
      },
    });
  }

  /** Runs before Sortable hears the press. A finger drags a grip at once, but must rest on a name, which also scrolls. */
  #pressed({ target }: Event): void {
    const options = this.#shown?.dashboard.dragOptions;
    this.#sortables.configure((target as Element).matches('.grip') ? { ...options, touchDelay: 0 } : options);
  }

  #start(event: Sortable.SortableEvent): void {
    const widget = itemOf(event.item);
    if (!widget || !this.#shown) return;
    this.#drag = { entry: event.item, widget };
    this.#sortables.startDrag(this.#shown, event, 'y', () => {
      this.cancel();
      this.update(this.#shown);
    });
    for (const list of this.#sortables.lists) list.classList.toggle('refuses', !this.#nearest(list, 0));
  }

  /** Sortable looks under the pointer only every 50 ms, so a quick drop can be where its preview is not yet. */
  #targetAt(point: Point): DropTarget | undefined {
    const entry = this.#drag?.entry;
    const isUnderPointer = (list: Element): boolean => !distanceTo(screenBoxOf(list), point);
    const over = this.#sortables.lists.find(isUnderPointer);
    const list = over ?? entry?.parentElement;
    if (!entry || !list) return undefined;
    const y = over ? point.y : middleOf(entry);
    return this.#nearest(list, this.#otherEntriesIn(list).filter((other) => middleOf(other) < y).length);
  }

  /** With no target, the drag is canceled. */
  #end(target: DropTarget | undefined): void {
    if (!this.#drag) return;
    const { entry, widget } = this.#drag;
    this.#drag = undefined;
    this.#sortables.endDrag();
    for (const other of shadowOf(this.#element).querySelectorAll('.refuses'))
      other.classList.remove('refuses');
    // Moving the entry took the focus from it. From here the user can undo by keyboard.
    entry.querySelector('button')?.focus({ preventScroll: true });
    this.#drop(widget, target);
  }

  #nearest(list: Element, index: number): DropTarget | undefined {
    const container = itemOf(list);
    return container && this.#drag && this.#shown?.lists.nearest(this.#drag.widget, container, index);
  }

  #otherEntriesIn(list: Element): Element[] {
    return [...list.querySelectorAll('li:not([inert])')].filter((entry) => entry !== this.#drag?.entry);
  }
}

function middleOf(entry: Element): number {
  const { top, height } = restingBoxOf(entry);
  return top + height / 2;
}
