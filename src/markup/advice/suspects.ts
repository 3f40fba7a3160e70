/** Cheap tests for markup that may be mistyped. `explain.ts` decides whether it is, and is loaded only then. */

import { LazyModule } from '../../platform/lazy-module.js';
import { isUnknownTag } from '../unknown-tag.js';
import type { Attribute } from './explain.js';
import { unknownSlotsIn } from './slots.js';

const lazyExplain = new LazyModule(() => import('./explain.js'));

/** Advice is not worth an error or a notice if it fails to load. */
const explain = (act: (module: NonNullable<typeof lazyExplain.module>) => void): void =>
  lazyExplain.module ? act(lazyExplain.module) : void lazyExplain.load().then(act, () => {});

/** HTML's other global attributes, and those of frameworks: `x-data`, `hx-get`, `_ngcontent-a`, `@click`, `wire:key`. */
const FOREIGN = /^(class|role|tabindex|is|exportparts)$|^(data|aria|x|v|hx|ng)-|^[^a-z]|[:.]/;
const NUMBERS = ['refresh', 'stack-below', 'heading-level'];

/** By tag. Lit builds a new list each time that it is asked. */
const observedAttributes: Partial<Record<string, string[]>> = {};

export function checkMarkupOf(element: Element, attributes: Attribute[]): void {
  const type = element.constructor as unknown as { observedAttributes: string[] };
  const observed = (observedAttributes[element.localName] ??= type.observedAttributes);
  const suspects = attributes.filter(([name, value]) =>
    observed.includes(name)
      ? NUMBERS.includes(name) && Number.isNaN(Number(value))
      : !FOREIGN.test(name) && !(name in HTMLElement.prototype),
  );
  if (suspects.length || unknownSlotsIn(element).length)
    explain(({ explainMarkupOf }) => explainMarkupOf(element, suspects));
  if (element.localName === 'wi-dashboard') checkTagsAround(element);
}

export const suspectTag = (element: Element, isAmongItems: boolean): void =>
  explain(({ explainTag }) => explainTag(element, isAmongItems));

/** Looks at the whole document or shadow root, since nothing else would notice a mistyped toolbar or dashboard. */
function checkTagsAround(element: Element): void {
  const check = (): void => {
    for (const other of (element.getRootNode() as ParentNode).querySelectorAll(':not(:defined)'))
      if (isUnknownTag(other.localName)) suspectTag(other, false);
  };
  if (document.readyState !== 'loading') check();
  else document.addEventListener('DOMContentLoaded', check, { once: true });
}
