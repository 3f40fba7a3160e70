import type { Settings } from '../format/layout.js';

/** The properties that any new item can be given. An unknown key throws. */
export interface ItemInit {
  /** Its id in layouts. By default it is `id`, else a random one. */
  itemId?: string;
  noMove?: boolean;
  noRemove?: boolean;
  selected?: boolean;
  /** Hides it. It keeps its place. */
  hidden?: boolean;
  /** The element's `id`. */
  id?: string;
  /** The element's `class`. */
  className?: string;
}

/** For `addPage`. */
export interface PageInit extends ItemInit {
  label?: string | null;
}

/** For `addRow`. */
export interface RowInit extends ItemInit {
  /** A count, or a list of widths. One column by default. */
  columns?: number | (string | number)[];
  heading?: string | null;
  collapsed?: boolean;
  stretch?: boolean;
  noCollapse?: boolean;
}

/** For `addColumn`. */
export interface ColumnInit extends ItemInit {
  width?: string | number;
  /** The number of tracks, or true for 12. */
  grid?: number | boolean | '' | null;
  free?: boolean;
  justify?: boolean;
  noDrop?: boolean;
}

/**
 * For `addWidget`, `startDrag` and `resolveWidget`. Of an added widget, a layout saves only its id, `type`,
 * `heading`, `color`, `height`, `narrowHeight`, `colstart`, `colspan`, `rowspan`, `collapsed` and `settings`.
 */
export interface WidgetInit extends ItemInit {
  /** A node, or plain text. */
  content?: Node | string;
  /** The text in its header. */
  heading?: string | null;
  color?: string | null;
  colors?: string;
  controls?: string | null;
  height?: number | null;
  /** In px. It replaces `height` on a narrow screen. */
  narrowHeight?: number | null;
  colstart?: number | false | null;
  colspan?: number | false | null;
  rowspan?: number | false | null;
  minWidth?: number | false | null;
  minHeight?: number | false | null;
  maxColspan?: number | false | null;
  maxHeight?: number | false | null;
  aspectRatio?: number | string | false | null;
  hideBelow?: number | false | null;
  collapsed?: boolean;
  maximized?: boolean;
  settings?: Settings;
  type?: string;
  src?: string;
  refresh?: number;
  noCollapse?: boolean;
  noEdit?: boolean;
  noHeader?: boolean;
  noResize?: boolean;
}
