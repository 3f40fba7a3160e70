import { zIndex } from '../../theme/tokens.js';
import { css } from '../../ui/css.js';

export const maximizedStyles = css`
  .frame.maximized {
    position: fixed;
    inset: 0;
    z-index: ${zIndex};
    border-radius: 0;
  }
  .frame.maximized.selected {
    outline: 0;
  }
  .maximized .body {
    overscroll-behavior: contain;
  }
  .maximized ::slotted(iframe:only-child) {
    height: 100%;
  }
`;
