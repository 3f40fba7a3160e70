import type { ReactiveController, ReactiveElement } from 'lit';
import { freeGrids } from '../../containers/free-grids.js';
import { elementOf, requireBinding } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { isMoveLocked } from '../../model/locks.js';
import { shadowOf } from '../../platform/shadow.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { styles } from './start-corner.styles.js';

const corners = new WeakMap<Element, StartCorner>();

/** Gives a widget its other lower corner, whenever it has the one at the end and is in a free grid. */
export function showStartCorner(widget: Item): void {
  const element = elementOf<ReactiveElement>(widget);
  const corner = corners.get(element) ?? new StartCorner(element);
  corners.set(element, corner);
  corner.hostUpdated();
}

class StartCorner implements ReactiveController {
  readonly #widget: ReactiveElement;
  #element?: HTMLElement;

  constructor(widget: ReactiveElement) {
    this.#widget = widget;
    widget.addController(this);
  }

  hostUpdated(): void {
    const { item } = requireBinding(this.#widget);
    // It changes `colstart`, which `no-move` locks.
    const isWanted = item?.parent && freeGrids.has(item.parent) && !isMoveLocked(item);
    const endCorner = isWanted && this.#widget.shadowRoot?.querySelector('.corner:not(.start)');
    if (!endCorner) return this.#element?.remove();
    this.#element ??= this.#create();
    if (endCorner.nextElementSibling !== this.#element) endCorner.after(this.#element);
  }

  #create(): HTMLElement {
    adoptStyles(shadowOf(this.#widget), styles);
    const element = Object.assign(document.createElement('div'), { className: 'corner start' });
    element.part.add('corner', 'start-corner');
    return element;
  }
}
