/**
 * A blocking script for the `<head>`, which loads the CDN entry from its own folder. If a dashboard may have a layout
 * other than its markup, this cloaks it before it is painted, and loads the entry at once. Otherwise the markup is
 * painted first, and the entry does not compete with it for the network.
 */

import { draftKeys } from './features/drafts/keys.js';
import { waitingKeys } from './stores/waiting/keys.js';

const { src } = document.currentScript as HTMLScriptElement;
// The query may be a version, which must reach the entry too.
const entry = new URL(`widget-interface.js${new URL(src).search}`, src).href;

function mayDifferFromMarkup(dashboard: Element): boolean {
  const [key, url, initial, baseLayout, baseUrl] = [
    'storage-key',
    'storage-url',
    'initial-layout',
    'base-layout',
    'base-url',
  ].map((name) => dashboard.getAttribute(name));
  if (baseLayout || baseUrl || ((key || url) && waitingKeys().length)) return true;
  if (dashboard.hasAttribute('manual-save') && draftKeys().length) return true;
  if (initial !== null) return initial.trim() !== 'null';
  try {
    return !!(url || (key && localStorage.getItem(key)));
  } catch {
    // Storage is blocked, so the entry will find no layout either.
    return false;
  }
}

function load(): void {
  void import(entry).finally(() => observer.disconnect());
}

function loadAfterPaint(): void {
  if (document.hidden) load();
  // A frame's callbacks run before its paint, and a task that they queue runs after it.
  else requestAnimationFrame(() => setTimeout(load));
}

/** A dashboard with a `cloak` of its own may get its store from the page's scripts, so the entry waits for those. */
function checkDashboards(): void {
  for (const dashboard of document.querySelectorAll('wi-dashboard:not([cloak])')) {
    if (dashboard.toggleAttribute('cloak', mayDifferFromMarkup(dashboard))) load();
    else loadAfterPaint();
  }
}

// The parser lets an observer run before anything that it has added is painted.
const observer = new MutationObserver(checkDashboards);
observer.observe(document, { childList: true, subtree: true });
checkDashboards();
if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', loadAfterPaint);
else loadAfterPaint();
