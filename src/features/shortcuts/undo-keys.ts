import { isViewOnly, type DraftProperties } from '../persistence/storage-properties.js';

export interface Undoable extends DraftProperties {
  undo(): boolean;
  redo(): boolean;
}

/** Ctrl+Z or Cmd+Z undoes, and with Shift it redoes. A text field keeps its own undo. */
export function undoKeyDown(event: KeyboardEvent, dashboard: Undoable): void {
  // On a keyboard layout with no Latin letters, use the key's position.
  const isZ = /^[\x20-\x7e]$/.test(event.key) ? event.key.toLowerCase() === 'z' : event.code === 'KeyZ';
  const isShortcut = isZ && (event.ctrlKey || event.metaKey) && !event.altKey;
  if (!isShortcut || event.defaultPrevented || isViewOnly(dashboard)) return;
  if ((event.composedPath()[0] as Element).matches('input, textarea, dialog *, form *')) return;
  event.preventDefault();
  if (event.shiftKey) dashboard.redo();
  else dashboard.undo();
}
