import { layOutColumn, type ColumnLayout, type SizedWidget } from '../../containers/column-layout.js';
import { contentSizeOf } from '../../containers/measure.js';
import type { Values } from '../../format/layout.js';
import { elementOf } from '../../markup/binding.js';
import { effectiveColspan, layOutGrid } from '../../model/grid/grid.js';
import { savedHeight, widthOf, type Cell, type Spans } from '../../model/grid/cell.js';
import type { Item } from '../../model/item.js';
import { canResize } from '../../model/locks.js';
import { MAX_HEIGHT, measureHeight, minHeightOf } from '../resize/height.js';
import type { Services } from '../services.js';

/** New values for some widgets. The one that the user is resizing comes first. */
export type Resize = Map<Item, Values>;

/** In px. Round heights are easy to match on another line, and the grid is laid out once for each step, not each px. */
const HEIGHT_SNAP = 10;

/** A widget and its line in a grid, as measured now. It works out the values that a resize gives them. */
export class GridSizes {
  readonly tracks: number;
  /** The distance from one track to the next, in px. */
  readonly trackStep: number;

  readonly #widget: Item;
  readonly #colspan: number;
  readonly #minColspan: number;
  readonly #layout: ColumnLayout;
  readonly #spans: Pick<SizedWidget, 'colspan' | 'rowspan' | 'minWidth'>[];
  readonly #index: number;
  readonly #height: number;
  /** The heights of the widgets that end on the same line. */
  readonly #heights: Map<Item, number>;

  constructor(host: Services<'isStacked' | 'isFilling'>, widget: Item) {
    const column = widget.container;
    const layout = (this.#layout = layOutColumn(column, column.visibleChildren, host, contentSizeOf(column)));
    const { tracks, width, gap, widgets, cells } = layout;
    this.#widget = widget;
    this.#spans = widgets
      .map(elementOf<SizedWidget>)
      .map(({ colspan, rowspan, minWidth }) => ({ colspan, rowspan, minWidth }));
    this.#index = widgets.indexOf(widget);
    this.#height = measureHeight(widget);
    this.#heights = new Map(this.#endingOnSameLine(cells).map(({ item }) => [item, measureHeight(item)]));

    const { colspan, minWidth } = this.#spans[this.#index];
    this.tracks = tracks;
    this.trackStep = (width + gap) / tracks;
    this.#colspan = effectiveColspan(colspan, tracks);
    let minColspan = 1;
    while (
      minColspan < this.#colspan &&
      widthOf({ start: 0, end: minColspan / tracks }, layout) < (minWidth ?? 0) - 0.01
    )
      minColspan++;
    this.#minColspan = minColspan;
  }

  /** The resizable widgets that end on the same line, this one included. */
  get line(): Item[] {
    return [...this.#heights.keys()];
  }

  colspanAfter(tracks: number): number {
    return Math.max(this.#minColspan, Math.min(this.#colspan + tracks, this.tracks));
  }

  /** Whether some more tracks would show. On a phone they may not, yet would change the layout of a wider screen. */
  wouldShow(tracks: number): boolean {
    const placeOf = ({ line, rowspan, start, end }: Cell): string =>
      [line, rowspan, start.toFixed(4), end.toFixed(4)].join();
    const { cells } = this.#layout;
    return this.#cellsWith({ colspan: this.colspanAfter(tracks) }).some(
      (cell, index) => placeOf(cell) !== placeOf(cells[index]),
    );
  }

  /** The fewest tracks more or less that would show, or 0 if there are none. */
  visibleStep(sign: number): number {
    for (let tracks = sign; tracks && this.colspanAfter(tracks) === this.#colspan + tracks; tracks += sign)
      if (this.wouldShow(tracks)) return tracks;
    return 0;
  }

  /** Whether a row span would be dropped, as it is on a line that breaks. */
  wouldDrop(rowspan: number): boolean {
    return !!this.#cellsWith({ rowspan })[this.#index].droppedRowspan;
  }

  /** The distance, near the given one, that gives the widget a round height. */
  snap(distance: number): number {
    return Math.round((this.#height + distance) / HEIGHT_SNAP) * HEIGHT_SNAP - this.#height;
  }

  /** Makes the widget some tracks wider, and moves the lower edge of the line that it is then on by some px. */
  resizeBy(tracks: number, distance: number): Resize {
    const colspan = this.colspanAfter(tracks);
    const resize: Resize = new Map([[this.#widget, colspan === this.#colspan ? {} : { colspan }]]);
    if (!distance) return resize;

    const cells = this.#cellsWith({ colspan });
    const heights = this.#endingOnSameLine(cells).flatMap(({ item, cell }) => {
      // A widget that starts on another line has a height of its own, which is known only if it ended here before.
      const height = cell.line === cells[this.#index].line ? this.#height : this.#heights.get(item);
      return height ? { item, cell, height } : [];
    });
    // The edge stops at the first widget's minimum, so that they all still end level.
    const least = Math.max(...heights.map(({ item, height }) => Math.min(0, minHeightOf(item) - height)));
    const shift = Math.round(Math.max(least, Math.min(distance, MAX_HEIGHT - this.#height)));
    for (const { item, cell, height } of shift ? heights : []) {
      const saved = savedHeight(height + shift, cell.droppedRowspan, this.#layout.gap);
      resize.set(item, { ...resize.get(item), height: saved });
    }
    return resize;
  }

  #cellsWith(spans: Partial<Spans>): Cell[] {
    return layOutGrid(this.#spans.with(this.#index, { ...this.#spans[this.#index], ...spans }), this.#layout);
  }

  #endingOnSameLine(cells: Cell[]): { item: Item; cell: Cell }[] {
    const endOf = ({ line, rowspan }: Cell): number => line + rowspan;
    return this.#layout.widgets
      .map((item, index) => ({ item, cell: cells[index] }))
      .filter(
        ({ item, cell }) =>
          endOf(cell) === endOf(cells[this.#index]) && canResize(item) && !item.value('collapsed'),
      );
  }
}
