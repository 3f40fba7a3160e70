import { css } from 'lit';
import { base, stack } from '../shared/base.styles.js';

export const styles = [
  base,
  stack,
  css`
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
