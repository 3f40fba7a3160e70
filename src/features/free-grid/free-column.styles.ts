import { css } from '../../ui/css.js';

/** For a widget that is, or has been, in a free grid. Only that grid sets these variables on it. */
export const widgetStyles = css`
  .frame {
    min-height: var(--_scaled-least, var(--_height));
  }
  .frame > * {
    --_scaled-least: initial;
  }
`;
