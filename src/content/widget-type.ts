import type { Settings } from '../layout/format.js';
import type { Messages } from '../locales/en.js';

/** Text for people. A function gets the dashboard's messages, and so can follow its language. */
export type Wording = string | ((messages: Messages) => string);

interface FieldBase<Value> {
  label: Wording;
  /** Shown below the field. */
  hint?: Wording;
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

export type Choice = string | number | { value: string | number; label: Wording };

export interface RenderContext<Widget = HTMLElement> {
  /** The widget's settings. Those that the type declares are of their kind, or else their default. */
  settings: Settings;
  /** Stores some of the settings without rendering again. A run of saves is one undo step. */
  save(settings: Settings): boolean;
  /** Aborts before a new render, and when the widget is removed. */
  signal: AbortSignal;
  widget: Widget;
  /** The dashboard's strings, in its language. */
  messages: Messages;
}

/** A character such as an emoji, the address of an image, or a function that makes a node. */
export type Picture = string | (() => Node);

export interface WidgetDefinition<Widget = HTMLElement> {
  /** The name that a widget's `type` and a saved layout know it by. */
  type: string;
  /** Its name in the gallery, and the heading of a widget that has no other. */
  label?: Wording;
  description?: Wording;
  category?: Wording;
  /** Whether a dashboard may have only one. */
  unique?: boolean;
  icon?: Picture;
  preview?: Picture;
  /** In seconds, for the widgets that have no `refresh` of their own. */
  refresh?: number;
  settings?: Record<string, SettingField>;
  /** Fills `body`, an element in the light DOM. Each call gets a new one, shown once the call has finished. */
  render(body: HTMLElement, context: RenderContext<Widget>): unknown;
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

export const inWords = (wording: Wording | undefined, messages: Messages): string =>
  typeof wording === 'function' ? wording(messages) : (wording ?? '');

export function infoOf(definition: WidgetDefinition, messages: Messages): WidgetTypeInfo {
  const { type, unique = false, icon, preview } = definition;
  const [label, description, category] = [definition.label, definition.description, definition.category].map(
    (wording) => inWords(wording, messages),
  );
  return { type, label: label || type, description, category, unique, icon, preview };
}
