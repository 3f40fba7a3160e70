import type { Messages } from '../../locales/en.js';
import type { Failure, StoreSync } from '../../stores/store-sync.js';
import { causeOf } from '../../stores/store.js';
import type { StoredLayout } from '../../stores/stored-layout.js';
import type { Draft } from './draft.js';

/** It is called at once, and not through a promise, so that no retry can come between a failure and its handling. */
type Done = (failure?: Failure) => void;

/** Moves a draft's changes into its layout's log, and writes them. After a failure they are the draft's alone again. */
export function writeDraft(draft: Draft, done: Done): void {
  const { sync, layout } = draft;
  if (!sync || !layout) {
    draft.submit().finish(true);
    return done();
  }

  const write = (): void => {
    const { log } = layout;
    const { writer } = draft.log;
    const position = log.positions[writer];
    const { entries, finish } = draft.submit();
    log.include(entries);
    const isSaved = (): boolean => !log.unsaved.some((entry) => entries.includes(entry));
    syncUntil(sync, layout, isSaved, (failure) => {
      if (failure) {
        log.drop(entries);
        if (position) log.positions[writer] = position;
        else delete log.positions[writer];
      }
      finish(!failure);
      done(failure);
    });
  };
  if (!layout.canWrite) return write();
  // The draft builds on the unsaved changes, and a conflict could put those after it in the log.
  const isWritten = (): boolean => !layout.canWrite;
  syncUntil(sync, layout, isWritten, (failure) => (failure ? done(failure) : write()));
}

function syncUntil(sync: StoreSync, layout: StoredLayout, isDone: () => boolean, done: Done): void {
  const stop = sync.attempted.listen((failure) => {
    const isOver = failure || isDone() || !layout.canWrite || layout !== sync.ownership.layout;
    if (!isOver) return;
    stop();
    done(isDone() ? undefined : (failure ?? { error: undefined }));
  });
  sync.syncNow();
}

/** Tells the user why their draft was not saved. */
export function explainFailure(messages: Messages, { layout }: Draft, { error }: Failure): string {
  const { status, isSignedOut = status === 401 } = causeOf(error);
  if (!error && layout?.isUnreadable) return messages.savedLayoutUnreadable;
  if (status === 403) return messages.draftNotSaved(messages.saveForbidden);
  if (isSignedOut) return messages.draftNotSaved(messages.signedOut);
  if (status === 413 || (error as Error | null)?.name === 'QuotaExceededError')
    return messages.draftNotSaved(messages.layoutTooLarge);
  return messages.draftNotSaved(status ? messages.serverAnswered(status) : messages.storeUnreachable);
}
