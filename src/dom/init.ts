import type { Settings } from '../layout/format.js';

/** The properties that any new item can be given. */
export interface ItemInit {
  /** A fresh one is made if this is left out. */
  itemId?: string;
  noMove?: boolean;
  noRemove?: boolean;
  selected?: boolean;
  hidden?: boolean;
  id?: string;
  className?: string;
}

export interface PageInit extends ItemInit {
  label?: string | null;
}

export interface RowInit extends ItemInit {
  /** A count, or a list of widths. One column by default. */
  columns?: number | (string | number)[];
}

export interface ColumnInit extends ItemInit {
  width?: string | number;
  noDrop?: boolean;
}

export interface WidgetInit extends ItemInit {
  /** A node, or plain text. It is never saved. */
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
