/** Shows a column as a free grid. The gestures in it load later still. */

import type { ReactiveController, ReactiveElement } from 'lit';
import { colspanOf, type LayoutMode, type SizedWidget } from '../../containers/column-layout.js';
import {
  boxesFor,
  FILL_HEIGHT,
  leastSpanOf,
  placedIn,
  positionIn,
  spanOnArrival,
  unscaledHeightOf,
  type FreeLayout,
} from '../../containers/free-layout.js';
import { freeGrids, type FreeGrid } from '../../containers/free-grids.js';
import { MIN_HEIGHT } from '../../format/sizes.js';
import { elementOf, requireView, viewOf } from '../../markup/binding.js';
import type { FreePosition } from '../../model/drop-targets.js';
import { bottomOf, placeFreely, sharesTracks } from '../../model/free-grid/place.js';
import type { GridOptions } from '../../model/grid/cell.js';
import type { Item } from '../../model/item.js';
import { isMoveLocked } from '../../model/locks.js';
import type { Tree } from '../../model/tree.js';
import { queryShadow } from '../../platform/shadow.js';
import { observeSize, unobserveSize } from '../../platform/size-observer.js';
import { pauseRulers } from '../../platform/width-observer.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { setHostStyle } from '../../ui/host-style.js';
import { widgetStyles } from './free-column.styles.js';
import { Heights } from './heights.js';
import { columnTemplate, EXTENT, rowTemplate, type Areas } from './template.js';

/** Under `fill`, a widget takes the height of its area and asks for none. */
const SCALED = 'align-self:stretch;contain:size;--_scaled-least:0px';

export function freeColumnOf(column: Item): FreeColumn | undefined {
  const grid = freeGrids.get(column);
  return grid instanceof FreeColumn ? grid : undefined;
}

export const canShowFree = (column: Item, options: GridOptions): boolean =>
  elementOf(column).isConnected && !isTooNarrow(column, options);

export function updateFreeColumn(
  column: Item,
  isShown: boolean,
  mode: LayoutMode,
  options: GridOptions,
): void {
  if (isShown) return (freeColumnOf(column) ?? new FreeColumn(column)).update(mode, options);
  freeColumnOf(column)?.remove();
  freeGrids.delete(column);
}

function isTooNarrow(column: Item, options: GridOptions): boolean {
  const { tracks, width, gap } = options;
  const isBelowMinWidth = (widget: Item): boolean => colspanOf(widget, tracks) < leastSpanOf(widget, options);
  return width < (tracks - 1) * gap || column.visibleChildren.some(isBelowMinWidth);
}

export class FreeColumn implements FreeGrid, ReactiveController {
  layout: FreeLayout = { tracks: 1, width: 0, gap: 0, entries: [], boxes: [] };
  shares = 0;
  geometryFor: FreeGrid['geometryFor'];
  /** Set, like `geometryFor`, once the gestures have loaded. */
  sort?: (tree: Tree) => void;
  /** During a resize: the widgets in the order to show, each with the line that it starts on. */
  previewedStarts?: Map<Item, number>;
  /** Covers the widgets' areas. */
  readonly extent = document.createElement('div');

  readonly #column: Item;
  readonly #element: ReactiveElement;
  readonly #area: HTMLElement;
  readonly #heights = new Heights(() => this.#heightsChanged());
  /** The numbers in the names of the widgets' areas. */
  #areaNumbers = new Map<Item, number>();
  /** How many of the column's other children are above the widgets. */
  #titleCount = 0;
  /** The space between the widgets and a footer, in px. */
  #gapBelow = 0;

  constructor(column: Item) {
    this.#column = column;
    this.#element = elementOf<ReactiveElement>(column);
    this.#area = queryShadow(this.#element, '.items');
    this.extent.className = EXTENT;
    Object.assign(this.extent.style, { gridRow: EXTENT, gridColumn: '1 / -1', alignSelf: 'stretch' });
    this.#area.prepend(this.extent);
    this.#area.style.alignContent = 'start';
    freeGrids.set(column, this);
    this.#element.addController(this);
  }

