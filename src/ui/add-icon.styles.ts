import { css } from './css.js';

/** An icon for `iconButtons` that the first paint does not need. */
export const addIcon = css`
  .add::before {
    clip-path: path('M7.2 3h1.6v4.2H13v1.6H8.8V13H7.2V8.8H3V7.2h4.2z');
  }
`;
