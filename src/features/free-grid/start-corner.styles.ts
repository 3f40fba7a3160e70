import { css } from '../../ui/css.js';

/** The corner at the start is a mirror image of the one at the end, and shows only with it, in a free grid. */
export const styles = css`
  .start {
    display: none;
  }
  .corner + .corner.start {
    display: var(--_start-corner, none);
    align-self: start;
    cursor: nesw-resize;

    &:dir(rtl) {
      cursor: nwse-resize;
    }
  }
  .body {
    --_start-corner: initial;
  }
  .start,
  .start::after {
    scale: -1 1;
  }
  @media (hover: hover) and (not (any-pointer: coarse)) {
    /* With a scale, every widget's unseen corner would be a layer to paint. */
    .frame:not(:hover, :focus-within, .editing) > .start:not([data-size]) {
      scale: none;
    }
  }
`;
