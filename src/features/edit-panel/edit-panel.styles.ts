import { accent, danger, line, muted, padding, surface, text } from '../../theme/tokens.js';
import { css } from '../../ui/css.js';

export const styles = css`
  .panel {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    padding: ${padding};
    border-bottom: 1px solid ${line};
    background: color-mix(in srgb, ${text} 3%, ${surface});
    font-size: 0.875rem;
  }
  .maximized .panel {
    overflow: auto;
  }
  .field,
  legend {
    display: grid;
    gap: 4px;
    padding: 0;
    font-weight: 500;
  }
  .field.boolean {
    display: flex;
    flex-direction: row-reverse;
    align-items: center;
    justify-content: start;
    gap: 8px;
    min-height: 24px;
  }
  .field.boolean input {
    width: 18px;
    height: 18px;
    margin: 0;
    accent-color: ${accent};
  }
  .field:not(.boolean) > * {
    width: 100%;
    min-height: 32px;
    padding: 5px 8px;
    border: 1px solid color-mix(in srgb, ${muted} 75%, transparent);
    border-radius: 6px;
    background: ${surface};
    color: inherit;
    font: inherit;
    font-weight: normal;
    resize: vertical;
  }
  .field > [aria-invalid='true'] {
    border-color: ${danger} !important;
  }
  .help {
    padding-top: 2px;
    color: ${muted};
    font-size: 0.8125rem;
  }
  .wrong {
    color: ${danger};
  }

  fieldset {
    display: flex;
    flex-wrap: wrap;
    /* The palette fits on one line in a column of 280px. */
    gap: 6px clamp(3px, (100% - 221px) / 9, 8px);
    min-width: 0;
    margin: 0;
    padding: 4px 0 0;
    border: 0;
  }
  .swatch {
    width: 22px;
    height: 22px;
    margin: 0;
    padding: 0;
    border: 1px solid color-mix(in srgb, ${text} 35%, transparent);
    border-radius: 50%;
    background: var(--_swatch);
    appearance: none;
    forced-color-adjust: none;
    cursor: pointer;
  }
  .swatch:checked,
  .swatch.chosen {
    border: 2px solid ${text};
    box-shadow: inset 0 0 0 2px ${surface};
  }
  .none {
    background: linear-gradient(135deg, ${surface} 46%, ${muted} 47% 53%, ${surface} 54%);
  }
  .any {
    background: conic-gradient(#e53e3e, #ecc94b, #38a169, #3182ce, #805ad5, #e53e3e);
  }
  .any::-webkit-color-swatch {
    opacity: 0;
  }
  .any::-moz-color-swatch {
    opacity: 0;
  }

  @media print {
    .panel {
      display: none;
    }
  }
`;
