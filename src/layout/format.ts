/** The layout format, version 1. Keys that it does not name are kept and written back. */

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export type Settings = Record<string, Json>;

/** What a person can change on a widget. `null` overrides the page's default with none. */
export interface WidgetValues {
  heading?: string | null;
  color?: string | null;
  /** In px. */
  height?: number | null;
  collapsed?: boolean;
  settings?: Settings;
}

export interface WidgetEntry extends WidgetValues {
  id: string;
  type?: string;
}

/** A widget that is not on show, and the place that it returns to. */
export interface ShelvedEntry extends WidgetEntry {
  column?: string;
  index?: number;
}

export interface ColumnEntry {
  id: string;
  width?: string;
  widgets: WidgetEntry[];
}

export interface RowEntry {
  id: string;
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
  /** Widgets that a person closed, oldest first. */
  closed?: ShelvedEntry[];
  /** Saved widgets that the page does not have at present, oldest first. */
  absent?: ShelvedEntry[];
  /** Ids of the markup's items that were deleted for good. */
  removed?: string[];
}

export const KINDS = ['page', 'row', 'column', 'widget'] as const;

export type Kind = (typeof KINDS)[number];

export const CHILD_KIND = { page: 'row', row: 'column', column: 'widget' } as const;

/** Every value that an item can hold, whatever its kind. */
export interface Values extends WidgetValues {
  type?: string;
  label?: string | null;
  width?: string;
  activePage?: string;
}

/** Says nothing of any item, and so merges to the markup. */
export const emptyLayout = (): Layout => ({ version: 1, rows: [] });
