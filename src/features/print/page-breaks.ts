/** The CSS rules that say where a new sheet may start. All sizes are in CSS px. */

import { frameOf } from '../../markup/binding.js';
import { scaleOf, screenBoxOf } from '../../platform/screen-pixels.js';
import { queryShadow } from '../../platform/shadow.js';
import { growthOf, ZOOM } from './keep-sizes.js';

/** About the printable area of an upright sheet of A4 or Letter. */
export const SHEET = { width: 720, height: 960 };

/** The least of a split widget that follows a heading on its sheet. */
const LEAST_PART = 160;

/** Borders are rounded up when they are zoomed out, so a widget is a little taller on paper. */
const SLACK = 16;

export class PageBreaks {
  readonly #dashboardWidth: number;
  readonly #sheetHeight: number;

  constructor(dashboardWidth: number) {
    this.#dashboardWidth = dashboardWidth;
    this.#sheetHeight = SHEET.height * Math.max(1, dashboardWidth / SHEET.width);
  }

  ruleFor(widget: HTMLElement): string {
    const height = this.#unsplitHeightOf(widget);
    if (height === undefined) return '';
    // The paper may be on its side. A widget that fits on no sheet would leave a blank one before it.
    const fits = `(height >= ${height}px) or (aspect-ratio <= ${this.#dashboardWidth} / ${height})`;
    return `@media ${fits} { :host { break-inside: avoid } }`;
  }

  /**
   * Keeps the heading in a container's shadow root on one sheet with the first of its widgets. Browsers ignore
   * `break-after: avoid` before a grid, so the heading asks for their room too, and a margin gives that back.
   */
  headingRule(container: HTMLElement, selector: string, widgets: HTMLElement[]): string {
    const heading = container.shadowRoot?.querySelector<HTMLElement>(selector);
    if (!heading || !widgets.length) return '';
    const tops = widgets.map((widget) => screenBoxOf(widget).top);
    const top = Math.min(...tops);
    const heights = widgets
      .filter((_, index) => tops[index] < top + 1)
      .map((widget) => this.#unsplitHeightOf(widget) ?? LEAST_PART);
    const distance = (top - screenBoxOf(heading).bottom) / scaleOf(heading).y;
    const room = `min(${distance + Math.max(...heights) + SLACK}px, 85vh / var(${ZOOM}, 1))`;
    return `${selector} {
      box-sizing: content-box;
      padding-bottom: ${room};
      margin-bottom: calc(${getComputedStyle(heading).marginBottom} - ${room});
      break-inside: avoid;
    }`;
  }

  /** A widget's height on paper. There is none if it may be split: a long list, or one that fits on no sheet. */
  #unsplitHeightOf(widget: HTMLElement): number | undefined {
    const growth = growthOf(queryShadow(widget, '.body'));
    const height = frameOf(widget).offsetHeight + growth;
    return height > this.#sheetHeight / (growth ? 2 : 1) ? undefined : height;
  }
}
