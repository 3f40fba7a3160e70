import { css } from 'lit';
import { base } from './base.styles.js';
import { iconButtons } from './icons.styles.js';
import { accent, radius, raised } from './tokens.js';

export const itemStyles = [
  base,
  iconButtons,
  css`
    .frame {
      border-radius: ${radius};
    }
    :host([selected]) .frame {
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

    .frame:popover-open {
      inset: auto;
      will-change: translate;
      height: auto;
      margin: 0;
      overflow: visible;
      box-shadow: ${raised};
    }
    .stand-in {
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

    @media print {
      :host([selected]) .frame {
        outline: 0;
      }
    }
  `,
];
