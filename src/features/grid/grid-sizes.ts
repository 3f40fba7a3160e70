import {
  isNarrow,
  layOutColumn,
  type ColumnLayout,
  type LayoutMode,
  type SizedWidget,
} from '../../containers/column-layout.js';
import { contentSizeOf, withoutStretch } from '../../containers/measure.js';
import type { Values } from '../../format/layout.js';
import { elementOf, requireView } from '../../markup/binding.js';
import { effectiveColspan, layOutGrid } from '../../model/grid/grid.js';
import { savedHeight, widthOf, type Cell, type Spans } from '../../model/grid/cell.js';
import type { Item } from '../../model/item.js';
import { canResize } from '../../model/locks.js';
import { maxHeightOf, measureHeight, minHeightOf, takesHeight } from '../resize/height.js';

/** New values for some widgets. The one that the user is resizing comes first. */
export type Resize = Map<Item, Values>;

/** In px. Round heights are easy to match on another line, and the grid is laid out once for each step, not each px. */
const HEIGHT_SNAP = 10;

/** A widget and its line in a grid, as measured now. It works out the values that a resize gives them. */
export class GridSizes {
  readonly tracks: number;
  /** The distance from one track to the next, in px. */
  readonly trackStep: number;
  /** If so, a span would change the layout of a wider screen, and only the height can change. */
  readonly isNarrow: boolean;

  readonly #mode: LayoutMode;
  readonly #widget: Item;
  readonly #colspan: number;
  readonly #minColspan: number;
  readonly #maxColspan: number;
  readonly #layout: ColumnLayout;
  readonly #spans: Spans[];
  readonly #index: number;
  readonly #height: number;
  /** The heights of the widgets that end on the same line. */
  readonly #heights: Map<Item, number>;
  /** The heights that neighbours have when no line stretches them. Each is measured when it is first needed. */
  readonly #ownHeights = new Map<Item, number>();

