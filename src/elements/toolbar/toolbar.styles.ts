import { css } from 'lit';
import { base } from '../shared/base.styles.js';
import { formStyles } from '../shared/form.styles.js';
import { iconButtons } from '../shared/icons.styles.js';
import { accent, danger, gap, muted, radius, surface, text } from '../shared/tokens.js';

export const styles = [
  base,
  iconButtons,
  formStyles,
  css`
    .frame {
      display: grid;
      grid-template-columns: 100%;
      gap: 10px;
      margin-bottom: ${gap};
    }
    .bar,
    [role='toolbar'] {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 6px;
    }
    .button.icon {
      width: 36px;
      height: auto;
      padding: 0;
    }
    .button[aria-expanded='true'] {
      border-color: ${accent};
      box-shadow: 0 0 0 1px ${accent};
    }
    .count {
      min-width: 1.5em;
      padding: 0 0.4em;
      border-radius: 1em;
      background: color-mix(in srgb, currentColor 12%, transparent);
      font-variant-numeric: tabular-nums;
    }
    :is(.undo, .redo)::before {
      clip-path: path('M6 2v3h3.5a4.5 4.5 0 0 1 0 9H6v-1.5h3.5a3 3 0 0 0 0-6H6v3L1.5 5.75z');
    }
    .redo:dir(ltr)::before,
    .undo:dir(rtl)::before {
      scale: -1 1;
    }
    .state {
      margin-inline-start: auto;
      color: ${muted};
      font-size: 0.8125rem;
    }
    .failed {
      color: ${danger};
      font-weight: 600;
    }
    .problem {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 8px;
      padding: 6px 12px;
      border: 1px solid ${danger};
      border-radius: ${radius};
      background: ${surface};
      color: ${text};
      font-size: 0.875rem;
      overflow-wrap: anywhere;
    }

    @media (pointer: coarse) {
      .button {
        min-height: 40px;
      }
    }
    @media (forced-colors: active) {
      .button:is([aria-pressed='true'], [aria-expanded='true']) {
        border: 3px solid Highlight;
      }
    }
    @media print {
      :host {
        display: none !important;
      }
    }
  `,
];
