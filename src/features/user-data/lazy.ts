import { LazyModule } from '../../platform/lazy-module.js';

/** A page loads this with its first typed widget, so that it is there before the network fails. */
export const lazyMerge = new LazyModule(() => import('../../model/merge-values/merge-values.js'));
