/** Defines the tags that make a layout. */

import type { WidgetDefinition } from './elements/base/public-types.js';
import { WiColumn } from './elements/column/column.js';
import { WiDashboard } from './elements/dashboard/dashboard.js';
import { WiPage } from './elements/page/page.js';
import { WiRow } from './elements/row/row.js';
import { WiWidget } from './elements/widget/widget.js';
import type { SettingFields, SettingsOf } from './features/widget-types/definition.js';
import { registerType } from './features/widget-types/registry.js';
import type { Settings } from './format/layout.js';
import { defineElements } from './platform/define-elements.js';

// Children first, so that a dashboard finds its items ready.
defineElements({
  'wi-widget': WiWidget,
  'wi-column': WiColumn,
  'wi-row': WiRow,
  'wi-page': WiPage,
  'wi-dashboard': WiDashboard,
});

declare global {
  interface HTMLElementTagNameMap {
    'wi-dashboard': WiDashboard;
    'wi-page': WiPage;
    'wi-row': WiRow;
    'wi-column': WiColumn;
    'wi-widget': WiWidget;
  }
}

/** Defines a type of widget for every dashboard in the document. Widgets that were waiting for it then load. */
export const defineWidget: {
  /** The type of `settings` follows from the fields. A key that they do not declare may hold any JSON. */
  <const Fields extends SettingFields>(
    definition: WidgetDefinition<
      string extends keyof Fields ? Settings : SettingsOf<Fields> & Settings,
      Fields
    >,
  ): void;
  /** The type of `settings` is the type argument. */
  <Values extends object>(definition: WidgetDefinition<Values>): void;
} = registerType;

export { WiColumn, WiDashboard, WiPage, WiRow, WiWidget };
export { defineLocale } from './locales/register.js';
export { CookieLayoutStore, type CookieOptions } from './stores/cookie-store.js';
export { LocalLayoutStore } from './stores/local-store.js';
export { HttpLayoutStore } from './stores/http/http-store.js';
export type { HttpOptions } from './stores/http/request.js';
export { LayoutConflictError, type LayoutStore } from './stores/store.js';
// Not `export *` of the layout entry: only a migration needs its `fromGrid`, so visitors do not download it.
export type {
  ColumnEntry,
  Json,
  Layout,
  PageEntry,
  RowEntry,
  Settings,
  ShelvedEntry,
  WidgetEntry,
} from './format/layout.js';
export { LayoutError } from './format/layout-error.js';
export { parseLayout } from './format/parse.js';
export type { Target } from './api/arguments.js';
export type { ColumnInit, PageInit, RowInit, WidgetInit } from './markup/init.js';
export type { CustomMenuItem } from './features/custom-menu/custom-items.js';
export type { DragOptions } from './features/move/options.js';
export type { ItemEdit, Place } from './elements/dashboard/dashboard.js';
export type { WiContainer, WiEventMap, WiItem } from './elements/base/public-types.js';
export type { Messages } from './locales/en.js';
export type { DraftState, SaveState } from './stores/store.js';
export type {
  Params,
  SettingField,
  SettingFields,
  SettingsOf,
  SlotName,
  WidgetTypeInfo,
} from './features/widget-types/definition.js';
export type { RenderContext, SettingsContext, WidgetDefinition } from './elements/base/public-types.js';
