import type { Settings } from '../../format/layout.js';
import { parsePixels, parseSpan } from '../../format/sizes.js';
import type { Messages } from '../../locales/en.js';

/** Text for the user. A function gets the dashboard's messages, and so can use its language. */
export type LocalizedText = string | ((messages: Messages) => string);

interface FieldBase<Value> {
  label: LocalizedText;
  /** Shown below the field. */
  hint?: LocalizedText;
  default?: Value;
  required?: boolean;
}

/** One of a widget's settings, as the edit panel offers it. */
export type SettingField =
  | (FieldBase<string> & { kind: 'text' | 'longtext'; maxLength?: number })
  | (FieldBase<string> & { kind: 'color' | 'url' })
  | (FieldBase<number> & { kind: 'number'; min?: number; max?: number; step?: number })
  | (FieldBase<boolean> & { kind: 'boolean' })
  | (FieldBase<string | number> & { kind: 'choice'; options: Choice[] });

export type Choice = string | number | { value: string | number; label: LocalizedText };

export interface RenderContext<Widget = HTMLElement> {
  /** The widget's settings. One that the type declares has a valid value, or else its default. */
  settings: Settings;
  /**
   * Stores some of the settings, and returns false if that is refused. User data is merged with what has changed since
   * the content was last rendered or updated. Only if that gives another result is the content brought up to date.
   */
  save(settings: Settings): boolean;
  /** Aborts when the widget is closed or removed. For a type with no `update`, it also aborts before a new render. */
  signal: AbortSignal;
  widget: Widget;
  /** The dashboard's strings, in its language. */
  messages: Messages;
}

/** A character such as an emoji, the address of an image, or a function that makes a node. */
export type Picture = string | (() => Node);

export interface WidgetDefinition<Widget = HTMLElement> {
  /** Its name in a widget's `type` and in saved layouts. */
  type: string;
  /** Its name in the gallery, and the heading of a widget that has no other. */
  label?: LocalizedText;
  description?: LocalizedText;
  category?: LocalizedText;
  /** Whether a dashboard may have only one. */
  unique?: boolean;
  icon?: Picture;
  preview?: Picture;
  /** In seconds, for the widgets that have no `refresh` of their own. */
  refresh?: number;
  /** The `colspan` of a new widget of this type. */
  colspan?: number;
  /** The `height` of a new widget of this type, in px. */
  height?: number;
  /** In px, for the widgets that have no `min-width` of their own. */
  minWidth?: number;
  settings?: Record<string, SettingField>;
  /** The settings in which a user writes. By default, the `longtext` fields and the keys that `settings` lacks. */
  userData?: string[];
  /** Fills `body`, an element in the light DOM. Each call gets a new one, shown once the call has finished. */
  render(body: HTMLElement, context: RenderContext<Widget>): unknown;
  /** Brings the same `body` up to date, in place of a new `render`: for new settings or messages, and for a refresh. */
  update?(body: HTMLElement, context: RenderContext<Widget>): unknown;
}

/** A type as a dashboard lists it, in that dashboard's language. */
export interface WidgetTypeInfo {
  type: string;
  label: string;
  description: string;
  category: string;
  unique: boolean;
  icon?: Picture;
  preview?: Picture;
}

export const localize = (text: LocalizedText | undefined, messages: Messages): string =>
  typeof text === 'function' ? text(messages) : (text ?? '');

export function infoOf(definition: WidgetDefinition, messages: Messages): WidgetTypeInfo {
  const { type, unique = false, icon, preview } = definition;
  const [label, description, category] = [definition.label, definition.description, definition.category].map(
    (text) => localize(text, messages),
  );
  return { type, label: label || type, description, category, unique, icon, preview };
}

export type TypeSize = Pick<WidgetDefinition, 'colspan' | 'height' | 'minWidth'>;

/** A size that cannot be read is left out. */
export const sizeOf = ({ colspan, height, minWidth }: TypeSize = {}): TypeSize => ({
  colspan: parseSpan(colspan) ?? undefined,
  height: parsePixels(height) ?? undefined,
  minWidth: parsePixels(minWidth) ?? undefined,
});
