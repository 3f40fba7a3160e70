import { gap, muted, visuallyHidden } from '../../theme/tokens.js';
import { base, fillingRows, stack } from '../../ui/base.styles.js';
import { css } from '../../ui/css.js';

export const styles = [
  base,
  stack,
  fillingRows,
  css`
    .loading {
      display: none;
    }
    /* Pages and rows keep their room, and the dashboard's other children stay, such as its toolbar. */
    :host(:state(loading)) .dashboard-frame {
      --_wi-visibility: hidden;
      position: relative;

      /* A quick read shows no text at all. */
      & .loading {
        display: block;
        position: absolute;
        inset: min(50%, 160px) 0 auto;
        color: ${muted};
        text-align: center;
        animation: appear 0.2s 0.5s backwards;
      }
    }
    @keyframes appear {
      from {
        opacity: 0;
      }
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
      visibility: var(--_wi-visibility);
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
    .empty-slot {
      display: none;
    }
    /* Until it is ready, the dashboard may only look empty. By class: see the note in the column's styles. */
    :host(:state(ready)) .is-empty .empty-slot {
      display: grid;
      flex: auto;
      margin-bottom: ${gap};
    }
    .live {
      ${visuallyHidden}
    }
  `,
];
