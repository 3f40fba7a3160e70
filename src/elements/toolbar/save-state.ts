import { html, nothing } from 'lit';
import { usesDrafts } from '../../features/persistence/storage-properties.js';
import type { WiDashboard } from '../dashboard/dashboard.js';

/** Not a live region: it would be read out twice after every change, and the dashboard announces failures itself. */
export function saveState(dashboard: WiDashboard): unknown {
  const { store, storageUrl, storageKey, draftState, messages } = dashboard;
  const hasDraft = draftState !== 'none';
  if (dashboard.readonly || dashboard.deferHydration || !(store || storageUrl || storageKey || hasDraft))
    return nothing;

  // With drafts, "All changes saved" would suggest that the next change saves itself too.
  const resting =
    !hasDraft && !usesDrafts(dashboard) ? 'saved' : draftState === 'changed' ? 'unsaved' : 'blank';
  const state = dashboard.saveState === 'saved' ? resting : dashboard.saveState;
  const { saved, saving, saveFailed: failed, unsavedChanges: unsaved } = messages;
  const label = { saved, saving, failed, unsaved, blank: '' }[state];
  const labels = [resting === 'saved' ? saved : unsaved, saving, failed].join('\n');
  return html`<span class="state ${state}" part="save-state" title=${label} data-labels=${labels}
    ><span>${label}</span></span
  >`;
}
