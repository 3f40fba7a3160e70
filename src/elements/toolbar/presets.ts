/** Row presets and new pages, built on the dashboard's public methods. Call them within a `batch`. */

import { closestItem, itemsIn } from '../../markup/item-elements.js';
import { isRightToLeft } from '../../platform/flat-tree.js';
import type { WiDashboard } from '../dashboard/dashboard.js';
import type { WiRow } from '../row/row.js';

/** Thrown when the dashboard refuses a step, so that the enclosing batch rolls back the earlier steps. */
export class RefusedError extends Error {}

const isVisible = ({ hidden }: HTMLElement): boolean => !hidden;

const visibleRows = (dashboard: WiDashboard): WiRow[] =>
  itemsIn(dashboard.activePage ?? dashboard, 'row').filter(isVisible);

function orThrow<Result>(result: Result | null | false): Result {
  if (!result) throw new RefusedError();
  return result;
}

/**
 * Gives a row columns of these widths, from left to right. The row is that of the selected item, or else the first
 * visible one. Widgets of removed columns move to the last column that accepts them. Hidden columns are unchanged.
 * With `asGrid`, the first column becomes a grid.
 */
export function applyPreset(dashboard: WiDashboard, leftToRight: string[], asGrid = false): void {
  const rows = visibleRows(dashboard);
  const existing = rows.find((row) => row === closestItem(dashboard.selectedItem, 'row')) ?? rows.at(0);
  const widths = isRightToLeft(existing ?? dashboard) ? leftToRight.toReversed() : leftToRight;
  const row = existing ?? orThrow(dashboard.addRow({ columns: widths }, { in: dashboard }));
  if (!existing && !asGrid) return;

  const kept = itemsIn(row, 'column').filter(isVisible);
  const surplus = kept.splice(widths.length);
  const widgets = surplus.flatMap((column) => itemsIn(column, 'widget'));
  // Check the lock attributes first, so that listeners get no events for changes that would be rolled back.
  const affected = [row, dashboard.activePage, ...surplus, ...widgets];
  orThrow(!affected.some((item) => item?.noMove) && !surplus.some(({ noRemove }) => noRemove));

  // A row that is a single grid becomes ordinary columns again. A grid beside other columns stays one.
  const [first] = kept;
  const leavesGrid = !asGrid && kept.length + surplus.length === 1 && !!first.grid;
  if (leavesGrid) orThrow(!first.noMove && dashboard.editItem(first, { grid: null }));

  for (const widget of widgets)
    orThrow(kept.findLast((column) => dashboard.moveItem(widget, { in: column })));
  for (const column of surplus) orThrow(dashboard.removeItem(column));
  while (kept.length < widths.length) kept.push(orThrow(dashboard.addColumn({}, { in: row })));
  const withHidden = itemsIn(row, 'column').map((column) => widths[kept.indexOf(column)] ?? column.width);
  orThrow(dashboard.setWidths(row, withHidden));
  if (asGrid && !kept[0].grid) orThrow(!kept[0].noMove && dashboard.editItem(kept[0], { grid: true }));
}

/** Adds a page with the same columns as the active page's row with the most columns, and activates it. */
export function addPage(dashboard: WiDashboard): void {
  const [widest] = visibleRows(dashboard)
    .map((row) => itemsIn(row, 'column').filter(isVisible))
    .sort((a, b) => b.length - a.length);
  const page = dashboard.addPage();
  if (!page) return;
  const row = dashboard.addRow(
    { columns: widest?.length ? widest.map(({ width }) => width) : 1 },
    { in: page },
  );
  for (const [index, column] of (row ? itemsIn(row, 'column') : []).entries())
    if (widest?.[index]?.grid)
      dashboard.editItem(column, { grid: widest[index].grid, free: widest[index].free || undefined });
  dashboard.activePage = page;
}
