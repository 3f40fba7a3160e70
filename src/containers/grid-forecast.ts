import { elementOf, frameOf, requireView } from '../markup/binding.js';
import { widthOf } from '../model/grid/cell.js';
import type { Item } from '../model/item.js';
import { isRightToLeft } from '../platform/flat-tree.js';
import { screenBoxOf } from '../platform/screen-pixels.js';
import type { ColumnLayout, LayoutMode, SizedWidget } from './column-layout.js';
import type { ContainerView, LiftedItem } from './geometry.js';
import {
  boxOf,
  contentSizeOf,
  givenHeightOf,
  itemsAreaOf,
  naturalHeightsAt,
  withoutStretch,
} from './measure.js';

/**
 * Works out the boxes that a column's widgets would have in another order, without moving any. It sizes lines as
 * CSS grid does, from each widget's natural height: the one that it has when it is not stretched. All in screen px.
 */
export class GridForecast {
  readonly footers: Element[];

  readonly #area: HTMLElement;
  readonly #column: Item;
  readonly #item: Item;
  readonly #mode: LayoutMode;
  readonly #lifted: LiftedItem;
  readonly #measuredBox: DOMRect;
  readonly #gap: number;
  readonly #naturalHeights = new Map<Item, number>();
  /** For each widget, its natural heights by width. Text wraps differently when `justify` changes a width. */
  readonly #heightsByWidth = new Map<Item, Map<number, number>>();
  readonly #lineHeights = new WeakMap<ColumnLayout, number[]>();
  /** From the top of the area to the first line. */
  readonly #top: number;
  /** The height that lines can take before the column has to grow. */
  readonly #available: number;
  /** The height that they take now, with a gap after each. */
  readonly #used: number;

