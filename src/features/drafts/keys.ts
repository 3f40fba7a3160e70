/** What the keys of kept drafts start with in `sessionStorage`. */
export const DRAFT_PREFIX = 'widget-interface draft ';

/** The keys of all of this tab's kept drafts, or none if storage is blocked. */
export function draftKeys(): string[] {
  try {
    return Object.keys(sessionStorage).filter((key) => key.startsWith(DRAFT_PREFIX));
  } catch {
    return [];
  }
}