  positionOf(widget: Item): FreePosition | undefined {
    for (const item of [widget, this.#column]) requireView(item).flush();
    const index = this.layout.entries.findIndex(({ item }) => item === widget);
    return index < 0 ? undefined : positionIn(this.layout, index);
  }

  fitIn(tree: Tree, widget: Item, sorts: boolean): void {
    const mayBeTooNarrow =
      elementOf<SizedWidget>(widget).minWidth && !this.layout.entries.some(({ item }) => item === widget);
    const colspan = mayBeTooNarrow ? spanOnArrival(widget, this.#optionsWhenShown(tree)) : 0;
    if (colspan > colspanOf(widget, this.layout.tracks)) tree.patch(widget, { colspan });
    if (sorts) this.sort?.(tree);
  }

  areSideBySide(...widgets: [Item, Item]): boolean {
    const [a, b] = widgets.map((item) => placedIn(this.layout).find(({ widget }) => widget.item === item));
    return !!(a?.widget.colstart && b?.widget.colstart) && !sharesTracks(a.box, b.box);
  }

  hostDisconnected(): void {
    this.remove();
  }

  remove(): void {
    this.#heights.observe([], false);
    unobserveSize(this.extent);
    this.extent.remove();
    this.#area.style.alignContent = '';
    freeGrids.delete(this.#column);
    this.#element.removeController(this);
    // They lose the corner at the start.
    for (const { item } of this.layout.entries) viewOf(item)?.refresh();
  }

  update({ isFilling }: LayoutMode, options: GridOptions): void {
    const column = this.#column;
    const starts = this.previewedStarts;
    const widgets = starts ? [...starts.keys()] : column.visibleChildren;
    const before = this.layout;
    this.#numberAreas(widgets);
    for (const widget of widgets) this.#style(widget, isFilling);

    const { above = [], below = [] } = requireView(column).owner?.markup.staticChildrenOf(column) ?? {};
    const countOf = (elements: Element[]): number =>
      elements.filter((element) => getComputedStyle(element).display !== 'none').length;
    this.#titleCount = countOf(above);
    this.#gapBelow = countOf(below) && widgets.length ? options.gap : 0;
    this.extent.style.marginBottom = `${this.#gapBelow}px`;

    const entries = widgets.map((item) => {
      const { colstart } = elementOf<SizedWidget>(item);
      return {
        item,
        colstart: starts ? (starts.get(item) ?? 0) + 1 : colstart,
        colspan: colspanOf(item, options.tracks),
        height: isFilling ? unscaledHeightOf(item) : this.#heights.of(item),
        isLocked: isMoveLocked(item),
      };
    });
    const fillHeight = isFilling ? (before.fillHeight ?? 0) : undefined;
    this.layout = { ...options, entries, boxes: [], fillHeight };
    this.#fill();
    // A widget has to be on its tracks before it is measured. The first layout leaves that to the observer.
    if (!isFilling) this.#showColumns(placeFreely(entries, options));
    this.#heights.observe(isFilling ? [] : widgets, before.entries.length > 0);
    this.#place();
  }

  /** A grid on another page may never have been measured. It then counts as an equal share of the dashboard. */
  #optionsWhenShown({ root }: Tree): GridOptions {
    const width =
      this.#area.offsetWidth || elementOf(root).offsetWidth / this.#column.container.visibleChildren.length;
    const gap = parseFloat(getComputedStyle(this.#area).columnGap) || 0;
    return width ? { ...this.layout, width, gap } : this.layout;
  }

  #style(widget: Item, isScaled: boolean): void {
    const element = elementOf<SizedWidget>(widget);
    const isShort = (element.height ?? MIN_HEIGHT) < MIN_HEIGHT;
    // Each sheet restyles the widget's whole shadow tree, so only the few that need this one get it.
    if (element.shadowRoot && (isScaled || isShort)) adoptStyles(element.shadowRoot, widgetStyles);
    setHostStyle(element, `grid-area:${this.#areaOf(widget)};margin:0!important;${isScaled ? SCALED : ''}`);
  }

  /** A widget keeps its number, so that its style stays. Numbers are reused, since each needs a style sheet. */
  #numberAreas(widgets: Item[]): void {
    const before = this.#areaNumbers;
    const taken = new Set(widgets.map((widget) => before.get(widget)));
    let number = 0;
    const nextUnused = (): number => {
      while (taken.has(++number));
      return number;
    };
    this.#areaNumbers = new Map(widgets.map((widget) => [widget, before.get(widget) ?? nextUnused()]));
  }

  #areaOf(widget: Item): string {
    return `w${this.#areaNumbers.get(widget)}`;
  }

  /** Under `fill`, asks for the least height that the widgets need, and follows the height that it is given. */
  #fill(): void {
    const { extent, layout } = this;
    const isFilling = layout.fillHeight !== undefined && layout.entries.length > 0;
    const least = isFilling && bottomOf(boxesFor(layout.entries, { ...layout, fillHeight: 0 }));
    extent.style.minHeight = least ? `${least}px` : '';
    this.shares = isFilling ? Math.ceil(bottomOf(placeFreely(layout.entries, layout)) / FILL_HEIGHT) : 0;
    if (isFilling) this.#observeExtent();
    else unobserveSize(extent);
  }

  #observeExtent(): void {
    const { extent } = this;
    observeSize(extent, () => {
      const fillHeight = parseFloat(getComputedStyle(extent).height);
      if (!(Math.abs(fillHeight - (this.layout.fillHeight ?? NaN)) > 0.5)) return;
      this.layout = { ...this.layout, fillHeight };
      this.#place();
      // The new rows may round to another height, which browsers would report as a loop.
      unobserveSize(extent);
      requestAnimationFrame(() => {
        if (extent.isConnected && this.layout.fillHeight !== undefined) this.#observeExtent();
      });
    });
  }

