/** The layout format, with no DOM: for servers too. */

export type {
  ColumnEntry,
  Json,
  Layout,
  PageEntry,
  RowEntry,
  Settings,
  ShelvedEntry,
  WidgetEntry,
} from './format.js';
export { LayoutError } from './layout-error.js';
export { parseLayout } from './parse.js';
