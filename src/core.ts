/** Defines the tags that make a layout. */

import { WiColumn } from './elements/column/column.js';
import { WiDashboard } from './elements/dashboard/dashboard.js';
import { WiPage } from './elements/page/page.js';
import { WiRow } from './elements/row/row.js';
import { define } from './elements/shared/define.js';
import { WiWidget } from './elements/widget/widget.js';

// Children first, so that a dashboard finds its items ready.
define({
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

export { WiColumn, WiDashboard, WiPage, WiRow, WiWidget };
export { defineLocale } from './locales/register.js';
export { defineWidget } from './elements/shared/define.js';
export { CookieLayoutStore, type CookieOptions } from './stores/cookie-store.js';
export { LocalLayoutStore } from './stores/local-store.js';
export { HttpLayoutStore, type HttpOptions } from './stores/http-store.js';
export { LayoutConflictError, type LayoutStore } from './stores/store.js';
export * from './layout/index.js';
export type { Target } from './dom/arguments.js';
export type { ColumnInit, PageInit, RowInit, WidgetInit } from './dom/init.js';
export type { DragOptions } from './drag/options.js';
export type { ItemEdit, Place } from './elements/dashboard/dashboard.js';
export type { WiContainer, WiEventMap, WiItem } from './elements/shared/element-types.js';
export type { Messages } from './locales/en.js';
export type { SaveState } from './dom/events.js';
export type { SettingField, WidgetTypeInfo } from './content/widget-type.js';
export type { RenderContext, WidgetDefinition } from './elements/shared/element-types.js';
