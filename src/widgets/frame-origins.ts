/** Reads a dashboard's `frame-origins`. It is no part of a layout, so only the host page's author can set it. */

import type { WiDashboard } from '../core.js';

const warned = new WeakMap<WiDashboard, Set<string>>();

/** Whether the page at `address` may keep its own origin in a frame. */
export function keepsOrigin(address: string, dashboard: WiDashboard | null): boolean {
  if (!dashboard) return false;
  // An array from a script converts to a list with commas.
  const entries = String(dashboard.frameOrigins ?? '').match(/[^\s,]+/g) ?? [];
  const origins = entries.map((entry) => originOf(entry, dashboard));
  return origins.includes(new URL(address).origin);
}

function originOf(entry: string, dashboard: WiDashboard): string | undefined {
  // A path or a wildcard would suggest a rule that a sandbox cannot enforce.
  const isOrigin = /^https?:\/\/[^/\\?#@*]+\/?$/i.test(entry) && URL.canParse(entry);
  const origin = isOrigin ? new URL(entry).origin : undefined;
  if (origin && origin !== location.origin) return origin;

  const entries = warned.get(dashboard) ?? new Set();
  const problem = origin ? 'is this page’s own origin' : 'is not an origin such as https://example.com';
  if (!entries.has(entry))
    console.warn(`widget-interface: "${entry}" in frame-origins ${problem}, so it is ignored.`, dashboard);
  warned.set(dashboard, entries.add(entry));
  return undefined;
}
