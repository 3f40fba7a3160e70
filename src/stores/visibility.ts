/** Calls back when the person returns to the page, which may have missed things meanwhile. */
export function onReturn(listener: () => void, signal: AbortSignal): void {
  document.addEventListener('visibilitychange', () => document.hidden || listener(), { signal });
}

/** Calls back when the page may be about to go. A phone often sends no `pagehide`. */
export function onLeave(listener: () => void, signal: AbortSignal): void {
  document.addEventListener('visibilitychange', () => document.hidden && listener(), { signal });
  addEventListener('pagehide', listener, { signal });
}
