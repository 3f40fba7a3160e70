import { headerHeight } from '../../theme/tokens.js';
import { css } from '../../ui/css.js';

/** For a widget of a free grid that `fill` scales, or whose `height` is less than a gesture can give. */
export const widgetStyles = css`
  .frame {
    min-height: var(--_scaled-least, var(--_height));
  }
  .frame > * {
    --_scaled-least: initial;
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
