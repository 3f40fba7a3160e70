import { ownControlOf } from '../../markup/own-control.js';
import { useHoldingKeys } from '../../platform/held-keys.js';
import { LazyModule } from '../../platform/lazy-module.js';
import { moveTabStop } from '../../ui/toolbar-keys.js';
import type { Services } from '../services.js';

export const lazyArrowKeys = new LazyModule(() => import('../../ui/arrow-keys.js'));

type Host = Services<'dashboard' | 'gesture'>;

/** Handles the keys of all of a dashboard's own controls with one listener. Keys pressed in content are left alone. */
export function listenForShortcuts({ dashboard, gesture }: Host): void {
  // `focusin` does not leave a shadow root when the focus moves within it, so `keydown` moves the tab stop too.
  dashboard.addEventListener('focusin', (event) => {
    const { control } = ownControlOf(event, dashboard);
    if (control) moveTabStop(control);
  });
  dashboard.addEventListener('keydown', (event) => {
    const { control } = ownControlOf(event, dashboard);
    if (!control || event.defaultPrevented || gesture.isActive) return;
    moveTabStop(control);
    if (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(event.key))
      useHoldingKeys(lazyArrowKeys, ({ toolbarKeyDown }) => toolbarKeyDown(event, control));
  });
}
