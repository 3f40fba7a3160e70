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
    /* Rows and pages may be inside wrappers, where no selector reaches them. A nested dashboard must not inherit this. */
    .stack {
      --_wi-row-display: block;
    }
    .hides-rows {
      --_wi-row-display: none;
    }
    [name='empty'] {
      display: none;
    }
    /* Until it is ready, the dashboard may only look empty. */
    :host(:state(ready)) .is-empty [name='empty'] {
      display: grid;
      flex: auto;
      margin-bottom: ${gap};
    }
    .live {
      ${visuallyHidden}
    }
  `,
];
