import { accent, danger, gap, muted, radius, surface, text } from '../../theme/tokens.js';
import { base } from '../../ui/base.styles.js';
import { css } from '../../ui/css.js';
import { formStyles } from '../../ui/form.styles.js';
import { iconButtons } from '../../ui/icons.styles.js';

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
    .draft,
    [role='toolbar'] {
      display: flex;
      align-items: center;
      gap: 6px;
    }
    .ruler {
      display: grid;
    }
    .wraps {
      flex-wrap: wrap;
    }
    [role='toolbar'],
    .draft,
    .button,
    .state {
      flex: none;
      white-space: nowrap;
    }
    ::slotted(*) {
      flex-shrink: 0;
      max-width: 100%;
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
      text-align: end;
    }
    /* The save state is as wide as its longest label, so that saving never moves a button into the menu. */
    .state::after {
      content: attr(data-labels);
      display: block;
      height: 0;
      overflow: hidden;
      visibility: hidden;
      font-weight: 600;
      white-space: pre;
    }
    .failed {
      color: ${danger};
      font-weight: 600;
    }
    .compact .state {
      position: relative;
    }
    .compact .state > span {
      position: absolute;
      inset-inline-start: 0;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    .compact .state::after {
      content: '';
      width: 16px;
      height: 16px;
      visibility: inherit;
      background: currentColor;
      clip-path: path('M6.5 12L2.5 8l1.1-1.1 2.9 2.9 5.9-5.9L13.5 5z');
    }
    .compact .saving::after {
      clip-path: path(evenodd, 'M8 2a6 6 0 1 0 .01 0zm0 1.4a4.6 4.6 0 1 0 .01 0zM7.3 5h1.4v2.6H11V9H7.3z');
    }
    .compact .unsaved::after {
      clip-path: circle(4px);
    }
    .compact .blank::after {
      visibility: hidden;
    }
    .compact .failed::after {
      clip-path: path(evenodd, 'M8 1.5l7.5 13H.5zM7.2 6v4.5h1.6V6zm0 5.5V13h1.6v-1.5z');
    }
    .progress {
      font-size: 0.875rem;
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
      .compact .state::after {
        forced-color-adjust: none;
        background: CanvasText;
      }
    }
    @media print {
      :host {
        display: none !important;
      }
    }
  `,
];
