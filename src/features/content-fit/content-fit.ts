import type { ReactiveController, ReactiveElement } from 'lit';
import { queryShadow } from '../../platform/shadow.js';
import { observeSize, unobserveSize } from '../../platform/size-observer.js';
import { ChartSize } from './chart-size.js';
import { updateOverflow } from './overflow.js';

/** A smaller `<svg>` is an icon. In px. */
const MIN_CHART_HEIGHT = 48;

const EDITS = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['class', 'style', 'hidden'],
};

/**
 * Notices content that is wider than its widget, or that may measure its box.
 * It measures only in a ResizeObserver's callback, when the layout is already done.
 */
export class ContentFit implements ReactiveController {
  /** Whether the body must scroll sideways. Otherwise it does not, since that would clip dropdowns. */
  isTooWide = false;

  readonly #widget: ReactiveElement;
  readonly #edits = new MutationObserver(() => this.#checkAfterLayout());
  readonly #body: HTMLElement;
  #chartSize?: ChartSize;
  #hasOverflowed = false;

  /** The widget must have rendered. */
  constructor(widget: ReactiveElement) {
    this.#widget = widget;
    this.#body = queryShadow(widget, '.body');
    widget.addController(this);
  }

  hostConnected(): void {
    this.#checkAfterLayout();
  }

  hostDisconnected(): void {
    this.#edits.disconnect();
    unobserveSize(this.#body);
  }

  /** A ResizeObserver always reports a newly observed element. Until it does, there is no need to watch for edits. */
  #checkAfterLayout(): void {
    this.hostDisconnected();
    const body = this.#body;
    if (this.#widget.isConnected) observeSize(body, () => this.#check(body));
  }

  #check(body: HTMLElement): void {
    const widget = this.#widget;
    if (!body.clientWidth) return;
    this.#edits.observe(widget, EDITS);

    const boxes = [body, body.nextElementSibling as HTMLElement];
    if (this.#hasOverflowed || boxes.some((box) => box.scrollWidth > box.clientWidth)) {
      this.#hasOverflowed = true;
      updateOverflow(widget, this);
    }
    const chart = [...widget.querySelectorAll('canvas, svg')].find(
      (it) => it.clientHeight > MIN_CHART_HEIGHT,
    );
    if (chart) (this.#chartSize ??= new ChartSize(widget)).watch(chart);
  }
}
