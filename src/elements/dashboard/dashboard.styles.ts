import { gap, visuallyHidden } from '../../theme/tokens.js';
import { base, fillingRows, stack } from '../../ui/base.styles.js';
import { css } from '../../ui/css.js';

export const styles = [
  base,
  stack,
  fillingRows,
  css`
    :host([cloak]:where(:not([cloak='false'])):not(:state(ready))) {
      --_wi-cloak-time: 3s;
      visibility: hidden;
    }
    /* This ends the stylesheet's cloak. */
    :host([cloak]:where(:not([cloak='false'])):state(ready)) {
      --_wi-cloak-time: 0s;
    }
    .frame {
      outline: 0;
    }
    /* A grid stretches the frame however the host page gives the dashboard its height, min-height included. */
    :host([fill]:where(:not([fill='false']))) {
      display: grid;
      grid-template: auto 1fr / minmax(0, 1fr);
    }
    .frame.fills {
      display: flex;
      flex-direction: column;
      height: 100%;
    }
    .tabs {
      flex: none;
      min-height: 40px;
      margin-bottom: ${gap};
    }
    .live {
      ${visuallyHidden}
    }
  `,
];
