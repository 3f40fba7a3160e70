import { skeletonHeight } from '../../theme/tokens.js';
import { css } from '../../ui/css.js';

export const skeletonStyles = css`
  .skeleton {
    height: ${skeletonHeight};
    background: repeating-linear-gradient(
      color-mix(in srgb, currentColor 8%, transparent) 0 12px,
      transparent 0 28px
    );
    /* Lines of uneven length look like text. */
    mask:
      repeating-linear-gradient(#000 0 28px, transparent 0 56px),
      linear-gradient(#000 0 0) 0 0 / 70% 100% no-repeat;
  }
`;
