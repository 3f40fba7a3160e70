import { accent, line, muted, onColor } from '../../theme/tokens.js';
import { css } from '../../ui/css.js';
import { pickerStyles } from '../dashboard-control/widget-picker.styles.js';

export const styles = [
  pickerStyles,
  css`
    .frame {
      container-type: inline-size;
    }
    [type='search'] {
      flex: 0 1 15rem;
      min-width: 0;
      min-height: 32px;
      padding: 4px 10px;
      border: 1px solid ${muted};
      border-radius: 7px;
      background: none;
      color: inherit;
      font: inherit;
    }
    ::placeholder {
      color: ${muted};
    }
    .categories {
      display: flex;
      flex: 1 1 14rem;
      gap: 6px;
      margin: -3px;
      padding: 3px;
      overflow: auto;
      scrollbar-width: thin;
    }
    label {
      position: relative;
      padding: 5px 12px;
      border: 1px solid ${line};
      border-radius: 1rem;
      white-space: nowrap;
    }
    label:has(:checked) {
      --_color: ${accent};
      border-color: transparent;
      background: var(--_color);
      color: ${onColor};
    }
    [type='radio'] {
      position: absolute;
      inset: -1px;
      width: auto;
      height: auto;
      margin: 0;
      border-radius: inherit;
      background: none;
      appearance: none;
      cursor: pointer;
    }

    ul {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(max(14rem, 25% - 8px), 1fr));
    }
    .entry {
      position: relative;
      gap: 10px;
      padding: 6px;
    }
    .title {
      display: flex;
      align-items: center;
      gap: 4px;
    }
    .pick {
      min-width: 24px;
      min-height: 24px;
      padding: 0;
      outline: none;
    }
    .pick::after {
      content: '';
      position: absolute;
      inset: -1px;
      border-radius: inherit;
    }
    .pick:focus-visible::after {
      outline: 2px solid ${accent};
    }
    .preview {
      display: grid;
      flex: none;
      grid-template: 100% / 100%;
      place-items: center;
      width: 76px;
      height: 60px;
      /* Keeps a custom preview from overflowing the card. */
      contain: strict;
      border-radius: 5px;
      background: light-dark(oklch(0.94 0.045 var(--_hue)), oklch(0.34 0.055 var(--_hue)));
      color: light-dark(oklch(0.42 0.11 var(--_hue)), oklch(0.88 0.08 var(--_hue)));
      font-size: 1.625rem;
      font-weight: 600;
    }
    .image {
      display: contents;
    }
    .preview :is(img, svg) {
      max-width: 100%;
      max-height: 100%;
    }
    .badge :is(img, svg) {
      width: 1em;
      height: 1em;
      vertical-align: -0.125em;
    }
    .text {
      min-width: 0;
    }
    .description {
      display: -webkit-box;
      overflow: hidden;
      color: ${muted};
      font-size: 0.8125rem;
      line-height: 1.3;
      overflow-wrap: anywhere;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 2;
    }
    .remark {
      color: ${accent};
    }
    .pager {
      margin-top: 10px;
    }
    .pager p {
      flex: 1;
      margin: 0;
    }

    /* On a phone, two rows that scroll sideways leave space for the dashboard. */
    @container (width < 43rem) {
      [type='search'] {
        flex-grow: 1;
      }
      ul {
        grid-auto-columns: min(15rem, 80%);
        grid-auto-flow: column;
        grid-template: auto auto / none;
      }
    }
    @media (forced-colors: active) {
      label:has(:checked) {
        outline: 2px solid Highlight;
        outline-offset: -3px;
      }
    }
  `,
];
