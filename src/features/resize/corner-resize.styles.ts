import { accent, onColor } from '../../theme/tokens.js';
import { css } from '../../ui/css.js';

export const styles = css`
  .frame:has(> [data-size]) {
    outline: 2px solid ${accent};
    outline-offset: -1px;
  }
  /* The label gives the tracks that the widget shows, or on a narrow screen its height. */
  .corner[data-size]::after {
    --_color: ${accent};
    content: attr(data-size);
    position: absolute;
    inset-inline-end: 100%;
    bottom: 8px;
    padding: 2px 8px;
    border: 1px solid transparent;
    border-radius: 1em;
    background: var(--_color);
    color: ${onColor};
    font-size: 0.75rem;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    unicode-bidi: plaintext;
  }
`;
