/** Keeps a widget's content in step with what changes around it without a new render. */

import type { RenderContext } from '../core.js';

/** Calls `apply` now, and whenever the dashboard's `readonly` changes. */
export function followReadonly({ widget, signal }: RenderContext, apply: (readonly: boolean) => void): void {
  const dashboard = widget.closest('wi-dashboard');
  const update = (): void => apply(!!dashboard?.readonly);
  update();
  if (!dashboard) return;
  const observer = new MutationObserver(update);
  observer.observe(dashboard, { attributeFilter: ['readonly'] });
  signal.addEventListener('abort', () => observer.disconnect());
}

/** Calls `apply` with the widget's heading, else with `fallback`: now, and after the layout has changed. */
export function followName(
  { widget, signal }: RenderContext,
  fallback: string,
  apply: (name: string) => void,
): void {
  const update = (): void => apply(widget.heading || fallback);
  update();
  widget.closest('wi-dashboard')?.addEventListener('layoutchange', update, { signal });
}
