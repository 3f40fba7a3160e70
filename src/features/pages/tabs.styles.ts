import { accent, gap, line, muted, radius, raised, surface, text, zIndex } from '../../theme/tokens.js';
import { css } from '../../ui/css.js';

export const styles = css`
  .tabs {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 2px;
    box-shadow: 0 1px ${line};
  }
  [role='tablist'] {
    display: contents;
  }
  [role='tab'] {
    max-width: min(16em, 100%);
    min-height: 40px;
    padding: 0 14px;
    overflow: hidden;
    border: 0;
    border-radius: 6px 6px 0 0;
    background: none;
    color: inherit;
    font: inherit;
    font-size: 0.9375em;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
    outline-offset: -2px;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  [role='tab']:hover {
    background: color-mix(in srgb, currentColor 7%, transparent);
  }
  [role='tab'][aria-selected='true'] {
    box-shadow: inset 0 -3px ${accent};
  }
  /*
   * This covers the page during a tab's drag, so that no iframe takes the pointer. It also keeps Sortable's search
   * for a list inside this one: from a form with a field named "host", that search never ends.
   */
  .sorting::before {
    content: '';
    position: fixed;
    inset: -100vmax;
    z-index: ${zIndex};
    cursor: grabbing;
  }
  .sorting > * {
    z-index: ${zIndex};
    cursor: grabbing;
  }
  [role='tab'].dragged {
    inset: auto;
    /* sortable-copy.ts positions the dragged copy, so Sortable's transform is turned off. */
    transform: none !important;
    transform-origin: 0 0 !important;
    background: ${surface};
    color: ${text};
    box-shadow: ${raised};
  }
  [role='tab'].placeholder {
    color: transparent;
  }
  [role='tab']:is([data-drop-target], .placeholder) {
    outline: 2px dashed ${accent};
    background: color-mix(in srgb, ${accent} 14%, transparent);
  }
  .tabs > .icon {
    order: 2;
    width: 32px;
    height: 32px;
  }
  .tabs > .rename {
    flex: none;
  }
  .empty {
    margin: 0 0 ${gap};
    padding: 32px 16px;
    border: 1px dashed ${line};
    border-radius: ${radius};
    color: ${muted};
    text-align: center;
  }

  @media (forced-colors: active) {
    [role='tab'][aria-selected='true'] {
      border-bottom: 3px solid Highlight;
    }
  }
  @media print {
    [role='tab'][aria-selected='false'],
    .empty {
      display: none;
    }
  }
`;
