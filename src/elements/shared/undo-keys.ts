import type { WiDashboard } from '../dashboard/dashboard.js';

/** Ctrl or Cmd with Z undoes, and with Shift too redoes. A text field keeps its own undo. */
export function undoKeyDown(event: KeyboardEvent, dashboard: WiDashboard): void {
  // On a keyboard with no Latin letters, the key's position stands in for its name.
  const isZ = /^[\x20-\x7e]$/.test(event.key) ? event.key.toLowerCase() === 'z' : event.code === 'KeyZ';
  if (
    !isZ ||
    !(event.ctrlKey || event.metaKey) ||
    event.altKey ||
    event.defaultPrevented ||
    dashboard.readonly
  )
    return;
  if ((event.composedPath()[0] as Element).matches('input, textarea, dialog *, form *')) return;
  event.preventDefault();
  if (event.shiftKey) dashboard.redo();
  else dashboard.undo();
}
