import type { Json, Settings } from '../../format/layout.js';
import { SIZES, type SizeKey } from '../../format/sizes.js';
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
  | (FieldBase<string | number> & { kind: 'choice'; options: readonly Choice[] });

export type Choice = string | number | { value: string | number; label: LocalizedText };

/** A type's fields, by the key of the setting. */
export type SettingFields = Record<string, SettingField>;

type ValueOfChoice<Option> = Option extends { value: infer Value } ? Value : Option;

type ValueOfField<Field> = Field extends { kind: 'choice'; options: readonly (infer Option)[] }
  ? ValueOfChoice<Option>
  : Field extends { kind: 'number' }
    ? number | (Field extends { default: number } ? never : null)
    : Field extends { kind: 'boolean' }
      ? boolean
      : string;

/** The settings that some fields declare. A choice is the union of its options. */
export type SettingsOf<Fields> = { -readonly [Key in keyof Fields]: ValueOfField<Fields[Key]> };

/** The values that all of a dashboard's widgets share. */
export type Params = Readonly<Record<string, Json | undefined>>;

/** A slot of a widget that its content can fill. */
export type SlotName = 'icon' | 'heading' | 'actions' | 'menu' | 'footer';

export interface RenderContext<Widget = HTMLElement, Values = Settings> {
  /** The widget's settings. One that the type declares has a valid value, or else its default. */
  settings: Values;
  /** The dashboard's `params`. */
  readonly params: Params;
  /**
   * Stores some of the settings, and returns false if that is refused. User data is merged with what has changed since
   * the content was last rendered or updated. Only if that gives another result is the content brought up to date.
   */
  save(settings: Partial<Values>): boolean;
  /** The element that shows in one of the widget's slots while it has content. It is the same one for the same body. */
  slot(name: SlotName): HTMLElement;
  /** Replaces the content with an error, and aborts `signal`. The retry button calls `render` again. */
  fail(error: unknown): void;
  /** Aborts when the widget is closed or removed. For a type with no `update`, it also aborts before a new render. */
  signal: AbortSignal;
  widget: Widget;
  /** The dashboard's strings, in its language. */
  messages: Messages;
}

export interface SettingsContext<Widget = HTMLElement, Values = Settings> {
  /** The widget's settings when the panel opened. */
  settings: Values;
  /** Previews some of the settings. Save stores them, and Cancel discards them. */
  change(settings: Partial<Values>): void;
  /** Replaces the form with an error, and aborts `signal`. */
  fail(error: unknown): void;
  /** Aborts when the panel closes. */
  signal: AbortSignal;
  widget: Widget;
  /** The dashboard's strings, in its language. */
  messages: Messages;
}

/** A character such as an emoji, the address of an image, or a function that makes a node. */
export type Picture = string | (() => Node);

export interface WidgetDefinition<Widget = HTMLElement, Values = Settings, Fields = SettingFields> {
  /** Its name in a widget's `type` and in saved layouts. */
  type: string;
  /** Its name in the gallery, and the heading of a widget that has no other. */
  label?: LocalizedText;
  description?: LocalizedText;
  category?: LocalizedText;
  /** Whether a dashboard may have only one. */
  unique?: boolean;
  /** If false, it cannot be added, and its widgets are hidden and keep their place. This is not access control. */
  available?: boolean;
  icon?: Picture;
  preview?: Picture;
  /** In seconds, for the widgets that have no `refresh` of their own. */
  refresh?: number;
  /** For the widgets that have no `colspan` of their own. */
  colspan?: number;
  /** In px, for the widgets that have no `height` of their own. */
  height?: number;
  /** In px, for the widgets that have no `min-width` of their own. */
  minWidth?: number;
  /** In px, for the widgets that have no `min-height` of their own. */
  minHeight?: number;
  /** For the widgets that have no `max-colspan` of their own. */
  maxColspan?: number;
  /** In px, for the widgets that have no `max-height` of their own. */
  maxHeight?: number;
  /** Such as `'16/9'`, for the widgets that have no `aspect-ratio` of their own. */
  aspectRatio?: number | string;
  /** In px, for the widgets that have no `hide-below` of their own. */
  hideBelow?: number;
  settings?: Fields;
  /** The settings in which a user writes. By default, the `longtext` fields and the keys that `settings` lacks. */
  userData?: readonly string[];
  /** Fills `body`, an element in the light DOM. Each call gets a new one, shown once the call has finished. */
  render(body: HTMLElement, context: RenderContext<Widget, Values>): unknown;
  /** Brings the same `body` up to date, in place of a new `render`: for new settings, parameters or messages, and a refresh. */
  update?(body: HTMLElement, context: RenderContext<Widget, Values>): unknown;
  /** Fills `container`, an element in the light DOM, with a form that the edit panel shows in place of the fields. */
  renderSettings?(container: HTMLElement, context: SettingsContext<Widget, Values>): unknown;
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

/** A size that cannot be read counts as not set. */
export const sizeOf = (definition: WidgetDefinition | undefined, key: SizeKey): number | undefined =>
  SIZES[key].parse(definition?.[key]) ?? undefined;
