import type { ReactiveController, ReactiveElement } from 'lit';
import {
  isGrid,
  layOutColumn,
  usesCssGrid,
  type ColumnLayout,
  type SizedWidget,
} from '../../containers/column-layout.js';
import { freeGrids } from '../../containers/free-grids.js';
import { setCell, setHeightShares } from '../../containers/shown-cells.js';
import { bindingOf, elementOf, requireView } from '../../markup/binding.js';
import { unbrokenWidthOf } from '../../model/grid/break-line.js';
import type { Cell } from '../../model/grid/cell.js';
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
    if (showFreeGrid(column, host, size)) return this.#shownFree(column, host);
    const layout = layOutColumn(column, isOn ? column.visibleChildren : [], host, size);
    const tracks = cssTrackCount(layout);
    const styles = layout.cells.map((cell) => cellStyle(cell, tracks));
    const shares = layout.growsTo.filter(Boolean).length;

    // A title above the widgets takes a line of the CSS grid too.
    const titles = shares ? owner.markup.staticChildrenOf(column).above.filter(isDisplayed) : [];
    const lines = shares ? [...titles.map(() => 0), ...layout.growsTo] : [];
    Object.assign(queryShadow(this.#element, '.items').style, {
      gridTemplateColumns: `repeat(${tracks}, minmax(0, 1fr))`,
      gridTemplateRows: lines.map((growsTo) => lineSize(growsTo, shares)).join(' '),
    });
    layout.widgets.forEach((widget, index) => {
      setHostStyle(elementOf(widget), styles[index]);
      setCell(requireView(widget), host, layout.cells[index], layout.gap);
    });
    this.#applied = styles.join();
    const unbrokenWidth = unbrokenWidthOf(layout.widgets.map(elementOf<SizedWidget>));
    const needsMeasuring = shares || layout.cells.some(({ droppedRowspan }) => droppedRowspan);
    this.#holdsFrom = size.width >= unbrokenWidth && !needsMeasuring ? unbrokenWidth : Infinity;
    setHeightShares(column, shares);
  }

  /** A free grid has placed the widgets, so nothing of a layout in lines applies. */
  #shownFree(column: Item, host: Host): void {
    this.#applied = 'free';
    this.#holdsFrom = Infinity;
    for (const widget of column.visibleChildren) setCell(requireView(widget), host, {});
    setHeightShares(column, freeGrids.get(column)?.shares ?? 0);
  }
}

/** CSS grid fills a line that has a limit before the others, so such a line is also limited to an equal share. */
const lineSize = (growsTo: number, shares: number): string =>
  growsTo === Infinity
    ? 'auto'
    : growsTo
      ? `minmax(max-content,min(${growsTo}px,${100 / shares}%))`
      : 'max-content';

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
