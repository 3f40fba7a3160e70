import { accent, danger, gap, minColumnWidth, surface, text } from '../../theme/tokens.js';
import { css } from '../../ui/css.js';

export const resizeHandleStyles = css`
  .frame.row .items {
    position: relative;
    /* A grid ignores this. ColumnSizes reads the token back from it, in px. */
    flex-basis: ${minColumnWidth};
  }
  /* A handle has a 24px target around a thin line. */
  .edge {
    position: absolute;
    display: grid;
    place-items: center;
    outline: 0;
    touch-action: pan-y pinch-zoom;
    -webkit-user-select: none;
    user-select: none;
  }
  .edge::before {
    content: '';
    border: 2px solid color-mix(in srgb, ${text} 50%, transparent);
    border-radius: 2px;
  }
  .edge:is(:hover, :active, :focus-visible)::before {
    border-color: ${accent};
  }
  .edge:focus-visible::before {
    outline: 2px solid ${accent};
    outline-offset: 2px;
  }
  .splitter {
    grid-row: 1 / 2;
    inset-block: 0;
    inset-inline-end: calc(${gap} / -2 - 12px);
    width: 24px;
    cursor: col-resize;
  }
  .splitter::before {
    height: min(32px, 60%);
  }
  .frame:has(> .resizer):not(:popover-open) {
    position: relative;
  }
  .resizer {
    inset: auto 0 -13px;
    height: 24px;
    cursor: row-resize;
  }
  .resizer::before {
    width: 32px;
  }

  @media print {
    .edge {
      display: none;
    }
  }
`;

export const widthFieldStyles = css`
  .width {
    width: 4.75em;
    min-height: 24px;
    margin-inline-end: 3px;
    padding: 0 4px;
    border: 1px solid;
    border-color: color-mix(in srgb, var(--_outline) 75%, transparent);
    border-radius: 5px;
    background: ${surface};
    color: ${text};
    font: inherit;
    font-weight: normal;
    text-align: center;
    -webkit-user-select: text;
    user-select: text;
  }
  .width[aria-invalid='true'] {
    border-color: ${danger};
  }
  #error {
    color: ${danger};
    font-size: 0.8125rem;
  }
  .handle:has([aria-invalid='true']) + #error {
    margin: -8px -8px 8px;
    padding: 4px 8px;
    background: ${surface};
  }
`;
