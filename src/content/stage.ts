import { focusedElement } from '../dom/move-intact.js';

/** The slot that a widget shows loaded content in. Its own children are what shows until then. */
export const CONTENT_SLOT = 'content';

const OWN_SLOTS = ':scope > :is([slot=icon], [slot=actions], [slot=settings], [slot=footer])';

/**
 * Holds a widget's loaded content in its light DOM. Each render fills an element of its own, out of sight, so the
 * old content stays until the new is whole, and a render that is overtaken can harm nothing.
 */
export class Stage {
  readonly #widget: HTMLElement;
  #shown: Element[] = [];
  #next?: HTMLElement;

  constructor(widget: HTMLElement) {
    this.#widget = widget;
  }

  get hasContent(): boolean {
    return this.#shown.length > 0;
  }

  get isInUse(): boolean {
    return (
      this.#shown.some((element) => element.matches(':focus-within')) &&
      !!focusedElement()?.matches(':focus-visible')
    );
  }

  /** An element to fill. It is in the page and has its width, so that a chart can measure it. */
  prepare(): HTMLElement {
    this.abandon();
    const body = (this.#next = document.createElement('div'));
    body.slot = CONTENT_SLOT;
    Object.assign(body.style, { height: '0', overflow: 'hidden', visibility: 'hidden' });
    this.#widget.append(body);
    return body;
  }

  reveal(): void {
    const body = this.#next!;
    this.#next = undefined;
    // A preview renders again, and must not take away the form that it is being typed in.
    const form = this.#shown.find(({ slot, assignedSlot }) => slot === 'settings' && assignedSlot);
    if (form) body.querySelector(':scope > [slot=settings]')?.remove();
    for (const element of this.#shown) if (element !== form) element.remove();
    Object.assign(body.style, { height: '', overflow: '', visibility: '' });
    // Only a widget's own children can be slotted.
    const slotted = body.querySelectorAll(OWN_SLOTS);
    this.#widget.append(...slotted);
    this.#shown = [body, ...slotted, ...(form ? [form] : [])];
  }

  abandon(): void {
    this.#next?.remove();
    this.#next = undefined;
  }

  clear(): void {
    for (const element of this.#shown.splice(0)) element.remove();
  }
}
