import { nothing } from 'lit';
import { LazyModule } from '../../platform/lazy-module.js';
import { UNTIL_FOUND } from '../../platform/until-found.js';

export const lazyReveal = new LazyModule(() => import('./reveal.js'));

/** The `hidden` attribute for the box that holds an item's content. What a lock keeps shut is not searched. */
export const hiddenValue = (isHidden: boolean, isLocked?: boolean): string | typeof nothing =>
  isHidden ? (isLocked ? '' : UNTIL_FOUND) : nothing;

/** Handles `beforematch` on a box that has `hiddenValue`. */
export function revealMatch({ target, currentTarget }: Event): void {
  // The event bubbles from the content's own hidden elements, and the browser will come to this box next.
  if (target === currentTarget) lazyReveal.use(({ revealBox }) => revealBox(target as HTMLElement));
}
