import { isFree } from '../../containers/column-layout.js';
import { haveScriptsRun, whenScriptsHaveRun } from '../../platform/parser.js';
import { draftKeys } from '../drafts/keys.js';
import { lazyFreeGrid } from '../free-grid/lazy.js';
import type { Services } from '../services.js';
import { chooseBase, chooseStore, usesDrafts, type DraftProperties } from './storage-properties.js';

type Host = Services<'dashboard' | 'engine'> & {
  readonly dashboard: DraftProperties & { readonly cloak: boolean };
};

/** The dashboards that the page's stylesheet may have painted before this script ran. */
const painted = new WeakSet<Element>(globalThis.document?.querySelectorAll('wi-dashboard'));

/** What may still move the widgets once the store and the base layout have been read. They stay hidden meanwhile. */
export function* lastSteps(
  { dashboard, engine }: Host,
  resumeDraft: () => unknown,
): Generator<() => unknown> {
  // A script of the page may yet set the store.
  if (dashboard.cloak && !chooseStore(dashboard) && !chooseBase(dashboard) && !haveScriptsRun())
    yield whenScriptsHaveRun;

  if (usesDrafts(dashboard) && draftKeys().length) yield resumeDraft;

  // Free grids are only estimated until their code has loaded. Hiding an estimate that shows already would flicker.
  const isUnseen = dashboard.cloak || !painted.has(dashboard);
  if (isUnseen && !lazyFreeGrid.module && engine.tree.items.some(isFree))
    yield () => lazyFreeGrid.load().catch(() => {});
}
