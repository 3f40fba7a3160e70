import { headerHeight } from '../../theme/tokens.js';
import { css } from '../../ui/css.js';

/** For a widget that is, or has been, in a free grid. Only that grid sets these variables on it. */
export const widgetStyles = css`
  .frame {
    min-height: var(--_scaled-least, var(--_height));
  }
  .frame > * {
    --_scaled-least: initial;
  }
  /* Its height is known, so it needs no estimate while it is far from the screen. */
  .sized.skipped {
    contain-intrinsic-height: none;
  }
  /* A height that has no room for the header and the padding still holds, or all that is below would move. */
  .sized.short > .header {
    flex: 1000 0 0px;
    min-height: 0;
    max-height: ${headerHeight};
  }
  .sized.short > .body {
    padding-block: 0;
  }
`;
