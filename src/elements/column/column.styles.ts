import { css } from 'lit';
import { stack } from '../shared/base.styles.js';
import { itemStyles } from '../shared/item.styles.js';
import { accent } from '../shared/tokens.js';

const tint = css`var(--wi-drop-background, color-mix(in srgb, ${accent} 7%, transparent))`;

/**
 * When any state changes, Chromium restyles every element below that has a class which some `:state()` rule
 * styles, through all shadow roots. So no such rule may name a class that widgets have, such as `frame`.
 */
export const styles = [
  itemStyles,
  stack,
  css`
    :host {
      grid-row: 1;
    }
    .frame {
      height: 100%;
      background: var(--wi-column-background, none);
    }
    .roomy,
    :host(:state(droppable)) .zone {
      min-height: 56px;
    }
    :host(:state(drop-target)) .zone {
      background: ${tint};
      box-shadow: 0 0 0 6px ${tint};
    }
  `,
];
