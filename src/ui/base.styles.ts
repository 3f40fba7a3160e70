import { gap } from '../theme/tokens.js';
import { css } from './css.js';

/** Box styles go on elements inside the shadow root, because a host page's `* { margin: 0 }` overrides `:host`. */
export const base = css`
  :host {
    display: block;
    min-width: 0;
  }
  :host([hidden]),
  :host(:state(hidden)),
  [hidden=''] {
    display: none !important;
  }
  /* Such an element keeps its box. The browser skips its content, except for find-in-page. */
  [hidden='until-found'] {
    flex: none !important;
    height: 0 !important;
  }
  * {
    box-sizing: border-box;
  }
`;

/** Hides the `<br>` and empty `<p>` elements that a rich-text editor leaves between items. */
export const withoutDebris = css`
  ::slotted(br),
  ::slotted(p:empty) {
    display: none !important;
  }
`;

/** For `.items` that holds rows and is given a height. The pseudo-element cancels the last row's margin. */
export const fillingRows = css`
  .filling-rows {
    display: flex;
    flex-direction: column;
  }
  .filling-rows::after {
    content: '';
    margin-top: calc(-1 * ${gap});
  }
`;

/**
 * For a container that stacks its items vertically. Items are spaced by their own margins, because `gap` does not
 * work through wrapper elements. The last item's margin collapses with that of `.items`, and the negative margin of
 * `.stack` cancels it.
 */
export const stack = [
  withoutDebris,
  css`
    .frame {
      display: flow-root;
    }
    .stack {
      display: flow-root;
      margin-bottom: calc(-1 * ${gap});
    }
    .items {
      margin-bottom: ${gap};
    }
    /* A box with a negative margin would reach below its container, and make that scroll. */
    .fills > .stack {
      display: flex;
      flex: auto;
      flex-direction: column;
      margin-bottom: 0;
    }
    .fills .items {
      flex: auto;
      margin-bottom: 0;
    }
  `,
];
