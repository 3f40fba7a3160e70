/** Defines every tag. */

import { define } from './elements/shared/define.js';
import { WiWidgetType } from './elements/widget-type/widget-type.js';

export * from './core.js';

define({ 'wi-widget-type': WiWidgetType });

declare global {
  interface HTMLElementTagNameMap {
    'wi-widget-type': WiWidgetType;
  }
}

export { WiWidgetType };
