/** Cheap tests for markup that may be mistyped. */

/** HTML's other global attributes, and those of frameworks: `x-data`, `hx-get`, `_ngcontent-a`, `@click`, `wire:key`. */
const FOREIGN = /^(class|role|tabindex|is|exportparts)$|^(data|aria|x|v|hx|ng)-|^[^a-z]|[:.]/;
const NUMBERS = ['refresh', 'stack-below', 'heading-level'];

export const SLOTS = ['icon', 'heading', 'menu', 'actions', 'footer', 'settings'];

/** The slots that a widget's children ask for, but that it does not have. `content` is for loaded content. */
export function unknownSlotsIn(element: Element): string[] {
  const slots: string[] = [];
  if (element.localName !== 'wi-widget') return slots;
  for (let child = element.firstElementChild; child; child = child.nextElementSibling)
    if (child.slot && child.slot !== 'content' && !SLOTS.includes(child.slot)) slots.push(child.slot);
  return slots;
}

export type Attribute = [name: string, value: string | null];

/** By tag. Lit builds a new list each time that it is asked. */
const observedAttributes: Partial<Record<string, string[]>> = {};

export function suspiciousAttributesOf(element: Element): Attribute[] {
  const type = element.constructor as unknown as { observedAttributes: string[] };
  const observed = (observedAttributes[element.localName] ??= type.observedAttributes);
  const isSuspicious = (name: string): boolean => {
    if (!observed.includes(name)) return !FOREIGN.test(name) && !(name in HTMLElement.prototype);
    return NUMBERS.includes(name) && Number.isNaN(Number(element.getAttribute(name)));
  };
  return element
    .getAttributeNames()
    .filter(isSuspicious)
    .map((name) => [name, element.getAttribute(name)]);
}
