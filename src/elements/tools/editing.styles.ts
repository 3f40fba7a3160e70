import { css } from 'lit';
import { elementOf } from '../../dom/binding.js';
import type { Item } from '../../layout/item.js';
import { adoptStyles } from '../shared/adopt-styles.js';
import { accent, columnColor, danger, gap, radius, rowColor, surface, text } from '../shared/tokens.js';

const styles = css`
  .frame.row {
    --_outline: ${rowColor};
  }
  .frame.column {
    --_outline: ${columnColor};
  }
  .frame:is(.row, .column) {
    padding: 0 8px 8px;
    border: 1px dashed var(--_outline);
    background: color-mix(in srgb, var(--_outline) 4%, transparent);
    color: inherit;
  }
  .frame.column {
    min-height: 96px;
    /* Opaque, since its colour over the row's would be grey. */
    background: var(--wi-column-background, color-mix(in srgb, var(--_outline) 4%, ${surface}));
  }
  .frame:is(.row, .column):popover-open {
    background: color-mix(in srgb, var(--_outline) 6%, ${surface});
  }
  /* A dragged column covers the bar that shows where it would land. The keys hold it clear. */
  .frame.column:popover-open:not(:has(:focus-visible)) {
    opacity: 0.8;
  }
  .frame.column ~ .stand-in {
    border-radius: ${radius};
    background: color-mix(in srgb, ${text} 6%, transparent);
  }
  [part='placeholder'].bar {
    z-index: 1;
    border: 3px solid ${accent};
  }
  :host(:state(drop-target)) .row {
    border: 1px solid ${accent};
  }
  .frame.row .items {
    position: relative;
    min-height: 40px;
    /* Of no use to a grid, but ColumnSizes reads the token back from here, in px. */
    flex-basis: var(--wi-min-column-width, 120px);
  }

  .handle {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin: 0 -8px 8px;
    padding: 3px 5px;
    border-radius: calc(${radius} - 1px) calc(${radius} - 1px) 0 0;
    background: color-mix(in srgb, var(--_outline) 9%, ${surface});
    color: var(--_outline);
    font-size: 0.8125rem;
    font-weight: 600;
  }
  .name {
    flex: 1 1 0;
    min-width: 0;
    padding-inline: 3px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .width {
    width: 4.75em;
    min-height: 24px;
    margin-inline-end: 3px;
    padding: 0 4px;
    border: 1px solid;
    border-color: color-mix(in srgb, var(--_outline) 75%, transparent);
    border-radius: 5px;
    background: ${surface};
    color: ${text};
    font: inherit;
    font-weight: normal;
    text-align: center;
    -webkit-user-select: text;
    user-select: text;
  }
  .width[aria-invalid='true'] {
    border-color: ${danger};
  }
  #problem {
    color: ${danger};
    font-size: 0.8125rem;
  }
  .handle:has([aria-invalid='true']) + #problem {
    margin: -8px -8px 8px;
    padding: 4px 8px;
    background: ${surface};
  }

  /* An edge is 24px thick to the pointer, around a slim mark. */
  .edge {
    position: absolute;
    display: grid;
    place-items: center;
    outline: 0;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
  .edge::before {
    content: '';
    border: 2px solid color-mix(in srgb, ${text} 50%, transparent);
    border-radius: 2px;
  }
  .edge:is(:hover, :active, :focus-visible)::before {
    border-color: ${accent};
  }
  .edge:focus-visible::before {
    outline: 2px solid ${accent};
    outline-offset: 2px;
  }
  .splitter {
    grid-row: 1 / 2;
    inset-block: 0;
    inset-inline-end: calc(${gap} / -2 - 12px);
    width: 24px;
    cursor: col-resize;
  }
  .splitter::before {
    height: min(32px, 60%);
  }
  .frame:has(> .resizer):not(:popover-open) {
    position: relative;
  }
  .resizer {
    inset: auto 0 -13px;
    height: 24px;
    cursor: row-resize;
  }
  .resizer::before {
    width: 32px;
  }
  [data-resizing] .body {
    overflow: auto;
  }

  @media print {
    .handle,
    .edge {
      display: none;
    }
    .frame:is(.row, .column) {
      min-height: 0;
      padding: 0;
      border: 0;
      background: none;
    }
  }
`;

export const addRowStyles = css`
  .add-row {
    width: 100%;
    min-height: 44px;
    margin-top: ${gap};
    border: 1px dashed;
    border-radius: ${radius};
    background: ${surface};
    color: ${rowColor};
    font: inherit;
    font-size: 0.875rem;
    font-weight: 600;
    cursor: pointer;
  }
  .add-row:hover {
    background: color-mix(in srgb, ${rowColor} 9%, ${surface});
  }
  @media print {
    .add-row {
      display: none;
    }
  }
`;

export function withEditingStyles(item: Item): void {
  adoptStyles(elementOf(item).shadowRoot!, styles);
}
