import { css } from 'lit';
import { withoutDebris } from '../shared/base.styles.js';
import { itemStyles } from '../shared/item.styles.js';
import { gap } from '../shared/tokens.js';

export const styles = [
  itemStyles,
  withoutDebris,
  css`
    :host {
      margin-bottom: ${gap} !important;
    }
    .items {
      display: grid;
      column-gap: ${gap};
      grid-auto-columns: minmax(0, 1fr);
    }
    .stacked {
      display: flex;
      flex-direction: column;
      gap: ${gap};
    }
    /* Whatever is not a column goes below them all. */
    ::slotted(:not(wi-column)) {
      grid-column: 1 / -1;
    }
    @media print {
      .stacked {
        display: block;
      }
    }
  `,
];