  #heightsChanged(): void {
    const { entries, boxes } = this.layout;
    const width = this.#area.offsetWidth;
    this.#place();
    // A scrollbar that comes or goes resizes everything. Tracks also differ in width, by a fraction of a px.
    const hasNewWidth = this.#area.offsetWidth !== width;
    const resized = entries.filter(
      (_, index) => hasNewWidth || boxes[index].start !== this.layout.boxes[index].start,
    );
    this.#heights.pause(resized.map(({ item }) => item));
    if (hasNewWidth) pauseRulers(() => true);
  }

  #place(): void {
    const isScaled = this.layout.fillHeight !== undefined;
    const entries = this.layout.entries.map((entry) =>
      isScaled ? entry : { ...entry, height: this.#heights.of(entry.item) },
    );
    const boxes = boxesFor(entries, this.layout);
    this.layout = { ...this.layout, entries, boxes };
    this.#showColumns(boxes);
    // A row can grow, so widgets do not overlap even where nothing measures them, as on paper.
    const rows = rowTemplate(this.#areasAt(boxes), this.#gapBelow, (pixels) =>
      isScaled ? `minmax(0, ${pixels}fr)` : `minmax(${pixels}px, auto)`,
    );
    this.#area.style.gridTemplateRows = 'max-content '.repeat(this.#titleCount) + rows;
  }

  #showColumns(boxes: FreeLayout['boxes']): void {
    this.#area.style.gridTemplateColumns = columnTemplate(this.#areasAt(boxes), this.layout.tracks);
  }

  #areasAt(boxes: FreeLayout['boxes']): Areas {
    return this.layout.entries.map(({ item }, index) => [this.#areaOf(item), boxes[index]]);
  }
}
