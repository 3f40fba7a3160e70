import type { ReactiveElement } from 'lit';
import {
  appendGenerated,
  GENERATED,
  isCopyOfGenerated,
  isGenerated,
  markGenerated,
  refocus,
} from '../../markup/generated.js';
import { flatContains, focusedElement } from '../../platform/flat-tree.js';
import type { SlotName } from '../widget-types/definition.js';
import { carryFocus } from './carry-focus.js';
import { SlotElements } from './slot-elements.js';

/** The slot that a widget shows loaded content in. Until there is any, it shows its own children. */
export const CONTENT_SLOT = 'content';

const NAMED_SLOTS =
  ':scope > :is([slot=icon], [slot=heading], [slot=actions], [slot=menu], [slot=settings], [slot=footer])';

/**
 * Double-buffers a widget's loaded content, in its light DOM. Each render fills a new hidden element, so the old
 * content stays until the new content is complete, and a render that was superseded cannot affect what is shown.
 */
export class ContentBuffer {
  readonly #widget: ReactiveElement;
  readonly #observer: MutationObserver;
  readonly #slotsByBody = new WeakMap<Element, SlotElements>();
  #shown: Element[] = [];
  #pending?: HTMLElement;

  /** `onLost` is called if a morph has overwritten the content, which must then be rendered again. */
  constructor(widget: ReactiveElement, onLost: () => void) {
    this.#widget = widget;
    this.#observer = new MutationObserver(() => this.#undoMorph() || onLost());
    this.#observer.observe(widget, { childList: true });
    for (const child of [...widget.children]) if (isCopyOfGenerated(child)) child.remove();
  }

  get hasContent(): boolean {
    return this.#shown.length > 0;
  }

  /** Unlike `:focus-within`, this is also true while the browser's window is in the background. */
  get hasFocus(): boolean {
    const focused = focusedElement() ?? null;
    return this.#shown.some((element) => flatContains(element, focused));
  }

  /** Whether the user is typing in the content, or moving through it by keyboard. */
  get isInUse(): boolean {
    return this.hasFocus && !!focusedElement()?.matches(':focus-visible');
  }

  /** Returns the element to fill. It is in the document and has its final width, so that a chart can measure it. */
  createPending(): HTMLElement {
    this.discardPending();
    const body = (this.#pending = document.createElement('div'));
    body.slot = CONTENT_SLOT;
    Object.assign(body.style, { height: '0', overflow: 'hidden', visibility: 'hidden' });
    appendGenerated(this.#widget, body);
    this.#observer.observe(body, { attributeFilter: [GENERATED] });
    return body;
  }

  showPending(): void {
    const body = this.#pending;
    if (!body) return;
    this.#pending = undefined;
    const form = this.#openForm;
    const restoreFocus = this.hasFocus ? carryFocus(this.#shown[0], body) : undefined;
    for (const element of this.#shown) if (element !== form) element.remove();
    Object.assign(body.style, { height: '', overflow: '', visibility: '' });
    this.#shown = form ? [body, form] : [body];
    this.showSlotted();
    this.#showSlotElements();
    restoreFocus?.();
  }

  /** Moves the body's elements for named slots to the widget, in place of earlier ones. Only there are they slotted. */
  showSlotted(): void {
    const [body, ...earlier] = this.#shown;
    if (!body) return;
    if (this.#openForm) body.querySelector(':scope > [slot=settings]')?.remove();
    const slotted = [...body.querySelectorAll(NAMED_SLOTS)];
    const slotElements: Element[] = this.#slotsByBody.get(body)?.all ?? [];
    const replaced = earlier.filter(
      (old) => !slotElements.includes(old) && slotted.some(({ slot }) => slot === old.slot),
    );
    for (const element of replaced) element.remove();
    slotted.forEach(markGenerated);
    this.#widget.append(...slotted);
    this.#shown = [...this.#shown.filter((element) => !replaced.includes(element)), ...slotted];
  }

  /** The element for one of the widget's slots. It shows while its body does, unless it is empty. */
  slotOf(body: HTMLElement, name: SlotName): HTMLElement {
    const slots = this.#slotsByBody.get(body) ?? new SlotElements(() => this.#showSlotElements());
    this.#slotsByBody.set(body, slots);
    return slots.get(name);
  }

  discardPending(): void {
    this.#pending?.remove();
    this.#pending = undefined;
  }

  /** For content that can no longer save. What the user typed in it would be lost. */
  makeInert(): void {
    for (const element of this.#shown) element.toggleAttribute('inert', true);
  }

  clear(): void {
    for (const element of this.#shown.splice(0)) element.remove();
  }

  /** An empty element stays out of the widget, where it would hide the heading or add a blank footer. */
  #showSlotElements(): void {
    for (const element of this.#slotsByBody.get(this.#shown[0])?.all ?? []) {
      const isFilled = !!(element.firstElementChild ?? element.textContent);
      if (isFilled === this.#shown.includes(element)) continue;
      this.#shown = isFilled ? [...this.#shown, element] : this.#shown.filter((other) => other !== element);
      if (isFilled) appendGenerated(this.#widget, element);
      else element.remove();
      this.#widget.requestUpdate();
    }
  }

  /** The edit panel's preview loads the content again while the user types in this form, so it is never replaced. */
  get #openForm(): Element | undefined {
    return this.#shown.find(({ slot, assignedSlot }) => slot === 'settings' && assignedSlot);
  }

  /** Puts back what a renderer has taken out. Returns false if it has turned some of that into its own elements. */
  #undoMorph(): boolean {
    const widget = this.#widget;
    const [body] = this.#shown;
    const pending = this.#pending ? [this.#pending] : [];
    if (![...this.#shown, ...pending].every(isGenerated)) {
      for (const element of [...this.#shown.splice(0), ...pending])
        if (isGenerated(element)) element.remove();
      this.#pending = undefined;
      return false;
    }
    // While the body stays, a missing footer was removed by the content's own script.
    const candidates = [...(body?.parentNode === widget ? [] : this.#shown), ...pending];
    const takenOut = candidates.filter((element) => element.parentNode !== widget);
    widget.append(...takenOut);
    takenOut.forEach(refocus);
    return true;
  }
}
