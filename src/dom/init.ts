import type { Settings } from '../layout/format.js';

/** The properties that any new item can be given. An unknown key throws. */
export interface ItemInit {
  /** The id that layouts know it by. By default it is `id`, else a fresh one. */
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
}

/** For `addColumn`. */
export interface ColumnInit extends ItemInit {
  width?: string | number;
  noDrop?: boolean;
}

/**
 * For `addWidget`, `startDrag` and `resolveWidget`. Of an added widget, a layout saves only its id, `type`,
 * `heading`, `color`, `height`, `collapsed` and `settings`.
 */
export interface WidgetInit extends ItemInit {
  /** A node, or plain text. */
  content?: Node | string;
  heading?: string | null;
  color?: string | null;
  colors?: string;
  height?: number | null;
  collapsed?: boolean;
  maximized?: boolean;
  settings?: Settings;
  type?: string;
  src?: string;
  refresh?: number;
  noCollapse?: boolean;
  noEdit?: boolean;
  noHeader?: boolean;
}

const NATIVE = ['itemId', 'hidden', 'id', 'className'];

/** Only declared properties are set: an init made from a saved entry must not reach `innerHTML`. */
export function isProperty(tag: string, key: string): boolean {
  const { elementProperties } = customElements.get(tag) as unknown as {
    elementProperties: Map<string, unknown>;
  };
  return NATIVE.includes(key) || elementProperties.has(key);
}

export function assignProperties(element: HTMLElement, { content, ...properties }: WidgetInit): void {
  for (const [key, value] of Object.entries(properties)) {
    if (value !== undefined && isProperty(element.localName, key)) Reflect.set(element, key, value);
  }
  if (properties.type) element.setAttribute('type', properties.type);
  if (content != null) element.append(content);
}
