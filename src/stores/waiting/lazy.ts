import { LazyModule } from '../../platform/lazy-module.js';

export const lazyWaiting = new LazyModule(() => import('./waiting-changes.js'));
