/** Types that mention several elements. They look each one up by its tag, since the elements import this file. */

import type { Source } from '../../engine/outcome.js';
import type * as generic from '../../features/widget-types/definition.js';
import type { Settings } from '../../format/layout.js';
import type { EventDetails } from '../../markup/events.js';

type Tags = HTMLElementTagNameMap;

export type WiItem = Tags['wi-page' | 'wi-row' | 'wi-column' | 'wi-widget'];

export type WiContainer = Tags['wi-dashboard' | 'wi-page' | 'wi-row' | 'wi-column'];

type Details = EventDetails<WiItem, WiContainer, Tags['wi-widget'], Tags['wi-page'], Tags['wi-row']>;

/** The events of a dashboard and its items, by name. */
export type WiEventMap = {
  [Name in keyof Details]: CustomEvent<Details[Name] & { dashboard: Tags['wi-dashboard']; source: Source }>;
};

/** A type of widget. `Values` is the type of its settings, and `Fields` that of the fields which declare them. */
export type WidgetDefinition<Values = Settings, Fields = generic.SettingFields> = generic.WidgetDefinition<
  Tags['wi-widget'],
  Values,
  Fields
>;

/** What a type's `render` and `update` get. */
export type RenderContext<Values = Settings> = generic.RenderContext<Tags['wi-widget'], Values>;

/** What a type's `renderSettings` gets. */
export type SettingsContext<Values = Settings> = generic.SettingsContext<Tags['wi-widget'], Values>;
