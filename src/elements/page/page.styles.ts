import { gap } from '../../theme/tokens.js';
import { base, fillingRows, withoutDebris } from '../../ui/base.styles.js';
import { css } from '../../ui/css.js';

export const styles = [
  base,
  withoutDebris,
  fillingRows,
  css`
    /* The page repeats its last row's margin. The two margins collapse, unless the page is a flex container. */
    :host {
      display: var(--_wi-row-display, block);
      visibility: var(--_wi-visibility);
      flex: 1 0 auto;
      margin-bottom: ${gap} !important;
    }
    .filling-rows {
      height: 100%;
    }
    /* Not display: none, which would keep find-in-page out. */
    :host(:state(inactive):not([hidden], :state(hidden))) {
      --_wi-row-display: block;
      display: contents !important;
    }
    /* Out of the flow, so that the active page's margin still collapses. Also until the page has rendered again. */
    :host(:state(inactive)) .items {
      float: inline-start;
      width: 100%;
      height: 0;
      margin-inline-end: -100%;
      content-visibility: hidden;
    }
  `,
];
