import type { Layout } from '../format/layout.js';

export type SaveState = 'saved' | 'saving' | 'failed';

export type DraftState = 'none' | 'unchanged' | 'changed';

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

/** Compares the name, since the store may come from another copy of the toolkit. */
export const isConflict = (error: unknown): boolean =>
  (error as Error | null)?.name === 'LayoutConflictError';

/** What the host page says that the store holds, in place of the first read. */
export interface InitialRead {
  layout: Layout | null;
  etag?: string | null;
}

/** What the built-in stores add to the interface. None of it is public. */
export interface BuiltInStore extends LayoutStore {
  /** Where the layout is. Unsaved changes wait in the browser under this name. */
  readonly layoutAddress?: string;
  /** Equal for two stores that were made alike, as a framework makes one in each render. A subclass has none. */
  readonly madeWith?: string;
  /** Whether the layout is in this browser. Nobody signs in to it, and a retry cannot fix its failures. */
  readonly isInBrowser?: boolean;
  /** How long to wait for more changes before a write. */
  readonly debounceMs?: number;
  /** As `read`, but it takes this for the answer, and makes no request. */
  assume?(initial: InitialRead): Promise<unknown>;
  /** Says that the document may be closing, so the write that follows at once has time for one request only. */
  hurry?(): void;
  /** A hash of the headers that a request would have now. Another hash may mean another user. */
  hashCredentials?(): Promise<string | undefined>;
  /** Takes over from a store that was made alike. Returns whether its headers would show another user. */
  continueFrom?(previous: this): boolean;
}

/** What a store's error may say about its cause. */
export interface StoreFailure {
  /** The least time to wait before a retry, in ms; `Infinity` if waiting will not help. */
  retryAfter?: number;
  /** The HTTP status. */
  status?: number;
  /** Whether nobody is signed in, so that whoever signs in next may be another user. */
  isSignedOut?: boolean;
}

/** Anything can be thrown, `null` included. */
export const causeOf = (error: unknown): StoreFailure => Object(error) as StoreFailure;

/** Marks an error that waiting will not fix. */
export const permanent = (error: Error): Error & StoreFailure =>
  Object.assign(error, { retryAfter: Infinity });
