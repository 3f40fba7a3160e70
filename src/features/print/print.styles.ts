/** The styles that are added for a printout. A control hides itself, in its own styles. */

import { muted, padding } from '../../theme/tokens.js';
import { css, oneSheet } from '../../ui/css.js';

export const dashboardStyles = css`
  @media print {
    /* A height from the host page would cut the printout off. The widgets keep the heights that it gave them. */
    :host {
      max-width: 100% !important;
      height: auto !important;
      min-height: 0 !important;
      max-height: none !important;
      overflow: visible !important;
    }
    .frame {
      height: auto !important;
      background: Canvas;
      color: CanvasText;
      color-scheme: only light;
    }
  }
`;

export const itemStyles = css`
  @media print {
    /* Browsers leave backgrounds out, so a theme's pale text would be lost. */
    :host {
      --wi-widget-background: initial !important;
      --wi-widget-color: initial !important;
      --wi-muted-color: initial !important;
      --wi-header-background: initial !important;
      --wi-header-color: initial !important;
      --wi-column-background: initial !important;
    }
    .frame.selected {
      outline: 0;
    }
  }
`;

export const widgetStyles = oneSheet(
  itemStyles,
  css`
    @media print {
      /* A widget keeps its own height beside one that has grown. */
      :host {
        align-self: start !important;
        contain: none !important;
      }
      .frame {
        height: auto !important;
        min-height: 0 !important;
        max-height: none !important;
        box-shadow: none;
        content-visibility: visible;
      }
      .frame.maximized {
        position: static;
      }
      .header {
        padding-inline: ${padding};
        break-after: avoid;
      }
      [part='heading'] {
        white-space: normal;
      }
      .frame > .body {
        flex: none;
        box-sizing: border-box !important;
        height: auto !important;
        aspect-ratio: auto;
        overflow: visible !important;
      }
      .body[data-not-loaded]::before {
        content: attr(data-not-loaded);
        display: block;
        color: ${muted};
        font-style: italic;
      }
      /* The last of these keeps a maximised widget's place. */
      [name='actions'],
      .corner,
      .skeleton,
      .maximized + div {
        display: none !important;
      }
    }
  `,
);
