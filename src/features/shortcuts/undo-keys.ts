import { isViewOnly, type DraftProperties } from '../persistence/storage-properties.js';

export interface Undoable extends DraftProperties {
  undo(): boolean;
  redo(): boolean;
}

/** Ctrl+Z or Cmd+Z undoes, and with Shift it redoes, as does Ctrl+Y. A text field keeps its own undo. */
export function undoKeyDown(event: KeyboardEvent, dashboard: Undoable): void {
  // On a keyboard layout with no Latin letters, use the key's position.
  const key = /^[\x20-\x7e]$/.test(event.key) ? `Key${event.key.toUpperCase()}` : event.code;
  const isRedo = key === 'KeyY' && event.ctrlKey;
  const isShortcut = (isRedo || (key === 'KeyZ' && (event.ctrlKey || event.metaKey))) && !event.altKey;
  if (!isShortcut || event.defaultPrevented || isViewOnly(dashboard)) return;
  if ((event.composedPath()[0] as Element).matches('input, textarea, dialog *, form *')) return;
  event.preventDefault();
  if (isRedo || event.shiftKey) dashboard.redo();
  else dashboard.undo();
}
