import { css } from 'lit';
import { itemStyles } from '../shared/item.styles.js';
import { gap, line, muted, onColor, padding, surface, text, zIndex } from '../shared/tokens.js';

export const styles = [
  itemStyles,
  css`
    :host {
      margin-bottom: ${gap} !important;
    }
    /* No overflow, containment or transform here: a widget must not clip or trap its content's pop-ups. */
    .frame {
      display: flex;
      flex-direction: column;
      padding: 0;
      border: 1px solid ${line};
      background: ${surface};
      color: ${text};
      box-shadow: var(--wi-shadow, 0 1px 2px rgb(16 24 40 / 0.05));
    }

    .skipped {
      content-visibility: auto;
      contain-intrinsic-height: auto 160px;
    }

    .header {
      display: flex;
      flex: none;
      flex-wrap: wrap;
      align-items: center;
      min-height: var(--wi-header-height, 42px);
      margin: -1px -1px 0;
      padding-inline: 6px;
      border-radius: inherit;
      background: var(--wi-header-background, none);
      color: var(--wi-header-color, inherit);
    }
    :not(.collapsed) > .header {
      border-bottom: 1px solid ${line};
      border-end-start-radius: 0;
      border-end-end-radius: 0;
    }
    .collapsed > .header {
      margin-bottom: -1px;
    }
    .header:not(.colored) .icon {
      color: var(--wi-header-color, ${muted});
    }
    .header.colored {
      border-color: transparent;
      background: rgb(from var(--_color) r g b / 1);
      color: ${onColor};
      print-color-adjust: exact;
    }
    .header.colored :focus-visible {
      outline-color: currentColor;
      outline-offset: -2px;
    }
    .header:not([data-drag]) {
      padding-inline-start: ${padding};
    }
    /* Room for the grip, so that the heading stays where it is when the widget wakes. */
    :where(.dormant) > [data-drag] {
      padding-inline-start: calc(6px + var(--wi-control-size, 24px));
    }
    .controls {
      display: flex;
      margin-inline-start: auto;
    }
    /* In a narrow column the controls take a line of their own, sooner than break a word of the heading. */
    [part='heading'] {
      flex: 1 1 4.5em;
      /* The most that one word may claim, so that the heading stays beside the grip and the icon. */
      width: calc(100% - 2 * var(--wi-control-size, 32px));
      margin: 0;
      padding: 6px 2px;
      font: inherit;
      font-size: 0.9375em;
      font-weight: 600;
      line-height: 1.25;
      overflow-wrap: break-word;
    }
    ::slotted([slot='icon']) {
      flex: none;
      margin-inline-end: 6px !important;
    }
    ::slotted([slot='actions']) {
      margin-inline: 4px !important;
    }

    .body {
      flex: auto;
      min-height: 0;
      padding: ${padding};
      overflow-wrap: break-word;
    }
    .body[tabindex] {
      overflow: auto;
      outline-offset: -2px;
    }
    .body ::slotted(p:first-child) {
      margin-top: 0;
    }
    .body ::slotted(p:last-child) {
      margin-bottom: 0;
    }
    ::slotted(:is(img, video, canvas, iframe)) {
      max-width: 100%;
    }
    ::slotted(iframe) {
      display: block;
      border: 0;
    }
    ::slotted(iframe:not([width])) {
      width: 100%;
    }
    .skeleton {
      height: var(--wi-skeleton-height, 96px);
      background: repeating-linear-gradient(
        color-mix(in srgb, currentColor 8%, transparent) 0 12px,
        transparent 0 28px
      );
      /* Lines of uneven length read as text. */
      mask:
        repeating-linear-gradient(#000 0 28px, transparent 0 56px),
        linear-gradient(#000 0 0) 0 0 / 70% 100% no-repeat;
    }
    /* So that content can fill a widget that has a height. */
    .body[tabindex] ::slotted([slot='content']:last-of-type) {
      height: 100%;
    }
    .footer {
      display: block;
      padding: 10px ${padding};
      border-top: 1px solid ${line};
      font-size: 0.875em;
    }

    .frame.maximized {
      position: fixed;
      inset: 0;
      z-index: ${zIndex};
      border-radius: 0;
    }
    :host([selected]) .maximized {
      outline: 0;
    }
    .maximized .body {
      overscroll-behavior: contain;
    }
    .maximized ::slotted(iframe:only-child) {
      height: 100%;
    }

    @media print {
      .skipped {
        content-visibility: visible;
      }
      .frame.maximized {
        position: static;
      }
      :host {
        break-inside: avoid;
      }
      .frame {
        height: auto !important;
        box-shadow: none;
      }
      .header {
        padding-inline: ${padding};
      }
      .body[tabindex] {
        overflow: visible;
      }
      [name='actions'] {
        display: none;
      }
    }
  `,
];
