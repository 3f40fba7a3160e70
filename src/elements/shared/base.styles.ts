import { css } from 'lit';
import { gap } from './tokens.js';

/** Boxes are styled inside the shadow root, since a page's `* { margin: 0 }` beats any plain `:host` rule. */
export const base = css`
  :host {
    display: block;
    min-width: 0;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
`;

/** What a rich-text editor leaves between items. */
export const withoutDebris = css`
  ::slotted(br),
  ::slotted(p:empty) {
    display: none !important;
  }
`;

/**
 * For a container whose items stand one above another. They keep apart by their own margins, which works
 * through wrappers as `gap` would not. The last margin collapses with that of `.items`, and is then taken back.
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
  `,
];
