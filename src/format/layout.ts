/** The layout format, version 1. Unknown keys are kept and written back. */

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export type Settings = Record<string, Json>;

/** What a user can change on a widget. `null` overrides the markup's default with no value. */
export interface WidgetValues {
  /** The text in the item's header. */
  heading?: string | null;
  color?: string | null;
  /** In px. */
  height?: number | null;
  /** In px. It replaces `height` while the widget's line is broken, or the columns are stacked. */
  narrowHeight?: number | null;
  /** In a free grid: the first track, from 1. */
  colstart?: number | null;
  /** In a grid: the number of tracks. */
  colspan?: number | null;
  /** In a grid: the number of lines. */
  rowspan?: number | null;
  collapsed?: boolean;
  settings?: Settings;
}

export interface WidgetEntry extends WidgetValues {
  id: string;
  type?: string;
}

/** A closed or absent widget, and the place that it returns to. */
export interface ShelvedEntry extends WidgetEntry {
  column?: string;
  index?: number;
}

export interface ColumnEntry {
  id: string;
  width?: string;
  /** The number of tracks, or null for a stack. */
  grid?: number | null;
  /** Whether the grid is a free grid. */
  free?: boolean | null;
  widgets: WidgetEntry[];
}

export interface RowEntry {
  id: string;
  heading?: string | null;
  collapsed?: boolean;
  columns: ColumnEntry[];
}

export interface PageEntry {
  id: string;
  label?: string | null;
  rows: RowEntry[];
}

/** A dashboard's arrangement. It has either `rows` or `pages`. */
export interface Layout {
  version: 1;
  rows?: RowEntry[];
  pages?: PageEntry[];
  activePage?: string;
  /** Widgets that a user closed, oldest first. */
  closed?: ShelvedEntry[];
  /** Saved widgets that the host page does not have at present, oldest first. */
  absent?: ShelvedEntry[];
  /** Ids of the markup's items that were deleted permanently. */
  removed?: string[];
  /** In a stored layout: a record of the defaults that it was made from. Keep it unchanged. */
  madeFrom?: unknown;
  /** In a stored layout: whose it is, and which changes it has. Keep it unchanged. */
  sync?: unknown;
}

/** Every value that an item can hold, whatever its kind. */
export interface Values extends WidgetValues {
  type?: string;
  label?: string | null;
  width?: string;
  grid?: number | null;
  free?: boolean | null;
  activePage?: string;
  madeFrom?: unknown;
}

/** Mentions no item, so merging it gives the markup's own arrangement. */
export const emptyLayout = (): Layout => ({ version: 1, rows: [] });

/** A reset that leaves no user data is stored as this. */
export const isEmptyLayout = (layout: Layout): boolean =>
  Object.keys(layout).length === 2 && layout.rows?.length === 0;
