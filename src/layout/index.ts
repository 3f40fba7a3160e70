/** The entry `widget-interface/layout`: the layout format with no DOM, so servers can import it too. */

export { fromGrid, type FromGridOptions, type GridItem } from '../format/from-grid.js';
export type {
  ColumnEntry,
  Json,
  Layout,
  PageEntry,
  RowEntry,
  Settings,
  ShelvedEntry,
  WidgetEntry,
} from '../format/layout.js';
export { LayoutError } from '../format/layout-error.js';
export { parseLayout } from '../format/parse.js';
export { resolveLayout } from './resolve-layout.js';
