/** The entry for a script tag. It defines the toolbar and the other controls only once the host page has one. */

// First, so that it reaches the dashboards that are in the document already.
export { defineControls } from './elements/controls/autoload.js';
export {
  defineLocale,
  defineWidget,
  LayoutConflictError,
  LayoutError,
  LocalLayoutStore,
  parseLayout,
  WiColumn,
  WiDashboard,
  WiPage,
  WiRow,
  WiWidget,
} from './core.js';

import { WiWidgetType } from './elements/widget-type/widget-type.js';
import { defineElements } from './platform/define-elements.js';
import { refreshEntryOnFailure } from './platform/replaced-entry.js';

// A widget would report its type as missing if this came later.
defineElements({ 'wi-widget-type': WiWidgetType });

refreshEntryOnFailure();
