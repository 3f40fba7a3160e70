import type * as content from '../../content/widget-type.js';
import type { EventDetails, Source } from '../../dom/events.js';
import type { WiColumn } from '../column/column.js';
import type { WiDashboard } from '../dashboard/dashboard.js';
import type { WiPage } from '../page/page.js';
import type { WiRow } from '../row/row.js';
import type { WiWidget } from '../widget/widget.js';

export type WiItem = WiPage | WiRow | WiColumn | WiWidget;

export type WiContainer = WiDashboard | WiPage | WiRow | WiColumn;

type Details = EventDetails<WiItem, WiContainer, WiWidget, WiPage>;

/** The events of a dashboard and its items, by name. */
export type WiEventMap = {
  [Name in keyof Details]: CustomEvent<Details[Name] & { dashboard: WiDashboard; source: Source }>;
};

export type WidgetDefinition = content.WidgetDefinition<WiWidget>;

export type RenderContext = content.RenderContext<WiWidget>;
