import { line, muted } from '../../theme/tokens.js';
import { css } from '../../ui/css.js';

export const sectionStyles = css`
  .section-header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 4px;
    min-height: 32px;
  }
  .section-header + :not([hidden]) {
    margin-top: 8px;
  }
  .section-header::after {
    content: '';
    flex: 1 0 16px;
    margin-inline-start: 4px;
    border-top: 1px solid ${line};
  }
  [part='heading'] {
    min-width: 0;
    margin: 0;
    font: inherit;
    font-size: 1.0625em;
    font-weight: 600;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  .section-header .icon {
    color: ${muted};
  }
  /* The arrow points down while the section is open, and along the line while it is collapsed. */
  .section-header .collapse::before {
    rotate: 180deg;
  }
  .section-header .collapse[aria-expanded='false']::before {
    rotate: -90deg;
  }
  .section-header .collapse[aria-expanded='false']:dir(rtl)::before {
    rotate: 90deg;
  }
  @media (hover: hover) {
    .section-header:not(:hover, :focus-within) .edit {
      opacity: 0;
    }
  }
`;
