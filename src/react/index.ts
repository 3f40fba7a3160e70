/** The dashboard's elements as React components, and types of widget that are React components. */

import { WiGallery, WiOutline, WiToolbar, WiToolbox, WiWidget } from '../index.js';
import { wrapElement } from './wrap-element.js';

export type { ComponentWidget, SettingsProps, WidgetProps } from '../adapters/component-widget.js';
export { componentWidget } from './component-widget.js';
export { Dashboard, type DashboardProps } from './dashboard.js';
export { Slot } from './portals.js';

export const Widget = wrapElement('wi-widget', WiWidget);
export const Toolbar = wrapElement('wi-toolbar', WiToolbar);
export const Gallery = wrapElement('wi-gallery', WiGallery);
export const Toolbox = wrapElement('wi-toolbox', WiToolbox);
export const Outline = wrapElement('wi-outline', WiOutline);
