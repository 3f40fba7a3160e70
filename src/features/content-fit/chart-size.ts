/**
 * A chart takes its height from its box. If that box takes its height from its content, the chart can grow but never
 * shrink. So while a widget gives a chart more room than it had, the body has its earlier height as a fixed basis.
 */

import { frameOf } from '../../markup/binding.js';
import { queryShadow, shadowOf } from '../../platform/shadow.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { css } from '../../ui/css.js';
import { BareCanvas } from './bare-canvas.js';

/** How many frames a chart gets to shrink. Some libraries wait until their box has stopped changing. */
const FRAMES_TO_SHRINK = 60;

const styles = css`
  /* A widget's own height takes precedence. */
  :where(.body.has-basis) {
    box-sizing: content-box;
    height: var(--_basis);
  }
  .has-ratio > .has-basis {
    box-sizing: border-box;
    height: auto;
  }
  .has-basis ::slotted([slot='content']) {
    height: 100%;
  }
`;

/** In CSS px. `body` is without its padding. */
interface Sizes {
  body: number;
  width: number;
  height: number;
}

export class ChartSize {
  readonly #widget: HTMLElement;
  readonly #body: HTMLElement;
  readonly #bareCanvas: BareCanvas;
  readonly #observer = new ResizeObserver(() => this.#schedule());
  #chart?: Element;
  /** The sizes from before the body was stretched. */
  #resting?: Sizes;
  #hasBasis = false;
  #framesWaited = 0;
  #isScheduled = false;

  constructor(widget: HTMLElement) {
    this.#widget = widget;
    this.#body = queryShadow(widget, '.body');
    this.#bareCanvas = new BareCanvas(widget, (height) => this.#setBasis(height));
    adoptStyles(shadowOf(widget), styles);
  }

  /** Call whenever the body or the content may have changed. */
  watch(chart: Element): void {
    if (chart !== this.#chart) {
      if (this.#chart) this.#observer.unobserve(this.#chart);
      this.#observer.observe((this.#chart = chart));
    }
    this.#resting ??= this.#measure(chart);
    this.#schedule();
  }

  /** A change of size in an observer's callback would be reported as a loop error. */
  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    requestAnimationFrame(() => {
      this.#isScheduled = false;
      this.#update();
    });
  }

  #update(): void {
    const chart = this.#chart;
    if (!chart || !this.#body.checkVisibility() || this.#bareCanvas.update()) return;
    const now = this.#measure(chart);
    if (!this.#widget.contains(chart) || !now.height) return this.#rest(undefined);

    const resting = (this.#resting ??= now);
    const hasFollowed = Math.abs(now.height - resting.height) > 1;
    const isStretched = now.body > resting.body + 1;
    const isGivenHeight = frameOf(this.#widget).matches('.sized, .has-ratio, .maximized, .shares-height');

    if (this.#hasBasis) {
      if (isGivenHeight || isStretched) this.#framesWaited = 0;
      else if (!hasFollowed || ++this.#framesWaited > FRAMES_TO_SHRINK) this.#rest(now);
      else this.#schedule();
    } else if (!isGivenHeight && !isStretched) {
      this.#resting = now;
    } else if (hasFollowed && !hasSameShape(now, resting)) {
      this.#setBasis(resting.body);
      // The body has shrunk, so it was the content that had made it taller, and not a neighbour.
      if (!isGivenHeight && this.#measure(chart).body < now.body - 1) this.#rest(now);
    }
  }

  #rest(sizes: Sizes | undefined): void {
    this.#resting = sizes;
    this.#framesWaited = 0;
    this.#setBasis(undefined);
  }

  #setBasis(height: number | undefined): void {
    this.#hasBasis = this.#body.classList.toggle('has-basis', height !== undefined);
    this.#body.style.setProperty('--_basis', this.#hasBasis ? `${height}px` : '');
  }

  #measure({ clientWidth: width, clientHeight: height }: Element): Sizes {
    const { height: outer, paddingTop, paddingBottom, boxSizing } = getComputedStyle(this.#body);
    const padding = boxSizing === 'border-box' ? parseFloat(paddingTop) + parseFloat(paddingBottom) : 0;
    return { body: parseFloat(outer) - padding, width, height };
  }
}

/** A chart that keeps its aspect ratio follows the width, and shrinks with that by itself. */
const hasSameShape = (a: Sizes, b: Sizes): boolean => Math.abs(a.height - (b.height * a.width) / b.width) < 2;
