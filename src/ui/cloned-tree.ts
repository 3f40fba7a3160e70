import { nothing, render, type TemplateResult } from 'lit';

type Absent = false | null | undefined | typeof nothing;

/** Attributes by name, and listeners by `@` and the event's type. An attribute that is `true` is empty. */
export type Bindings = Record<string, string | number | true | EventListenerOrEventListenerObject | Absent>;

/** The selector of a tree's outermost element. */
export const ROOT = ':scope';

const originals = new WeakMap<TemplateResult, Element>();

function cloneOf(markup: TemplateResult): HTMLElement {
  let original = originals.get(markup);
  if (!original) {
    const wrapper = document.createElement('div');
    render(markup, wrapper);
    originals.set(markup, (original = wrapper.children[0]));
  }
  return original.cloneNode(true) as HTMLElement;
}

const isAbsent = (value: unknown): value is Absent => value == null || value === false || value === nothing;

/**
 * A copy of some fixed markup, for what every widget has. A Lit template sets up all of its bindings in each copy,
 * and most of a widget's are never used. Here a binding touches the DOM only once it has a value.
 */
export class ClonedTree {
  readonly root: HTMLElement;

  readonly #bindings = new Map<string, Bindings>();
  /** The places where a template has been rendered. */
  #filled?: Set<string>;

  /** `markup` is one element with no bindings. Pass the same object each time. */
  constructor(markup: TemplateResult) {
    this.root = cloneOf(markup);
  }

  find(selector: string): HTMLElement {
    return selector === ROOT ? this.root : (this.root.querySelector(selector) as HTMLElement);
  }

  /** Applies the bindings that differ from the last call's for this selector. Give the same names each time. */
  update(selector: string, bindings: Bindings): void {
    const previous = this.#bindings.get(selector);
    this.#bindings.set(selector, bindings);
    for (const name in bindings) {
      const value = bindings[name];
      const before = previous?.[name];
      if (value === before || (isAbsent(value) && isAbsent(before))) continue;
      const element = this.find(selector);
      if (name.startsWith('@')) {
        if (before) element.removeEventListener(name.slice(1), before as EventListener);
        if (value) element.addEventListener(name.slice(1), value as EventListener);
      } else if (isAbsent(value)) element.removeAttribute(name);
      else element.setAttribute(name, value === true ? '' : String(value));
    }
  }

  /** Renders a Lit template before an element, or last inside it. */
  render(content: unknown, where: 'before' | 'inside', selector: string): void {
    const place = where + selector;
    if (isAbsent(content) && !this.#filled?.has(place)) return;
    (this.#filled ??= new Set()).add(place);
    const element = this.find(selector);
    if (where === 'inside') render(content || nothing, element);
    else render(content || nothing, element.parentNode as HTMLElement, { renderBefore: element });
  }
}
