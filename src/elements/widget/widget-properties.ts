import { isObject, parseOrKeep } from '../../format/json.js';
import type { Settings } from '../../format/layout.js';
import { advise } from '../../markup/advice/lazy.js';
import { property } from '../../ui/property.js';
import { ResizableElement } from './resizable-element.js';

/** The properties that say what a widget shows. `WiWidget` renders them. */
export abstract class WidgetProperties extends ResizableElement {
  /** Hides the header, except in editing mode. A grip and a menu still show on hover and focus. */
  @property({ type: Boolean, attribute: 'no-header', reflect: true, useDefault: true }) noHeader = false;

  /** Hides the edit button, and turns off renaming by a double click. */
  @property({ type: Boolean, attribute: 'no-edit', reflect: true, useDefault: true }) noEdit = false;

  /** Replaces the dashboard's `controls` for this widget. */
  @property() controls?: string | null;

  /** The edit panel's palette: colours separated by spaces or commas. */
  @property() colors?: string | null;

  /** The address of a fragment of HTML on your page's origin, to show as the content. */
  @property() src?: string | null;

  /** How often to load the content again while it is visible, in seconds. */
  @property({ type: Number }) refresh?: number | null;

  /** The text in the header. By default it is the label of the widget's type. */
  @property()
  get heading(): string {
    const heading = this.binding.value('heading');
    return (heading === undefined && this.type ? this.context?.types.labelOf(this.type) : heading) ?? '';
  }

  set heading(heading: string | null | undefined) {
    this.setDefault('heading', heading);
  }

  /** The header's colour. Its text turns black or white to stay readable. */
  @property()
  get color(): string | null {
    return this.binding.value('color') || null;
  }

  set color(color: string | null | undefined) {
    if (color && !CSS.supports('color', color))
      advise(({ warnAboutValue }) => warnAboutValue(this, 'color', color, 'color'));
    this.setDefault('color', color);
  }

  /** The name of the widget type that fills the body. */
  @property()
  get type(): string | null {
    return this.binding.defaults.type || null;
  }

  set type(type: string | null | undefined) {
    this.setDefault('type', type ?? undefined);
  }

  /** The widget's own data, as any JSON object. Each top-level key is a default or an override by itself. */
  @property()
  get settings(): Settings {
    const { defaults, item, draft } = this.binding;
    const overrides = item?.values.settings;
    return { ...defaults.settings, ...(overrides && structuredClone(overrides)), ...draft?.settings };
  }

  set settings(value: Settings | string | null | undefined) {
    // A framework's template sets the property, even to the text that is written as an attribute.
    const settings = typeof value === 'string' ? parseOrKeep(value || 'null') : value;
    const isValid = isObject(settings);
    if (!isValid && settings) advise(({ warnAboutJson }) => warnAboutJson(this, 'settings'));
    this.setDefault(
      'settings',
      isValid ? (settings as Settings) : undefined,
      this.binding.item && this.settings,
    );
  }
}