  constructor(mode: LayoutMode, widget: Item) {
    const column = widget.container;
    const layout = (this.#layout = layOutColumn(column, column.visibleChildren, mode, contentSizeOf(column)));
    const { tracks, width, gap, widgets, cells } = layout;
    this.#mode = mode;
    this.#widget = widget;
    this.#spans = widgets
      .map(elementOf<SizedWidget>)
      .map(({ colspan, rowspan, minWidth, maxColspan }) => ({ colspan, rowspan, minWidth, maxColspan }));
    this.#index = widgets.indexOf(widget);
    this.#height = measureHeight(widget);
    this.#heights = new Map(this.#endingOnSameLine(cells).map(({ item }) => [item, measureHeight(item)]));

    const { colspan, minWidth, maxColspan } = this.#spans[this.#index];
    this.tracks = tracks;
    this.trackStep = (width + gap) / tracks;
    this.isNarrow = isNarrow(mode, cells[this.#index]);
    this.#colspan = effectiveColspan(colspan, tracks, maxColspan);
    let minColspan = 1;
    while (
      minColspan < this.#colspan &&
      widthOf({ start: 0, end: minColspan / tracks }, layout) < (minWidth ?? 0) - 0.01
    )
      minColspan++;
    this.#minColspan = this.isNarrow ? this.#colspan : minColspan;
    this.#maxColspan = this.isNarrow ? this.#colspan : effectiveColspan(tracks, tracks, maxColspan);
  }

  /** The widgets that end on the same line and can be given a height. */
  get line(): Item[] {
    return [...this.#heights.keys()];
  }

  /** How many tracks the widget shows with some more in its `colspan`. `justify` may add to them. */
  shownTracksAfter(tracks: number): number {
    const { start, end } = this.#cellsWith({ colspan: this.#colspanAfter(tracks) })[this.#index];
    return Math.round((end - start) * this.tracks);
  }

  /** The fewest tracks more or less that would show, or 0 if there are none. */
  visibleStep(sign: number): number {
    for (let tracks = sign; tracks && this.#colspanAfter(tracks) === this.#colspan + tracks; tracks += sign)
      if (this.#wouldShow(tracks)) return tracks;
    return 0;
  }

  /** The most tracks more or less, up to those given, that would show. */
  visibleUpTo(wanted: number): number {
    let tracks = this.#colspanAfter(wanted) - this.#colspan;
    while (tracks && !this.#wouldShow(tracks)) tracks -= Math.sign(tracks);
    return tracks;
  }

  /** Whether a row span would be dropped, as it is on a line that breaks. */
  wouldDrop(rowspan: number): boolean {
    return !!this.#cellsWith({ rowspan })[this.#index].droppedRowspan;
  }

  /** The distance, near the given one, that gives the widget a round height. */
  snap(distance: number): number {
    return Math.round((this.#height + distance) / HEIGHT_SNAP) * HEIGHT_SNAP - this.#height;
  }

  /**
   * Makes the widget some tracks wider, and moves the lower edge of the line that it is then on by some px. A neighbour
   * gets a height only if it would keep that edge from moving. The others stretch, and keep their own heights.
   */
  resizeBy(tracks: number, distance: number): Resize {
    const widget = this.#widget;
    const colspan = this.#colspanAfter(tracks);
    const resize: Resize = new Map([[widget, colspan === this.#colspan ? {} : { colspan }]]);
    if (!distance || !takesHeight(widget)) return resize;

    const cells = colspan === this.#colspan ? this.#layout.cells : this.#cellsWith({ colspan });
    const { line } = cells[this.#index];
    const heights = this.#endingOnSameLine(cells).flatMap(({ item, cell }) => {
      // A widget that starts on another line has a height of its own, which is known only if it ended here before.
      const height = cell.line === line ? this.#height : this.#heights.get(item);
      return height ? { item, cell, height } : [];
    });
    // The edge stops at the first widget's minimum, so that they all still end level.
    const least = Math.max(...heights.map(({ item, height }) => Math.min(0, minHeightOf(item) - height)));
    const shift = Math.round(Math.max(least, Math.min(distance, maxHeightOf(widget) - this.#height)));
    if (!shift) return resize;

    this.#measureOwnHeights(heights.map(({ item }) => item).filter((item) => item !== widget));
    for (const { item, cell, height } of heights) {
      const ownHeight = this.#ownHeights.get(item) ?? Infinity;
      // One that spans from above and sets the height of its lines would take back from them what this line gains.
      const setsEdge = cell.line < line && ownHeight >= height - 1;
      if (setsEdge || ownHeight > height + shift)
        resize.set(item, { ...resize.get(item), ...this.#valuesFor(item, cell, height + shift) });
    }
    return resize;
  }

  #valuesFor(item: Item, cell: Cell, shown: number): Values {
    const height = Math.round(shown / requireView(item).heightScale);
    return isNarrow(this.#mode, cell)
      ? { narrowHeight: height }
      : { height: savedHeight(height, cell.droppedRowspan, this.#layout.gap) };
  }

  #measureOwnHeights(items: Item[]): void {
    const unknown = items.filter((item) => !this.#ownHeights.has(item));
    if (!unknown.length) return;
    withoutStretch(this.#widget.container, () => {
      for (const item of unknown) this.#ownHeights.set(item, measureHeight(item));
    });
  }

  #colspanAfter(tracks: number): number {
    return Math.max(this.#minColspan, Math.min(this.#colspan + tracks, this.#maxColspan));
  }

  /** A span that breaks the widget's own line does not count, since the user could not change it back. */
  #wouldShow(tracks: number): boolean {
    const placeOf = ({ line, rowspan, start, end }: Cell): string =>
      [line, rowspan, start.toFixed(4), end.toFixed(4)].join();
    const cells = this.#cellsWith({ colspan: this.#colspanAfter(tracks) });
    return (
      !cells[this.#index].isBroken &&
      cells.some((cell, index) => placeOf(cell) !== placeOf(this.#layout.cells[index]))
    );
  }

  #cellsWith(spans: Partial<Spans>): Cell[] {
    return layOutGrid(this.#spans.with(this.#index, { ...this.#spans[this.#index], ...spans }), this.#layout);
  }

  #endingOnSameLine(cells: Cell[]): { item: Item; cell: Cell }[] {
    const endOf = ({ line, rowspan }: Cell): number => line + rowspan;
    return this.#layout.widgets
      .map((item, index) => ({ item, cell: cells[index] }))
      .filter(
        ({ item, cell }) => endOf(cell) === endOf(cells[this.#index]) && canResize(item) && takesHeight(item),
      );
  }
}
