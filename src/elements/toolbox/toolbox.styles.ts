import { line, muted } from '../../theme/tokens.js';
import { css } from '../../ui/css.js';
import { iconButtons } from '../../ui/icons.styles.js';
import { pickerStyles } from '../dashboard-control/widget-picker.styles.js';

export const styles = [
  pickerStyles,
  iconButtons,
  css`
    .bar {
      justify-content: space-between;
    }
    .heading {
      font-weight: 600;
    }
    .count {
      display: inline-block;
      margin-inline-start: 4px;
      padding: 1px 8px;
      border-radius: 1rem;
      background: ${line};
    }
    ul {
      display: flex;
      flex-wrap: wrap;
      max-height: 12rem;
    }
    .entry {
      max-width: min(18rem, 100%);
      padding-inline-end: 4px;
    }
    .pick {
      min-height: 36px;
      padding: 0 12px;
    }
    .excerpt {
      color: ${muted};
      font-size: 0.8125rem;
      font-weight: normal;
    }
    .pick:has(.excerpt) {
      padding-block: 4px;
    }
    .icon {
      color: ${muted};
    }
    .delete::before {
      clip-path: path('M6 2h4v1h3v1.5H3V3h3zM4 6h8v8H4zm2 1.5v5h1v-5zm3 0v5h1v-5z');
    }
  `,
];
