import { columnBackground, dropBackground, gap } from '../../theme/tokens.js';
import { stack } from '../../ui/base.styles.js';
import { css } from '../../ui/css.js';
import { itemStyles } from '../base/item.styles.js';

/**
 * When a custom state changes, Chromium restyles every descendant, in all shadow roots, that has a class used in
 * any `:state()` rule. So these rules must not use a class that widgets have too, such as `frame`.
 */
export const styles = [
  itemStyles,
  stack,
  css`
    :host {
      grid-row: 1;
    }
    .frame {
      height: 100%;
      background: ${columnBackground};
    }
    .grid {
      display: grid;
      row-gap: ${gap};
      grid-auto-rows: max-content;
    }
    /* The ruler has no rows. It has the gap so that a script can read it in px. */
    .ruler {
      row-gap: ${gap};
    }
    .free {
      gap: 0 ${gap};
      align-items: start;
    }
    /* Until a free grid's code has loaded, the widgets' own margins space them. */
    .free:not(:has(.extent)) {
      grid-auto-rows: auto;
      margin-bottom: 0;
    }
    .grid ::slotted(:not(wi-widget)) {
      grid-column: 1 / -1;
    }
    .side-by-side,
    :host(:state(droppable)) .drop-zone {
      min-height: 56px;
    }
    :host(:state(drop-target)) .drop-zone {
      background: ${dropBackground};
      box-shadow: 0 0 0 6px ${dropBackground};
    }
  `,
];
