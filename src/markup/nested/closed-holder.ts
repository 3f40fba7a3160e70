import type { Item } from '../../model/item.js';
import { moveIntact } from '../../platform/move-intact.js';
import { isBeingParsed } from '../../platform/parser.js';
import { bindingOf, elementOf } from '../binding.js';
import type { MarkupHost } from '../markup-host.js';

const ATTRIBUTE = 'data-wi-closed';
const LOCKED = '[no-move]:not([no-move=false])';

export const isClosedHolder = (node: Node | null): boolean =>
  node instanceof Element && node.hasAttribute(ATTRIBUTE);

/** Whether an element is where the toolkit leaves an item that is not in the layout. */
export const isSetAside = ({ parentNode }: Element): boolean => !parentNode || isClosedHolder(parentNode);

/** The holder takes closed widgets, and deleted ones of the markup. The host page's scripts expect to find both. */
const belongsInHolder = (item: Item): boolean => item.isWidget && !!item.parent;

/** Holds the closed widgets in a hidden child of the dashboard, where the host page's scripts still find them. */
export class ClosedHolder {
  readonly #host: MarkupHost;
  #element?: HTMLElement;

  constructor(host: MarkupHost) {
    this.#host = host;
  }

  /** Takes the element of an item that is not in the layout out of its container. */
  setAside(item: Item): void {
    const element = elementOf(item);
    if (belongsInHolder(item)) moveIntact(this.#connect(), element, null);
    // Not `element.remove()`, which our elements override.
    else Element.prototype.remove.call(element);
  }

  /** The widgets whose elements are in the wrong place, as after a morph has removed the holder. */
  findMisplaced(): Item[] {
    const { tree, element: dashboard } = this.#host;
    const isHeld = ({ parentNode }: Element): boolean =>
      parentNode === this.#element && parentNode?.parentNode === dashboard;
    return [...tree.closed.children, ...tree.removed.children].filter(
      (item) => item.view && belongsInHolder(item) !== isHeld(elementOf(item)),
    );
  }

  removeIfEmpty(): void {
    if (!this.#element?.firstChild) this.#element?.remove();
  }

  /** A snapshot has a copy of the holder, and a server may print one. This moves its widgets to a column, and returns them. */
  unpackCopy(): Element[] {
    const { element: dashboard } = this.#host;
    const copy = [...dashboard.children].find((child) => isClosedHolder(child) && child !== this.#element);
    if (!copy || isBeingParsed(dashboard)) return [];
    const widgets = [...copy.children];
    const column =
      dashboard.querySelector(`wi-column:not(${LOCKED}, ${LOCKED} *)`) ??
      dashboard.querySelector('wi-column');
    if (!column) return [];
    column.append(...widgets);
    copy.remove();
    return widgets;
  }

  #connect(): HTMLElement {
    const holder = this.#element && isClosedHolder(this.#element) ? this.#element : createHolder();
    if (holder.parentNode !== this.#host.element) {
      // A morph that took the holder out may have made new elements for the widgets in it.
      for (const child of [...holder.children]) if (!bindingOf(child)?.item) child.remove();
      this.#host.element.append(holder);
    }
    return (this.#element = holder);
  }
}

function createHolder(): HTMLElement {
  const holder = document.createElement('div');
  holder.toggleAttribute(ATTRIBUTE, true);
  holder.hidden = true;
  // The host page's CSS may override `hidden`, but the dashboard has no slot of this name.
  holder.slot = 'closed';
  // Vue removes an element from whichever parent it has now. An item's own `remove` tells its dashboard.
  holder.removeChild = (child) => {
    const binding = bindingOf(child);
    if (binding?.item?.declaredParent) binding.element.remove();
    else Node.prototype.removeChild.call(holder, child);
    return child;
  };
  return holder;
}
