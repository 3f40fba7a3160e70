/** Keeps changed drafts in `sessionStorage`, so that one survives a reload of its tab or a change of store. */

import { isObject } from '../../format/json.js';
import type { EntryJson } from '../../stores/waiting/entry-json.js';
import type { HeldWidgets } from './draft.js';
import { DRAFT_PREFIX, draftKeys } from './keys.js';

export interface KeptDraft {
  /** The writer of the draft's log. A layout's `writes` say which of the entries it has. */
  writer: string;
  address: string;
  /** The owner of the layout that the changes were made to, if it had one. */
  owner?: string;
  /** The owners who have said that the draft is not theirs. */
  declinedBy?: string[];
  entries: EntryJson[];
  heldWidgets: HeldWidgets;
  time: number;
}

/** The drafts that did not fit in a full or blocked storage. They last as long as the page. */
const inMemory = new Map<string, KeptDraft>();

export function keepDraft(draft: KeptDraft): void {
  forgetDraft(draft.writer);
  try {
    sessionStorage.setItem(DRAFT_PREFIX + draft.writer, JSON.stringify(draft));
  } catch {
    inMemory.set(draft.writer, draft);
    addEventListener('beforeunload', askBeforeLeaving);
  }
}

export function forgetDraft(writer: string): void {
  inMemory.delete(writer);
  if (!inMemory.size) removeEventListener('beforeunload', askBeforeLeaving);
  if (draftKeys().includes(DRAFT_PREFIX + writer)) sessionStorage.removeItem(DRAFT_PREFIX + writer);
}

/** The drafts for an address, the latest first. */
export function keptDrafts(address: string): KeptDraft[] {
  return [...draftKeys().flatMap(read), ...inMemory.values()]
    .filter((draft) => draft.address === address)
    .sort((a, b) => b.time - a.time);
}

const askBeforeLeaving = (event: Event): void => event.preventDefault();

function read(key: string): KeptDraft[] {
  try {
    const draft: unknown = JSON.parse(sessionStorage.getItem(key) ?? '');
    const isDraft =
      isObject(draft) &&
      Array.isArray(draft.entries) &&
      (draft.heldWidgets === true || Array.isArray(draft.heldWidgets));
    return isDraft ? [draft as unknown as KeptDraft] : [];
  } catch {
    return [];
  }
}
