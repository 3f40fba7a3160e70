import { sameJson } from '../../format/json.js';
import type { Peer } from './peer.js';

/**
 * Calls back once, with true when a dashboard has saved a widget that it has just got, or with false if it loses the
 * widget before that. A save that fails is tried again by the store, so the wait goes on.
 */
export function watchSave(
  { dashboard, engine }: Peer,
  id: string,
  signal: AbortSignal,
  done: (isSaved: boolean) => void,
): void {
  const contentNow = (): unknown => {
    const { tree } = engine;
    const widget = tree.get(id);
    return widget?.view && !tree.isGone(widget.parent) ? [widget.type, widget.values.settings] : undefined;
  };
  let content = contentNow();
  let isReplaced = false;

  // A store reports `saving` in a microtask, and a listener must not make a change in the middle of another.
  const checkSoon = (): void =>
    queueMicrotask(() => {
      if (signal.aborted) return;
      if (isReplaced || !contentNow()) done(false);
      else if (dashboard.saveState === 'saved' && dashboard.draftState !== 'changed') done(true);
    });

  const stopListening = engine.changed.listen(({ source }) => {
    // The stored layout may turn out to have another widget with this id, which then takes its place.
    isReplaced ||= source === 'store' && !sameJson(content, contentNow());
    content = contentNow();
    checkSoon();
  });
  signal.addEventListener('abort', stopListening);
  for (const type of ['savestatechange', 'draftchange'])
    dashboard.addEventListener(type, checkSoon, { signal });
  checkSoon();
}
