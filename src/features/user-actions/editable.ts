import { interruptWithin } from '../../ui/interruptions.js';
import { linkedControlsOf } from '../drag/linked-controls.js';
import type { Services } from '../services.js';

/**
 * When the user can no longer edit, as under `readonly` or after a draft, ends whatever they had begun: a gesture, a
 * menu, a dialog or a renaming. The items show or hide their controls.
 */
export function followEditable(host: Services<'dashboard' | 'gesture' | 'isEditable' | 'refreshAll'>): void {
  const { dashboard, gesture } = host;
  let wasEditable: boolean | undefined;
  dashboard.addController({
    hostUpdate() {
      const hasChanged = wasEditable === !host.isEditable;
      wasEditable = host.isEditable;
      if (!hasChanged) return;
      host.refreshAll();
      if (wasEditable) return;
      gesture.cancel();
      for (const element of [dashboard, ...linkedControlsOf(dashboard)]) interruptWithin(element);
    },
  });
}
