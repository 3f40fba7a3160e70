import type { Layout } from '../layout/format.js';

/** Somewhere to keep a layout. */
export interface LayoutStore {
  /** Returns a layout, its JSON text, or null if there is none yet; or a promise of one of those. */
  read(): unknown;
  /** Throws `LayoutConflictError` if the layout was changed elsewhere since it was last read or written. */
  write(layout: Layout): void | Promise<void>;
  /** Calls `changed` when the layout may have been changed elsewhere. Returns the function that stops watching. */
  watch?(changed: () => void): () => void;
}

/** The stored layout was changed elsewhere. The dashboard reads it again, replays its changes and writes again. */
export class LayoutConflictError extends Error {
  override readonly name = 'LayoutConflictError';

  constructor(message = 'The layout was changed elsewhere.') {
    super(message);
  }
}

/** By name, since the store may come from another copy of the toolkit. */
export const isConflict = (error: unknown): boolean =>
  (error as Error | null)?.name === 'LayoutConflictError';

/** What our own stores add to the interface. None of it is public. */
export interface BuiltInStore extends LayoutStore {
  /** How long to wait for more changes before a write, in ms. */
  readonly patience?: number;
  /** Whether its failures, such as full or blocked storage, are the kind that waiting does not mend. */
  readonly failsForGood?: boolean;
  /** Layouts that were written without error, but that the last read shows to have been overwritten unseen. */
  takeLostWrites?(): Layout[];
  /** Keeps a layout for the next visit, since the page may close before it can be written. */
  stash?(layout: Layout): void;
  /** What an earlier visit stashed, if it carries on from what was just read. */
  takeStash?(): unknown;
  /** All is saved, so what was stashed must not come back. */
  dropStash?(): void;
}

/** What a failure may say about trying again. */
export interface RetryAdvice {
  /** The least time to wait, in ms; `Infinity` if waiting will not help. */
  retryAfter?: number;
}
