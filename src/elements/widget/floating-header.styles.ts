import { line, surface, text } from '../../theme/tokens.js';
import { css } from '../../ui/css.js';

export const floatingHeaderStyles = css`
  /* The header is in the flow, since a positioned frame would become the containing block of the content's pop-ups. */
  .floating {
    position: relative;
    z-index: 1;
  }
  .floating > .header {
    position: absolute;
    inset-inline-end: 4px;
    top: 4px;
    min-height: 0;
    margin: 0;
    padding: 0 !important;
    border: 1px solid ${line};
    border-radius: 7px;
    background: ${surface};
    color: ${text};
    box-shadow: 0 1px 4px rgb(0 0 0 / 0.16);
  }
  .frame:not(:hover, :focus-within, .selected) > .floating {
    opacity: 0;
    pointer-events: none;
  }
  @media print {
    .floating {
      display: none;
    }
  }
`;
