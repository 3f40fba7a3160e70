import { LazyModule } from '../../platform/lazy-module.js';

/** Only a dashboard with `manual-save`, or with a base layout to publish, loads this. */
export const lazyDrafts = new LazyModule(() => import('./drafts.js'));
