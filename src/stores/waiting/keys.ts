/** What the keys of waiting changes start with in `localStorage`, in this release and in earlier ones. */
const WAITING_KEY = /^widget-interface (unsaved|unsent) /;

/** The keys of all waiting changes, or none if storage is blocked. */
export function waitingKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => WAITING_KEY.test(key));
  } catch {
    return [];
  }
}
