/** All that the first paint needs of the animations: the hooks that load them. */

import { LazyModule } from '../../platform/lazy-module.js';
import type { AnimationHost, ChangeAnimator } from './change-animator.js';

export const lazyAnimator = new LazyModule(() => import('./change-animator.js'));

const dashboards = new WeakMap<Element, { host: AnimationHost; animator?: ChangeAnimator }>();

/** Animates a dashboard's changes, from when the user first reaches for it, or after its first change. */
export function animateChanges(host: AnimationHost): void {
  const { dashboard, engine } = host;
  dashboards.set(dashboard, { host });
  loadAnimationOnReach(dashboard, () => dashboard);
  engine.changing.listen(({ source }) => source !== 'store' && load(dashboard));
}

/** Loads a dashboard's animations when the pointer or the focus comes to `element`. */
export function loadAnimationOnReach(element: Element, getDashboard: () => Element | undefined): void {
  for (const name of ['pointerover', 'focusin']) element.addEventListener(name, () => load(getDashboard()));
}

/** Call before something that is not a change alters the size of a widget. */
export function animateNextRender(dashboard: Element): void {
  dashboards.get(dashboard)?.animator?.capture();
}

function load(dashboard: Element | undefined): void {
  const entry = dashboard && dashboards.get(dashboard);
  if (!entry || entry.animator) return;
  lazyAnimator.load().then(
    ({ ChangeAnimator }) => (entry.animator ??= new ChangeAnimator(entry.host)),
    // Changes work without animation, so there is nothing to tell the user.
    () => {},
  );
}
