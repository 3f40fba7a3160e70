import {
  controlSize,
  gap,
  headerBackground,
  headerColor,
  headerHeight,
  headerIconColor,
  line,
  onColor,
  padding,
  shadow,
  surface,
  text,
} from '../../theme/tokens.js';
import { css } from '../../ui/css.js';
import { itemStyles } from '../base/item.styles.js';

const widgetStyles = css`
  :host {
    margin-bottom: ${gap} !important;
  }
  /* No overflow, containment or transform here: they would clip the content's pop-ups, or break its position: fixed. */
  .frame {
    display: flex;
    flex-direction: column;
    min-height: var(--_height);
    padding: 0;
    border: 1px solid ${line};
    background: ${surface};
    color: ${text};
    box-shadow: ${shadow};
  }

  /* If the content inherited the height property, each step of a resize would restyle all of the content. */
  .frame,
  .frame > * {
    --_height: initial;
  }
  .frame.sized:not(.fills) {
    height: var(--_height);
  }
  /*
     * The content does not count towards the height, so a chart that has grown can shrink again. The body grows from a
     * definite height: without one, content with a percentage height would lose its scroll position when a move
     * measures the frame unstretched.
     */
  :is(.sized, .shares-height) > .body {
    contain: size;
    height: 0;
  }
  .shares-height:not(.sized) > .body {
    box-sizing: content-box;
    height: 24px;
  }

  .has-ratio > .body {
    display: flex;
    width: 100%;
    aspect-ratio: var(--_ratio);
  }
  /* WebKit would resolve the content's percentage height against the body with its padding. */
  .has-ratio .content {
    display: block;
    width: 100%;
  }

  .skipped {
    content-visibility: auto;
  }
  .skipped:not(.sized) {
    contain-intrinsic-height: auto 160px;
  }

  .header {
    display: flex;
    flex: none;
    align-items: center;
    min-height: ${headerHeight};
    margin: -1px -1px 0;
    padding-inline: 6px;
    border-radius: inherit;
    background: ${headerBackground};
    color: ${headerColor};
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
    color: ${headerIconColor};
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
  /* Room for the grip, so that the heading does not move when a deferred header is completed. */
  :where(.deferred) > [data-drag] {
    padding-inline-start: calc(6px + ${controlSize});
  }
  /* The controls shrink before the heading does, so their width is the room that the buttons have. */
  .controls {
    display: flex;
    flex: 0 1000 auto;
    min-width: ${controlSize};
  }
  [part='heading'] {
    flex: 1 1 0;
    min-width: 0;
    margin: 0;
    padding: 6px 2px;
    overflow: clip;
    font: inherit;
    font-size: 0.9375em;
    font-weight: 600;
    line-height: 1.25;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  ::slotted([slot='icon']) {
    flex: none;
    margin-inline-end: 6px !important;
  }
  ::slotted([slot='actions']) {
    min-width: 0;
    margin-inline: 4px !important;
  }

  .body {
    flex: auto;
    min-height: 0;
    padding: ${padding};
    overflow-wrap: break-word;
  }
  .content {
    display: contents;
  }
  /* A collapsed body has no box. Only the element inside it has one, for find-in-page. */
  .body[hidden] {
    display: contents !important;
  }
  .content[hidden] {
    display: block;
    padding-inline: ${padding};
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
  /* So that content can fill a widget that has a height. */
  :is(.body[tabindex], .fills > .body) ::slotted([slot='content']) {
    height: 100%;
  }
  .footer {
    display: block;
    padding: 10px ${padding};
    border-top: 1px solid ${line};
    font-size: 0.875em;
  }
`;

export const styles = [itemStyles, widgetStyles];
