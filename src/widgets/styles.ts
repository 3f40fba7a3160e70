import {
  accent,
  controlSize,
  danger,
  line,
  muted,
  surface,
  touchControlWidth,
  visuallyHidden,
} from '../theme/tokens.js';

/** A plain template tag, named `css` so that the formatter and the build treat the text as CSS. */
const css = String.raw;

export const styles = css`
  * {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  p,
  ul {
    margin: 0;
    padding: 0;
    overflow-wrap: anywhere;
  }
  a {
    color: inherit;
    text-decoration: none;
  }
  a:hover {
    color: ${accent};
    text-decoration: underline;
  }
  :focus-visible {
    outline: 2px solid ${accent};
    outline-offset: 1px;
  }
  .hint,
  .detail,
  .summary {
    color: ${muted};
  }
  .detail {
    font-size: 0.8125em;
  }

  .note {
    /* Without it, Chromium goes through every line of every other note for each key. */
    contain: layout;
    display: grid;
    grid-template-columns: 100%;
    min-height: 100%;
  }
  .note::after,
  textarea {
    grid-area: 1 / 1;
    min-height: 4lh;
    margin: -4px;
    padding: 4px;
    border: 0;
    border-radius: 4px;
    background: none;
    color: inherit;
    font: inherit;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    resize: none;
  }
  .note::after {
    content: attr(data-text);
    visibility: hidden;
  }
  ::placeholder {
    color: ${muted};
    opacity: 1;
  }

  .framed {
    display: flex;
    flex-direction: column;
    gap: 8px;
    height: 100%;
  }
  iframe {
    flex: auto;
    width: 100%;
    min-height: 0;
    border: 0;
    border-radius: 6px;
    /* For watchColorScheme. The colour itself never shows. */
    color: light-dark(black, white);
    transition: color 1ms;
  }
  .framed a {
    color: ${accent};
  }

  .links li {
    display: flex;
    align-items: center;
    min-height: 32px;
  }
  .links a {
    min-width: 24px;
    padding-block: 4px;
  }
  .links a + .icon {
    margin-inline-start: auto;
  }
  .initial {
    flex: none;
    width: 22px;
    margin-inline-end: 10px;
    border-radius: 6px;
    background: color-mix(in srgb, ${accent} 10%, transparent);
    color: ${accent};
    font-size: 12px;
    font-weight: 600;
    line-height: 22px;
    text-align: center;
    text-transform: uppercase;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    margin-top: 10px;
  }
  button {
    min-height: 28px;
    padding: 2px 10px;
    border: 1px solid ${line};
    border-radius: 7px;
    background: none;
    color: ${muted};
    font: inherit;
    font-size: 0.8125em;
    font-weight: 500;
    cursor: pointer;
  }
  button:hover {
    border-color: ${muted};
  }
  .primary {
    border-color: transparent;
    background: ${accent};
    color: ${surface};
  }
  .icon {
    display: grid;
    flex: none;
    place-content: center;
    width: ${controlSize};
    padding: 0;
    border: 0;
  }
  button.icon:hover {
    background: color-mix(in srgb, currentColor 14%, transparent);
  }
  button.icon::before {
    content: '';
    width: 16px;
    height: 16px;
    background: currentColor;
  }
  .up::before,
  .down::before {
    clip-path: path('M8 5l5 5-1.1 1.1L8 7.2l-3.9 3.9L3 10z');
  }
  .down::before {
    scale: 1 -1;
  }
  .edit::before {
    clip-path: path('M3 13v-2.7l7.5-7.5 2.7 2.7L5.7 13z');
  }
  .remove::before {
    clip-path: path(
      'M4.6 3.5L8 6.9l3.4-3.4 1.1 1.1L9.1 8l3.4 3.4-1.1 1.1L8 9.1l-3.4 3.4-1.1-1.1L6.9 8 3.5 4.6z'
    );
  }
  .live {
    ${visuallyHidden}
  }
  form {
    flex: 1;
    padding-bottom: 4px;
  }
  form .actions {
    justify-content: end;
  }
  label {
    display: block;
    margin-top: 8px;
    font-size: 0.875em;
  }
  input {
    width: 100%;
    margin-top: 2px;
    padding: 5px 8px;
    border: 1px solid ${muted};
    border-radius: 7px;
    background: none;
    color: inherit;
    font: inherit;
  }
  #error {
    color: ${danger};
    font-size: 0.8125em;
  }

  .feed li {
    display: grid;
    gap: 2px;
  }
  .feed li + li,
  .feed + p {
    margin-top: 8px;
    padding-top: 8px;
    border-top: 1px solid ${line};
  }
  .feed li > :first-child {
    min-height: 24px;
    font-weight: 500;
  }
  .summary {
    font-size: 0.875em;
  }

  @media (pointer: coarse) {
    button {
      min-height: 36px;
    }
    .icon {
      width: ${touchControlWidth};
    }
  }
  @media (forced-colors: active) {
    button.icon::before {
      forced-color-adjust: none;
      background: ButtonText;
    }
  }
  @media print {
    .actions,
    .icon {
      display: none;
    }
  }
`;
