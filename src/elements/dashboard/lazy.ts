import { LazyModule } from '../../platform/lazy-module.js';

export const lazyLaterFeatures = new LazyModule(() => import('./later-features.js'));
