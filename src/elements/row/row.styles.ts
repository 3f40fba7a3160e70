import { accent, gap } from '../../theme/tokens.js';
import { withoutDebris } from '../../ui/base.styles.js';
import { css } from '../../ui/css.js';
import { itemStyles } from '../base/item.styles.js';

export const styles = [
  itemStyles,
  withoutDebris,
  css`
    :host {
      display: var(--_wi-row-display, block);
      visibility: var(--_wi-visibility);
      flex-shrink: 0;
      margin-bottom: ${gap} !important;
    }
    .items {
      display: grid;
      flex: auto;
      column-gap: ${gap};
      grid-auto-columns: minmax(0, 1fr);
    }
    /* An outline, since the column has the tint. No widget has this class: see the column's styles. */
    :host(:state(drop-target)) .row-zone {
      outline: 1px dashed ${accent};
      outline-offset: 6px;
    }
    .stacked {
      display: flex;
      flex-direction: column;
      gap: ${gap};
    }
    /* A child that is not a column goes below all the columns. */
    ::slotted(:not(wi-column)) {
      grid-column: 1 / -1;
    }
  `,
];
