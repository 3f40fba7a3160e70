import { css } from 'lit';
import { base, withoutDebris } from '../shared/base.styles.js';

export const styles = [
  base,
  withoutDebris,
  css`
    :host(:state(inactive)) {
      display: none !important;
    }
  `,
];
