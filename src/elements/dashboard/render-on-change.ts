import type { Services } from '../../features/services.js';
import { editsOnlySettings } from '../../model/step.js';

/**
 * Renders the dashboard when its tree changes. Its tabs, handles and controls render with it, at a cost that grows
 * with the dashboard. Of an edit of settings, such as each key in a note, they show only whether it can be undone.
 */
export function renderOnChange({ dashboard, engine }: Services<'dashboard' | 'engine'>): void {
  /** Whether there is something to undo and to redo, if the last change was an edit of settings. */
  let shownHistory: string | undefined;
  const render = (history?: string): void => {
    if (!history || history !== shownHistory) dashboard.requestUpdate();
    shownHistory = history;
  };
  engine.synced.listen(() => render());
  engine.pageSwitched.listen(() => render());
  engine.changed.listen(({ transaction, source }) => {
    // An undo and a batch update the history only after this.
    const isPlain = source === 'api' && !engine.isInBatch && editsOnlySettings(transaction.steps);
    render(isPlain ? [engine.canUndoOrRedo('undo'), engine.canUndoOrRedo('redo')].join() : undefined);
  });
}
