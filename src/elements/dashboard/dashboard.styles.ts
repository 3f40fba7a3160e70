import { css } from 'lit';
import { base, stack } from '../shared/base.styles.js';
import { gap } from '../shared/tokens.js';

export const styles = [
  base,
  stack,
  css`
    .frame {
      outline: 0;
    }
    .tabs {
      min-height: 40px;
      margin-bottom: ${gap};
    }
    .live {
      position: fixed;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }
    .shield {
      width: auto;
      height: auto;
      margin: 0;
      border: 0;
      background: none;
      cursor: grabbing;
    }
  `,
];
