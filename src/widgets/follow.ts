/** Keeps a widget's content up to date with changes that do not cause an update. */

import type { RenderContext, WiDashboard } from '../core.js';

/** Calls `apply` with the result of `read`: now, and whenever a change of the dashboard's `attribute` alters it. */
export function followDashboard(
  { widget, signal }: RenderContext,
  attribute: string,
  read: (dashboard: WiDashboard | null) => boolean,
  apply: (value: boolean) => void,
): void {
  const dashboard = widget.closest('wi-dashboard');
  let value = read(dashboard);
  apply(value);
  if (!dashboard) return;
  // An observer also reports an attribute that is set to the value it had.
  const observer = new MutationObserver(() => {
    if (read(dashboard) !== value) apply((value = !value));
  });
  observer.observe(dashboard, { attributeFilter: [attribute] });
  signal.addEventListener('abort', () => observer.disconnect());
}

export const followReadonly = (context: RenderContext, apply: (readonly: boolean) => void): void =>
  followDashboard(context, 'readonly', (dashboard) => !!dashboard?.readonly, apply);

/** Calls `apply` when the widget's heading has changed. With `layoutchange`, each key would call it in every widget. */
export function followHeading({ widget, signal }: RenderContext, apply: () => void): void {
  let { heading } = widget;
  const controller = {
    hostUpdated(): void {
      if (widget.heading === heading) return;
      heading = widget.heading;
      apply();
    },
  };
  widget.addController(controller);
  signal.addEventListener('abort', () => widget.removeController(controller));
}
