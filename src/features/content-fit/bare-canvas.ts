/**
 * Chart.js sizes a canvas by its parent. Directly in a widget, that is the whole box with its header, so each resize
 * makes the parent taller again. Chart.js respects a canvas's largest size in px, so this sets that to the body's.
 */

import { queryShadow, shadowOf } from '../../platform/shadow.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { css } from '../../ui/css.js';

/** In px, in a widget that is given no height. */
const DEFAULT_HEIGHT = 240;

const styles = css`
  .limits-width ::slotted(canvas[style]) {
    max-width: var(--_canvas-width);
  }
  .limits-height ::slotted(canvas[style]) {
    max-height: var(--_canvas-height);
  }
  .limits-height > .content:not([hidden]) {
    display: flow-root;
  }
`;

/** Chart.js reads the limits only when the widget's box changes. */
const nudge = css`
  :host {
    padding-inline-end: 0.25px !important;
  }
`;

const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 2;

export class BareCanvas {
  readonly #widget: HTMLElement;
  readonly #body: HTMLElement;
  readonly #setBasis: (height: number | undefined) => void;
  #limitsWidth = false;
  #limitsHeight = false;
  #limits = '';
  #lastWidgetHeight = NaN;

  /** `setBasis` fixes the height that the body asks for, so that it does not depend on the canvas. */
  constructor(widget: HTMLElement, setBasis: (height: number | undefined) => void) {
    this.#widget = widget;
    this.#body = queryShadow(widget, '.body');
    this.#setBasis = setBasis;
    adoptStyles(shadowOf(widget), styles);
  }

  /** Returns whether a canvas decides the body's height. */
  update(): boolean {
    const canvases = [...this.#widget.querySelectorAll<HTMLElement>(':scope > canvas[style]:not([slot])')];
    if (!canvases.length && this.#limitsHeight) this.#setBasis(undefined);
    if (!canvases.length) this.#limitsWidth = this.#limitsHeight = false;
    canvases.forEach((canvas) => this.#detect(canvas));
    this.#lastWidgetHeight = this.#widget.clientHeight;

    this.#body.classList.toggle('limits-width', this.#limitsWidth);
    this.#body.classList.toggle('limits-height', this.#limitsHeight);
    if (this.#limitsWidth) this.#applyLimits(canvases);
    return this.#limitsHeight;
  }

  /** A canvas that has a size of its own, or a `max-height` from the host page, is left alone. */
  #detect(canvas: HTMLElement): void {
    const { clientWidth, clientHeight } = this.#widget;
    const [width, height] = [canvas.style.width, canvas.style.height].map(parseFloat);
    this.#limitsWidth ||= canvas.style.width.endsWith('px') && isNear(width, clientWidth);
    this.#limitsHeight ||=
      this.#limitsWidth &&
      (isNear(height, clientHeight) || isNear(height, this.#lastWidgetHeight)) &&
      getComputedStyle(canvas).maxHeight === 'none';
  }

  #applyLimits(canvases: HTMLElement[]): void {
    const body = this.#body;
    let otherContent = 0;
    if (this.#limitsHeight) {
      const all = queryShadow(this.#widget, '.content').offsetHeight;
      otherContent = canvases.reduce((rest, { offsetHeight }) => rest - offsetHeight, all);
      this.#setBasis(otherContent + canvases.length * DEFAULT_HEIGHT);
    }
    // From the outer size, since a scrollbar that the canvas itself causes must not count.
    const style = getComputedStyle(body);
    const room = body.offsetHeight - parseFloat(style.paddingTop) - parseFloat(style.paddingBottom);
    const width = body.offsetWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
    const share = Math.floor((room - otherContent) / canvases.length);
    // If other content fills the body, it scrolls.
    const height = share > 24 ? share : DEFAULT_HEIGHT;

    const limits = [width, this.#limitsHeight && height].join();
    if (limits === this.#limits) return;
    this.#limits = limits;
    body.style.setProperty('--_canvas-width', `${Math.floor(width)}px`);
    body.style.setProperty('--_canvas-height', `${height}px`);
    const root = shadowOf(this.#widget);
    adoptStyles(root, nudge);
    requestAnimationFrame(() => {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== nudge.styleSheet);
    });
  }
}
