import { css } from '../../ui/css.js';

/** The corner at the start is a mirror image of the one at the end. */
export const styles = css`
  .corner.start {
    align-self: start;
    cursor: nesw-resize;

    &:dir(rtl) {
      cursor: nwse-resize;
    }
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
