import { accent, controlSize, touchControlHeight, touchControlWidth } from '../theme/tokens.js';
import { css } from './css.js';

/**
 * Icon buttons. A class chooses the icon. An icon is a clipped pseudo-element: inline SVG would
 * double a widget's nodes, and a mask would need an image source that a strict CSP forbids.
 */
export const iconButtons = css`
  .icon {
    display: block;
    flex: none;
    width: ${controlSize};
    height: ${controlSize};
    padding: 0;
    border: 0;
    border-radius: 6px;
    background: none;
    color: inherit;
    cursor: pointer;
  }
  .icon::before {
    content: '';
    display: block;
    width: 16px;
    height: 16px;
    margin: auto;
    background: currentColor;
  }
  .icon:hover {
    background: color-mix(in srgb, currentColor 14%, transparent);
  }
  :focus-visible {
    outline: 2px solid ${accent};
    outline-offset: 1px;
  }
  .icon:focus-visible {
    outline-offset: -2px;
  }

  .grip::before {
    clip-path: path('M5 3h2v2H5zm4 0h2v2H9zM5 7h2v2H5zm4 0h2v2H9zM5 11h2v2H5zm4 0h2v2H9z');
  }
  .collapse::before {
    clip-path: path('M8 5l5 5-1.1 1.1L8 7.2l-3.9 3.9L3 10z');
  }
  .collapse[aria-expanded='false']::before {
    scale: 1 -1;
  }
  .maximize::before {
    clip-path: path('M9 3h4v4h-1.5V4.5H9zM3 9h1.5v2.5H7V13H3z');
  }
  .maximized .maximize::before {
    clip-path: path('M9 3h1.5v2.5H13V7H9zM3 9h4v4H5.5v-2.5H3z');
  }
  .menu::before {
    clip-path: path('M2 8a1.4 1.4 0 1 1 0 .01zm4.6 0a1.4 1.4 0 1 1 0 .01zm4.6 0a1.4 1.4 0 1 1 0 .01z');
  }
  .edit::before {
    clip-path: path(
      'M3 13v-2.7l5.6-5.6 2.7 2.7L5.7 13zm6.4-9.1l1.1-1.1a.8.8 0 0 1 1.1 0l1.6 1.6a.8.8 0 0 1 0 1.1l-1.1 1.1z'
    );
  }
  .refresh::before {
    clip-path: path(
      'M8 3a5 5 0 1 0 4.8 6.3h-1.6A3.5 3.5 0 1 1 10.5 5.5L8.8 7.2H13V3l-1.5 1.5A5 5 0 0 0 8 3z'
    );
  }
  .refresh[aria-busy='true']::before {
    opacity: 0.5;

    @media (prefers-reduced-motion: no-preference) {
      animation: spin 0.9s linear infinite;
    }
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  .remove::before {
    clip-path: path(
      'M4.6 3.5L8 6.9l3.4-3.4 1.1 1.1L9.1 8l3.4 3.4-1.1 1.1L8 9.1l-3.4 3.4-1.1-1.1L6.9 8 3.5 4.6z'
    );
  }

  @media (pointer: coarse) {
    .icon {
      width: ${touchControlWidth};
      height: ${touchControlHeight};
    }
  }
  @media (forced-colors: active) {
    .icon::before {
      forced-color-adjust: none;
      background: ButtonText;
    }
  }
  @media print {
    .icon {
      display: none;
    }
  }
`;
