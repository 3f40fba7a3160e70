import { LazyModule } from '../../platform/lazy-module.js';

export const lazyContentFit = new LazyModule(() => import('./content-fit.js'));