  constructor({ container: column, item, mode }: ContainerView, lifted: LiftedItem) {
    const area = (this.#area = itemsAreaOf(column));
    const widgets = column.visibleChildren;
    const { above = [], below = [] } = requireView(column).owner?.markup.staticChildrenOf(column) ?? {};
    const box = (this.#measuredBox = screenBoxOf(area));
    const gap = (this.#gap = contentSizeOf(column).gap * lifted.scale.y);
    const outerHeight = (element: Element): number =>
      element.checkVisibility() ? screenBoxOf(element).height + gap : 0;
    this.#column = column;
    this.#item = item;
    this.#mode = mode;
    this.#lifted = lifted;
    this.footers = below;

    const top = widgets.length
      ? boxOf(widgets[0]).top
      : above.reduce((sum, title) => sum + outerHeight(title), box.top);
    this.#top = top - box.top;
    this.#available = below.reduce((rest, footer) => rest - outerHeight(footer), box.bottom - top);
    this.#used = widgets.length ? boxOf(widgets[widgets.length - 1]).bottom + gap - top : 0;

    withoutStretch(column, () => {
      for (const widget of widgets) {
        const { width, height } = boxOf(widget);
        this.#naturalHeights.set(widget, height);
        this.#heightsByWidth.set(widget, new Map([[Math.round(width), height]]));
      }
    });
  }

  /** False once the column's size has changed, as it does when content loads. */
  get isCurrent(): boolean {
    const { width, height } = screenBoxOf(this.#area);
    return Math.abs(width - this.#measuredBox.width) + Math.abs(height - this.#measuredBox.height) < 0.5;
  }

  naturalHeightOf(widget: Item): number {
    return this.#naturalHeights.get(widget) ?? 0;
  }

  /** How much of a cell's height a widget takes. */
  heightInCell(widget: Item, cellHeight: number, naturalHeight: number): number {
    const { collapsed, aspectRatio, maxHeight } = elementOf<SizedWidget>(widget);
    if (collapsed || aspectRatio) return naturalHeight;
    return Math.min(cellHeight, Math.max(naturalHeight, (maxHeight ?? Infinity) * this.#lifted.scale.y));
  }

  /** One box for each of the layout's widgets. */
  boxesOf(layout: ColumnLayout): DOMRect[] {
    const area = screenBoxOf(this.#area);
    const edges = this.#lineEdgesOf(layout);
    const isReversed = isRightToLeft(this.#area);
    const columnGap = layout.gap * this.#lifted.scale.x;
    const outerWidth = area.width + columnGap;
    return layout.cells.map(({ line, rowspan, start, end }, index) => {
      const cellHeight = edges[line + rowspan] - edges[line] - this.#gap;
      return new DOMRect(
        area.left + (isReversed ? 1 - end : start) * outerWidth,
        area.top + this.#top + edges[line],
        (end - start) * outerWidth - columnGap,
        this.heightInCell(layout.widgets[index], cellHeight, this.#heightAt(layout, index)),
      );
    });
  }

  /** The height that the lines need if none is stretched. */
  neededFor(layout: ColumnLayout): number {
    return this.#sum(this.#lineHeightsOf(layout));
  }

  /** How much further down the last line would end. */
  growthOf(layout: ColumnLayout): number {
    return (this.#lineEdgesOf(layout).at(-1) ?? 0) - this.#used;
  }

  /** How far the last line would reach below the column. */
  overflowOf(layout: ColumnLayout): number {
    return this.#used + this.growthOf(layout) - this.#gap - this.#available;
  }

  #heightAt(layout: ColumnLayout, index: number): number {
    const widget = layout.widgets[index];
    const givenHeight = givenHeightOf(widget, this.#mode, layout.cells[index], layout.gap);
    if (givenHeight) return givenHeight * this.#lifted.scale.y;
    const width = this.#widthAt(layout, index);
    if (widget === this.#item) return this.#lifted.heightAt(width);
    return this.#heightsByWidth.get(widget)?.get(Math.round(width)) ?? this.naturalHeightOf(widget);
  }

  #widthAt(layout: ColumnLayout, index: number): number {
    return widthOf(layout.cells[index], layout) * this.#lifted.scale.x;
  }

  /** Measures the neighbours that would have a new width, all in one layout. */
  #measureNewWidths(layout: ColumnLayout): void {
    const unknown = layout.widgets.flatMap((widget, index) => {
      const width = this.#widthAt(layout, index);
      const heights = this.#heightsByWidth.get(widget);
      const isKnown = [Math.floor(width), Math.ceil(width)].some((near) => heights?.has(near));
      return !heights ||
        isKnown ||
        widget === this.#item ||
        givenHeightOf(widget, this.#mode, layout.cells[index])
        ? []
        : { frame: frameOf(elementOf(widget)), width, heights };
    });
    if (!unknown.length) return;
    const { scale } = this.#lifted;
    // The column must not shrink meanwhile, or the page would scroll.
    this.#area.style.minHeight = `${this.#measuredBox.height / scale.y}px`;
    const measured = naturalHeightsAt(new Map(unknown.map(({ frame, width }) => [frame, width / scale.x])));
    this.#area.style.minHeight = '';
    unknown.forEach(({ width, heights }, index) => heights.set(Math.round(width), measured[index] * scale.y));
  }

  /** The height of some lines, with the gaps between them. */
  #sum(heights: number[]): number {
    return heights.reduce((total, height) => total + height + this.#gap, -this.#gap);
  }

  /** The heights of the lines before any is stretched. */
  #lineHeightsOf(layout: ColumnLayout): number[] {
    const known = this.#lineHeights.get(layout);
    if (known) return known;
    this.#measureNewWidths(layout);
    const heights = layout.growsTo.map(() => 0);

    // A widget that spans lines shares what it still needs equally among them, after the shorter spans are sized.
    for (const span of [...new Set(layout.cells.map(({ rowspan }) => rowspan))].sort((a, b) => a - b)) {
      const before = [...heights];
      layout.cells.forEach(({ line, rowspan }, index) => {
        if (rowspan !== span) return;
        const share = (this.#heightAt(layout, index) - this.#sum(before.slice(line, line + span))) / span;
        for (let at = line; at < line + span; at++) heights[at] = Math.max(heights[at], before[at] + share);
      });
    }
    this.#lineHeights.set(layout, heights);
    return heights;
  }

  /** Where each line starts, measured from the first, and then where one more line would start. */
  #lineEdgesOf(layout: ColumnLayout): number[] {
    const heights = [...this.#lineHeightsOf(layout)];
    // While the preview closes the gap that the widget leaves, the area reaches below the column.
    const overhang = Math.max(0, screenBoxOf(this.#area).bottom - boxOf(this.#column).bottom);
    let spare = Math.max(0, this.#available - overhang - this.#sum(heights));

    const flexible = layout.growsTo.flatMap((limit, line) => (limit ? { line, limit } : []));
    const equalShare = (this.#measuredBox.height - overhang) / flexible.length;
    const limited = flexible
      .filter(({ limit }) => limit < Infinity)
      .map(({ line, limit }) => ({
        line,
        room: Math.min(limit * this.#lifted.scale.y, equalShare) - heights[line],
      }))
      .sort((a, b) => a.room - b.room);
    const unlimited = flexible.flatMap(({ line, limit }) =>
      limit < Infinity ? [] : { line, room: Infinity },
    );
    // The lines that have a limit are served first, and what one cannot take goes to the next.
    for (const lines of [limited, unlimited]) {
      lines.forEach(({ line, room }, index) => {
        const share = Math.max(0, Math.min(room, spare / (lines.length - index)));
        heights[line] += share;
        spare -= share;
      });
    }

    const edges = [0];
    heights.forEach((height, line) => edges.push(edges[line] + height + this.#gap));
    return edges;
  }
}
