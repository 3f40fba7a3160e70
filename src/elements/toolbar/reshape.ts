/** Row presets and new pages, made of the dashboard's public methods. Call them within a `batch`. */

import { isRightToLeft } from '../../dom/flat-tree.js';
import type { WiDashboard } from '../dashboard/dashboard.js';
import type { WiRow } from '../row/row.js';

/** Thrown so that the batch takes back what it had already done. */
export class Refusal extends Error {}

/** Looks through wrappers, but not into a dashboard that a widget holds. */
function itemsIn<Tag extends 'wi-row' | 'wi-column' | 'wi-widget'>(
  parent: Element,
  tag: Tag,
): HTMLElementTagNameMap[Tag][] {
  const dashboard = parent.closest('wi-dashboard');
  return [...parent.querySelectorAll(tag)].filter((item) => item.closest('wi-dashboard') === dashboard);
}

const isShown = ({ hidden }: HTMLElement): boolean => !hidden;

const rowsOnShow = (dashboard: WiDashboard): WiRow[] =>
  itemsIn(dashboard.activePage ?? dashboard, 'wi-row').filter(isShown);

function insist<Result>(result: Result | null | false): Result {
  if (!result) throw new Refusal();
  return result;
}

/**
 * Gives the selected item's row, else the first on show, columns of these widths from left to right. The widgets
 * of the columns that go join the last one that takes them. Hidden columns are left as they are.
 */
export function applyPreset(dashboard: WiDashboard, leftToRight: string[]): void {
  const rows = rowsOnShow(dashboard);
  const row = rows.find((row) => row.contains(dashboard.selectedItem)) ?? rows.at(0);
  const widths = isRightToLeft(row ?? dashboard) ? leftToRight.toReversed() : leftToRight;
  if (!row) return void insist(dashboard.addRow({ columns: widths }, { in: dashboard }));

  const kept = itemsIn(row, 'wi-column').filter(isShown);
  const surplus = kept.splice(widths.length);
  const widgets = surplus.flatMap((column) => itemsIn(column, 'wi-widget'));
  // Locks that can be seen are heeded first, so that listeners do not hear of changes that are then taken back.
  const mustYield = [row, dashboard.activePage, ...surplus, ...widgets];
  insist(!mustYield.some((item) => item?.noMove) && !surplus.some(({ noRemove }) => noRemove));

  for (const widget of widgets) insist(kept.findLast((column) => dashboard.moveItem(widget, { in: column })));
  for (const column of surplus) insist(dashboard.removeItem(column));
  while (kept.length < widths.length) kept.push(insist(dashboard.addColumn({}, { in: row })));
  const withHidden = itemsIn(row, 'wi-column').map((column) => widths[kept.indexOf(column)] ?? column.width);
  insist(dashboard.setWidths(row, withHidden));
}

/** Adds a page with the columns of the one on show, and shows it. */
export function addPage(dashboard: WiDashboard): void {
  const [widest] = rowsOnShow(dashboard)
    .map((row) => itemsIn(row, 'wi-column').filter(isShown))
    .sort((a, b) => b.length - a.length);
  const page = dashboard.addPage();
  if (!page) return;
  dashboard.addRow({ columns: widest?.length ? widest.map(({ width }) => width) : 1 }, { in: page });
  dashboard.activePage = page;
}
