import type { ReactiveController, ReactiveElement } from 'lit';
import { freeGrids } from '../../containers/free-grids.js';
import { rememberScrollIn } from '../../containers/measure.js';
import { heightSharesOf, shownHeightOf } from '../../containers/shown-cells.js';
import { elementOf, frameOf, requireView, type Binding } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { collapsedSectionAround } from '../../model/sections.js';
import { flatParent } from '../../platform/flat-tree.js';
import type { Services } from '../services.js';

export type FillHost = Services<'dashboard' | 'engine' | 'gesture' | 'isStacked' | 'isFilling'>;

/** Enough to come within a pixel on any screen. */
const HALVINGS = 15;

/**
 * Under `fill`, the widgets that have no height share the spare room. This deals with the two cases that CSS cannot:
 * the heights do not fit, or every line has one and room is left over. It scales them all by the same factor.
 */
export class FillHeights implements ReactiveController {
  readonly #host: FillHost;
  readonly #observer = new ResizeObserver(() => this.#resized());
  /** A column renders whenever the size of one of its widgets changes. */
  readonly #columnController: ReactiveController = { hostUpdated: () => this.#schedule() };
  #scaled: Binding[] = [];
  /** The dashboard's size when the heights were last fitted to it. */
  #fittedTo = '';
  #frame = 0;

  constructor(host: FillHost) {
    this.#host = host;
    host.dashboard.addController(this);
    host.gesture.ended.listen(this.#schedule);
  }

  hostConnected(): void {
    addEventListener('resize', this.#schedule);
    this.#schedule();
  }

  hostUpdated(): void {
    this.#schedule();
  }

  hostDisconnected(): void {
    removeEventListener('resize', this.#schedule);
    this.#observer.disconnect();
  }

  readonly #schedule = (): void => {
    if (this.#host.isFilling || this.#scaled.length)
      if (!this.#frame) this.#frame = requestAnimationFrame(() => this.#update());
  };

  /** It stops observing for the rest of the frame, since browsers would report a second resize as a loop. */
  #resized(): void {
    if (this.#size === this.#fittedTo) return;
    this.#observer.disconnect();
    this.#schedule();
  }

  get #size(): string {
    const { offsetWidth, offsetHeight } = this.#host.dashboard;
    return [offsetWidth, offsetHeight].join();
  }

  #update(): void {
    const host = this.#host;
    const { dashboard, engine, gesture } = host;
    this.#frame = 0;
    if (!dashboard.isConnected || !dashboard.hasUpdated || gesture.isActive) return;

    const rows = host.isFilling ? engine.tree.rowContainer.visibleChildren : [];
    const openRows = rows.filter((row) => !collapsedSectionAround(row));
    const columns = rows.flatMap((row) => row.visibleChildren);
    for (const column of columns) elementOf<ReactiveElement>(column).addController(this.#columnController);
    const sized = openRows
      .flatMap(widgetsIn)
      .map(requireView)
      .filter((view) => shownHeightOf(view, host));

    const views = [...new Set([...this.#scaled, ...sized])].filter(({ element }) => element.shadowRoot);
    if (views.length) {
      const restoreInside = rememberScrollIn(views.map(({ element }) => frameOf(element)));
      const restoreAround = rememberScrollAround(dashboard);
      scale(this.#scaled, 1);
      const factor = sized.length ? this.#factorFor(sized, openRows.some(heightSharesOf)) : 1;
      scale(sized, factor);
      this.#scaled = factor === 1 ? [] : sized;
      restoreInside();
      restoreAround();
    }

    this.#observer.disconnect();
    if (!sized.length) return;
    this.#fittedTo = this.#size;
    this.#observer.observe(dashboard);
  }

  /** The greatest factor that fits. It is found by trying, since limits, row spans and columns all affect it. */
  #factorFor(sized: Binding[], hasFlexibleLines: boolean): number {
    const frame = frameOf(this.#host.dashboard);
    if (!frame.checkVisibility()) return 1;
    const heightWith = (declarations: string): number => {
      const { cssText } = frame.style;
      frame.style.cssText += declarations;
      const height = parseFloat(getComputedStyle(frame).height);
      frame.style.cssText = cssText;
      return height;
    };
    const neededAt = (factor: number): number => {
      scale(sized, factor);
      return heightWith('align-self:start;height:auto');
    };

    const available = heightWith('contain:size');
    const spare = available - neededAt(1);
    if (!available || Math.abs(spare) < 0.5 || (spare > 0 && hasFlexibleLines)) return 1;
    const least = Math.min(...sized.map((view) => shownHeightOf(view, this.#host)));
    // If the least heights do not fit either, the page has to scroll anyway.
    if (spare < 0 && neededAt(0) > available) return 1;

    let [fits, tooLarge] = spare < 0 ? [0, 1] : [1, available / least];
    for (let count = 0; count < HALVINGS; count++) {
      const factor = (fits + tooLarge) / 2;
      if (neededAt(factor) > available) tooLarge = factor;
      else fits = factor;
    }
    return fits || 1;
  }
}

/** A free grid scales its own widgets. */
const widgetsIn = (row: Item): Item[] =>
  row.visibleChildren
    .flatMap((column) => (freeGrids.has(column) ? [] : column.visibleChildren))
    .filter((widget) => !widget.value('collapsed'));

function scale(views: Binding[], factor: number): void {
  for (const view of views) {
    if (view.heightScale === factor) continue;
    view.heightScale = factor;
    view.refresh();
    view.flush();
  }
}

/** Measuring shortens the page for a moment, which would scroll it. */
function rememberScrollAround(element: Element): () => void {
  const positions = new Map<Element, number>();
  for (let around: Element | null = element; around; around = flatParent(around))
    if (around.scrollTop) positions.set(around, around.scrollTop);
  return () =>
    positions.forEach(
      (top, around) => around.scrollTop === top || around.scrollTo({ top, behavior: 'instant' }),
    );
}
