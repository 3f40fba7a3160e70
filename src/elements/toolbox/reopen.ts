import type { WiDashboard } from '../dashboard/dashboard.js';
import type { WiWidget } from '../widget/widget.js';

/** The closed widgets whose column has been removed, oldest first. */
export function withoutColumn(dashboard: WiDashboard): WiWidget[] {
  const { pages, rows = pages?.flatMap((page) => page.rows), closed } = dashboard.toJSON();
  const columns = new Set(rows?.flatMap((row) => row.columns.map(({ id }) => id)));
  const ids = new Set(closed?.filter(({ column }) => !column || !columns.has(column)).map(({ id }) => id));
  return dashboard.closedWidgets.filter(({ itemId }) => ids.has(itemId));
}

/** Reopens a widget on the page that the user sees. If that page refuses it, the dashboard finds it another place. */
export function reopenOnActivePage(dashboard: WiDashboard, widget: WiWidget): boolean {
  const page = dashboard.activePage;
  return (!!page && dashboard.restoreItem(widget, { in: page })) || dashboard.restoreItem(widget);
}
