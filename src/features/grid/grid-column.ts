import type { ReactiveController, ReactiveElement } from 'lit';
import {
  isGrid,
  layOutColumn,
  usesCssGrid,
  type ColumnLayout,
  type SizedWidget,
} from '../../containers/column-layout.js';
import { freeGrids } from '../../containers/free-grids.js';
import { bindingOf, elementOf, viewOf } from '../../markup/binding.js';
import { unbrokenWidthOf } from '../../model/grid/break-line.js';
import { shownHeight, type Cell } from '../../model/grid/cell.js';
import type { Item } from '../../model/item.js';
import { queryShadow } from '../../platform/shadow.js';
import { WidthObserver } from '../../platform/width-observer.js';
import { gap } from '../../theme/tokens.js';
import { setHostStyle } from '../../ui/host-style.js';
import { showFreeGrid } from '../free-grid/lazy.js';
import type { Services } from '../services.js';

type Host = Services<'isEditable' | 'isStacked' | 'isFilling'>;

/** Divisible by every count up to 8. Rounding to this many tracks is off by less than a pixel. */
const MAX_CSS_TRACKS = 840;

const flexibleLineCounts = new WeakMap<Item, number>();

/** How many shares of a filling dashboard's spare height a row gets: one for each line of its fullest column. */
export const heightSharesOf = (row: Item): number =>
  Math.max(0, ...row.visibleChildren.map((column) => flexibleLineCounts.get(column) ?? 0));

const droppedRowspans = new WeakMap<Item, { lines?: number; gap: number }>();

/** How much of its `height` a widget in a CSS grid shows, in px. */
export function heightInGrid(widget: Item, height: number): number {
  const { lines, gap = 0 } = droppedRowspans.get(widget) ?? {};
  return shownHeight(height, lines, gap);
}

/**
 * Shows a column's layout with CSS grid. The grid has no column gap, since 24 tracks have more gaps than fit on a
 * phone. Each widget has margins instead, which depend on its place and add up to one gap between neighbours.
 */
export class GridColumn implements ReactiveController {
  readonly #element: ReactiveElement;
  readonly #getHost: () => Host | undefined;
  readonly #observer = new WidthObserver(() => this.#resized());
  /** In px. It is measured with the width. */
  #gap = 0;
  /** The styles that were last applied, to tell whether a new width has changed any. */
  #applied = '';
  /** The layout that was last applied also holds for this width and any greater one. */
  #holdsFrom = Infinity;

  constructor(element: ReactiveElement, getHost: () => Host | undefined) {
    this.#element = element;
    this.#getHost = getHost;
    element.addController(this);
  }

  hostConnected(): void {
    // A widget that was added while the column was disconnected had no shadow root to style.
    this.#element.requestUpdate();
  }

  hostUpdated(): void {
    const element = this.#element;
    const isObserved = element.isConnected && isGrid(bindingOf(element)?.item);
    this.#observer.observe(isObserved ? queryShadow(element, '.ruler') : undefined);
    // A widget asks for a layout when it first renders, and a new column's widgets are about to.
    const first = bindingOf(element)?.item?.visibleChildren[0];
    if (element.hasUpdated || !first || elementOf<ReactiveElement>(first).hasUpdated) this.#update();
  }

  hostDisconnected(): void {
    this.#observer.observe(undefined);
  }

  #resized(): boolean {
    const before = this.#applied;
    this.#gap = parseFloat(getComputedStyle(queryShadow(this.#element, '.ruler')).rowGap) || 0;
    if (this.#observer.width < this.#holdsFrom) this.#update();
    return this.#applied !== before;
  }

  #update(): void {
    const { item: column, owner } = bindingOf(this.#element) ?? {};
    const host = this.#getHost();
    if (!column || !owner || !host) return;
    const isOn = usesCssGrid(column, host);
    const size = { width: this.#observer.width, gap: this.#gap };
    owner.markup.flattenWrappers(column, isOn);
    if (showFreeGrid(column, host, size)) return this.#shownFree(column);
    const layout = layOutColumn(column, isOn ? column.visibleChildren : [], host, size);
    const tracks = cssTrackCount(layout);
    const styles = layout.cells.map((cell) => cellStyle(cell, tracks));
    const shares = layout.isFlexible.filter(Boolean).length;

    // A title above the widgets takes a line of the CSS grid too.
    const titles = shares ? owner.markup.staticChildrenOf(column).above.filter(isDisplayed) : [];
    const lines = shares ? [...titles.map(() => false), ...layout.isFlexible] : [];
    Object.assign(queryShadow(this.#element, '.items').style, {
      gridTemplateColumns: `repeat(${tracks}, minmax(0, 1fr))`,
      gridTemplateRows: lines.map((isFlexible) => (isFlexible ? 'auto' : 'max-content')).join(' '),
    });
    layout.widgets.forEach((widget, index) => {
      setHostStyle(elementOf(widget), styles[index]);
      setDroppedRowspan(widget, layout.cells[index].droppedRowspan, layout.gap);
    });
    this.#applied = styles.join();
    const unbrokenWidth = unbrokenWidthOf(layout.widgets.map(elementOf<SizedWidget>));
    const needsMeasuring = shares || layout.cells.some(({ droppedRowspan }) => droppedRowspan);
    this.#holdsFrom = size.width >= unbrokenWidth && !needsMeasuring ? unbrokenWidth : Infinity;
    setHeightShares(column, shares);
  }

  /** A free grid has placed the widgets, so nothing of a layout in lines applies. */
  #shownFree(column: Item): void {
    this.#applied = 'free';
    this.#holdsFrom = Infinity;
    for (const widget of column.visibleChildren) setDroppedRowspan(widget, undefined, 0);
    setHeightShares(column, freeGrids.get(column)?.shares ?? 0);
  }
}

function setHeightShares(column: Item, shares: number): void {
  if (shares !== (flexibleLineCounts.get(column) ?? 0)) viewOf(column.parent)?.refresh();
  flexibleLineCounts.set(column, shares);
}

function setDroppedRowspan(widget: Item, lines: number | undefined, gap: number): void {
  const before = droppedRowspans.get(widget);
  if (lines === before?.lines && (!lines || gap === before?.gap)) return;
  droppedRowspans.set(widget, { lines, gap });
  viewOf(widget)?.refresh();
}

const isDisplayed = (element: Element): boolean => getComputedStyle(element).display !== 'none';

/** A broken line may put edges between the grid's tracks, as three widgets on ten tracks do. Each track is then split. */
function cssTrackCount({ tracks, cells }: ColumnLayout): number {
  const edges = [...new Set(cells.map(({ end }) => end))];
  const isOnTrack = (edge: number): boolean => Math.abs(edge * count - Math.round(edge * count)) < 1e-6;
  let count = tracks;
  while (count < MAX_CSS_TRACKS && !edges.every(isOnTrack)) count += tracks;
  return count;
}

/** Auto-placement finds the line, so that a move does not restyle all the widgets below it. */
function cellStyle({ start, end, rowspan }: Cell, tracks: number): string {
  const columns = `${Math.round(start * tracks) + 1}/${Math.round(end * tracks) + 1}`;
  const margins = `calc(${gap}*${start.toFixed(4)}) calc(${gap}*${(1 - end).toFixed(4)})`;
  return `grid-column:${columns};grid-row:span ${rowspan};margin-block:0!important;margin-inline:${margins}!important`;
}
