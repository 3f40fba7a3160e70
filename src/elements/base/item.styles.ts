import { accent, radius, raised } from '../../theme/tokens.js';
import { base } from '../../ui/base.styles.js';
import { css, oneSheet } from '../../ui/css.js';
import { iconButtons } from '../../ui/icons.styles.js';

export const itemStyles = oneSheet(
  base,
  iconButtons,
  css`
    .frame {
      border-radius: ${radius};
    }
    .frame.selected {
      outline: 2px solid ${accent};
      outline-offset: -1px;
    }

    [data-drag] {
      cursor: grab;
      -webkit-user-select: none;
      user-select: none;
      -webkit-touch-callout: none;
    }
    .grip {
      cursor: grab;
      touch-action: none;
    }

    /* The item's container gives it its height. */
    .frame.fills {
      display: flex;
      flex-direction: column;
      height: 100%;
    }
    .frame:popover-open {
      inset: auto;
      will-change: translate;
      transform-origin: 0 0;
      height: auto;
      margin: 0;
      overflow: visible;
      box-shadow: ${raised};
    }
    .spacer {
      position: relative;
    }
    [part='placeholder'] {
      position: absolute;
      top: 0;
      left: 0;
      border: 2px dashed ${accent};
      border-radius: ${radius};
      background: color-mix(in srgb, ${accent} 9%, transparent);
    }
  `,
);
