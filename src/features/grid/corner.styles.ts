import { muted, radius } from '../../theme/tokens.js';
import { css } from '../../ui/css.js';

export const cornerStyles = css`
  /* The corner is in the flow, since a positioned frame would become the containing block of the content's pop-ups. */
  .corner {
    position: relative;
    flex: none;
    align-self: end;
    width: 24px;
    height: 24px;
    margin-top: -24px;
    color: ${muted};
    cursor: nwse-resize;
    touch-action: pan-y pinch-zoom;
    -webkit-user-select: none;
    user-select: none;
  }
  /* The corner stays within the body's padding, so that it covers no content. Its label needs more room. */
  .corner:not([data-size]) {
    clip-path: polygon(100% 0, 100% 100%, 0 100%, 0 10px, 10px 10px, 10px 0);
  }
  .corner:dir(rtl):not([data-size]) {
    clip-path: polygon(0 0, 0 100%, 100% 100%, 100% 10px, 14px 10px, 14px 0);
  }
  .corner:dir(rtl) {
    cursor: nesw-resize;
  }
  /* The mark lies on the frame's own edge, so that it does not cover content that has no padding. */
  .corner::before {
    content: '';
    position: absolute;
    inset: 10px 0 0;
    inset-inline-start: 10px;
    border: solid;
    border-width: 0 0 2px;
    border-inline-end-width: 2px;
    border-end-end-radius: calc(${radius} - 1px);
  }
  @media (hover: hover) and (not (any-pointer: coarse)) {
    /* With a position or a clip path, every widget's unseen corner would be a layer to paint. */
    .frame:not(:hover, :focus-within, .editing) > .corner:not([data-size]) {
      position: static;
      width: 14px;
      height: 14px;
      margin-top: -14px;
      clip-path: none;

      &::before {
        content: none;
      }
    }
  }
`;
