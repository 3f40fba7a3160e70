import { LazyModule } from '../../platform/lazy-module.js';

/** The console's advice on mistakes in the markup. It loads after the first paint. */
export const lazyAdvice = new LazyModule(() => import('./advice.js'));

/** For a mistake that has been found. It asks for the code itself, since a mistyped dashboard would not. */
export function advise(act: (advice: NonNullable<typeof lazyAdvice.module>) => void): void {
  lazyAdvice.whenLoaded(act);
  lazyAdvice.preload();
}

/** Call as one of our elements first renders: a framework has set its attributes, and Lit has not yet rewritten any. */
export function checkForTypos(element: Element): void {
  const attributes = element.getAttributeNames().map((name) => [name, element.getAttribute(name)] as const);
  lazyAdvice.whenLoaded(({ checkMarkupOf }) => checkMarkupOf(element, attributes));
}
