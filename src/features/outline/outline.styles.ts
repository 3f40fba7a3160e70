import { accent, line, muted, padding, radius, raised, surface, text } from '../../theme/tokens.js';
import { css } from '../../ui/css.js';
import { iconButtons } from '../../ui/icons.styles.js';

export const styles = [
  iconButtons,
  css`
    .frame {
      display: grid;
      grid-template-columns: 100%;
      gap: 12px;
      padding: ${padding};
      border: 1px solid ${line};
      border-radius: ${radius};
      background: ${surface};
      color: ${text};
      font-size: 0.875rem;
    }
    p {
      margin: 0;
      color: ${muted};
    }
    .page,
    .row,
    .column {
      display: flex;
      flex-direction: column;
      gap: 6px;
      min-width: 0;
    }
    .page + .page {
      padding-top: 12px;
      border-top: 1px solid ${line};
    }
    .columns {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 12rem), 1fr));
      gap: 8px 12px;
    }
    .label,
    .text {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    .label {
      flex: none;
      font-weight: 600;
    }
    .page > .label {
      font-size: 1rem;
    }
    .column > .label {
      color: ${muted};
      font-size: 0.8125rem;
      font-weight: 500;
    }

    /* An empty list is as tall as one with one entry, so nothing shifts when a drag enters it. */
    ul {
      --_entry-height: 34px;
      display: flex;
      flex: auto;
      flex-direction: column;
      gap: 4px;
      min-height: calc(var(--_entry-height) + 8px);
      margin: 0;
      padding: 4px;
      border-radius: 10px;
      background: color-mix(in srgb, currentColor 5%, transparent);
      list-style: none;
    }
    .refuses > :not(.dragged) {
      opacity: 0.45;
    }
    li {
      display: flex;
      align-items: center;
      min-height: var(--_entry-height);
      padding-inline-end: 4px;
      border: 1px solid ${line};
      border-radius: 7px;
      background: ${surface};
      /* A long press starts a drag, so it must not select text or open a context menu. */
      -webkit-touch-callout: none;
      -webkit-user-select: none;
      user-select: none;
    }
    li:focus-within {
      border-color: ${accent};
    }
    .placeholder,
    li[data-lifted] {
      border: 1px dashed ${accent};
      background: color-mix(in srgb, ${accent} 12%, ${surface});
    }
    .placeholder > * {
      visibility: hidden;
    }
    /* This stands for the focus ring of the slider, which is not seen. */
    li[data-lifted] {
      outline: 2px solid ${accent};
      outline-offset: 1px;
    }
    [role='slider'] {
      position: absolute;
      width: 1px;
      height: 1px;
      outline: none;
    }
    /* Sortable makes its copy translucent, and two names on top of each other cannot be read. */
    .dragged {
      inset: auto;
      margin: 0;
      color: inherit;
      opacity: 1 !important;
      /* sortable-copy.ts positions the dragged copy, so Sortable's transform is turned off. */
      transform: none !important;
      transform-origin: 0 0 !important;
      box-shadow: ${raised};
    }
    .name {
      display: flex;
      flex: 1;
      align-items: center;
      align-self: stretch;
      min-width: 0;
      padding: 0 2px;
      border: 0;
      border-radius: 6px;
      background: none;
      color: inherit;
      font: inherit;
      text-align: start;
    }
    button.name {
      cursor: grab;
    }
    .icon {
      color: ${muted};
    }
    .name > .icon {
      display: flex;
      background: none;
      cursor: inherit;
    }
    .grip {
      touch-action: none;
    }
    .lock::before {
      clip-path: path('M4 7h1V5.5a3 3 0 0 1 6 0V7h1v6H4zm2.3 0h3.4V5.5a1.7 1.7 0 0 0-3.4 0z');
    }
    :is(.up, .down)::before {
      clip-path: path('M8 2.5l4.5 4.5-1.1 1.1-2.6-2.6v8H7.2v-8L4.6 8.1 3.5 7z');
    }
    .down::before {
      scale: 1 -1;
    }
    .icon[aria-disabled='true'] {
      background: none;
      opacity: 0.35;
      cursor: default;
    }

    @media (pointer: coarse) {
      ul {
        --_entry-height: 42px;
      }
    }
    @media (forced-colors: active) {
      ul {
        outline: 1px dotted;
      }
    }
    @media print {
      .frame {
        display: none;
      }
    }
  `,
];
