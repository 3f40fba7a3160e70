import { directive, Directive } from 'lit/directive.js';

/** A level that is missing or out of range counts as 2. */
export function validLevel(level?: number | null): number {
  const rounded = Math.round(level ?? 2);
  return rounded >= 1 && rounded <= 6 ? rounded : 2;
}

/** A screen reader would list an empty heading, so that is a `div`. */
export const headingTag = (hasContent: boolean, level?: number | null): string =>
  hasContent ? `h${validLevel(level)}` : 'div';

export function createHeading(tag: string, content: Node): HTMLElement {
  const element = document.createElement(tag);
  element.setAttribute('part', 'heading');
  element.append(content);
  return element;
}

/** A template cannot bind a tag's name. */
class Heading extends Directive {
  readonly #text = new Text();
  #element?: HTMLElement;

  render(text: string, level?: number | null): HTMLElement {
    const tag = headingTag(!!text, level);
    if (this.#element?.localName !== tag) this.#element = createHeading(tag, this.#text);
    if (this.#text.data !== text) this.#text.data = text;
    return this.#element;
  }
}

export const heading = directive(Heading);
