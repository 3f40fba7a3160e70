import { interruptWithin } from '../../ui/interruptions.js';
import { linkedControlsOf } from '../drag/linked-controls.js';
import type { Services } from '../services.js';

/** When `readonly` is turned on, ends whatever the user had begun: a gesture, a menu, a dialog or a renaming. */
export function stopEditsOnReadonly(
  host: Services<'dashboard' | 'gesture'> & { readonly dashboard: { readonly readonly: boolean } },
): void {
  const { dashboard, gesture } = host;
  let wasReadonly = false;
  dashboard.addController({
    hostUpdate() {
      const isTurnedOn = dashboard.readonly && !wasReadonly;
      wasReadonly = dashboard.readonly;
      if (!isTurnedOn) return;
      gesture.cancel();
      for (const element of [dashboard, ...linkedControlsOf(dashboard)]) interruptWithin(element);
    },
  });
}
