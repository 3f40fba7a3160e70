/** Defines every tag. */

import { WiGallery } from './elements/gallery/gallery.js';
import { define } from './elements/shared/define.js';
import { WiToolbar } from './elements/toolbar/toolbar.js';
import { WiToolbox } from './elements/toolbox/toolbox.js';
import { WiWidgetType } from './elements/widget-type/widget-type.js';

export * from './core.js';

define({
  'wi-widget-type': WiWidgetType,
  'wi-gallery': WiGallery,
  'wi-toolbox': WiToolbox,
  'wi-toolbar': WiToolbar,
});

declare global {
  interface HTMLElementTagNameMap {
    'wi-widget-type': WiWidgetType;
    'wi-gallery': WiGallery;
    'wi-toolbox': WiToolbox;
    'wi-toolbar': WiToolbar;
  }
}

export { WiGallery, WiToolbar, WiToolbox, WiWidgetType };
