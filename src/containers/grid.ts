import { elementOf, frameOf, requireView } from '../markup/binding.js';
import type { Cell } from '../model/grid/cell.js';
import type { Item } from '../model/item.js';
import { isRightToLeft } from '../platform/flat-tree.js';
import { distanceTo, type Point } from '../platform/point.js';
import { screenBoxOf } from '../platform/screen-pixels.js';
import { partitionPoint } from '../primitives/partition-point.js';
import {
  colspanOf,
  isGrid,
  layOutColumn,
  sharesHeight,
  type ColumnLayout,
  type SizedWidget,
} from './column-layout.js';
import type {
  Axis,
  ContainerGeometry,
  ContainerView,
  LiftedItem,
  Placeholder,
  RestingBox,
  Room,
  Sign,
  Slide,
} from './geometry.js';
import { GridForecast } from './grid-forecast.js';
import { boxOf, contentSizeOf, countPassed, nearestTo } from './measure.js';

/** Widgets in lines: a grid, or a stack whose widgets share the column's height. */
export class GridGeometry implements ContainerGeometry {
  readonly axes: Axis[];

  readonly #view: ContainerView;
  readonly #layouts = new Map<number | undefined, ColumnLayout>();
  #forecast?: GridForecast;

  constructor(view: ContainerView) {
    this.#view = view;
    this.axes = isGrid(view.container) ? ['inline', 'block'] : ['block'];
  }

  childAt(point: Point, boxOf: RestingBox): Item | undefined {
    return nearestTo(point, this.#view.siblings, boxOf);
  }

  indexAt(point: Point, boxOf: RestingBox, lastIndex?: number): number {
    const { container, item, siblings, startIndex = Infinity } = this.#view;
    const { widgets, cells, tracks } = this.#layoutAt(this.#view.startIndex);
    const towardsEnd = isRightToLeft(elementOf(container)) ? -1 : 1;
    // A widget as wide as the grid goes between lines. In the middle of one, it would leave two gaps.
    const goesBetweenLines = colspanOf(item, tracks) === tracks;

    const isPastCenter = (box: DOMRect, { start, end }: Cell): boolean => {
      const across = (towardsEnd * (point.x - box.x - box.width / 2)) / box.width;
      const down = (point.y - box.y - box.height / 2) / box.height;
      return goesBetweenLines || end - start === 1 ? down > 0 : across + down / 4 > 0;
    };
    const cellAt = (index: number): Cell => cells[index < startIndex ? index : index + 1];

    // The search below goes by the line that a widget starts on, which would miss the lower part of a tall one.
    const tall = siblings.findIndex(
      (sibling, index) => cellAt(index).rowspan > 1 && !distanceTo(boxOf(sibling), point),
    );
    if (tall >= 0 && !goesBetweenLines)
      return tall + Number(isPastCenter(boxOf(siblings[tall]), cellAt(tall)));

    const isPassed = (sibling: Item, index: number): boolean => {
      const cell = cellAt(index);
      const box = boxOf(sibling);
      const firstBelow = cell.rowspan > 1 && widgets[partitionPoint(cells, ({ line }) => line <= cell.line)];
      if (firstBelow) box.height = boxOf(firstBelow).top - box.top;
      return point.y > box.bottom || (point.y >= box.top && isPastCenter(box, cell));
    };
    return countPassed(siblings, isPassed, lastIndex);
  }

  roomFor(lifted: LiftedItem, index: number): Room | undefined {
    const { container, mode } = this.#view;
    if (this.#isAtStart(index)) return undefined;
    const height = this.#forecastFor(lifted).overflowOf(this.#layoutAt(index));
    // A filling dashboard cannot grow. In a stretched row the room goes below the row, or it would stretch the widgets.
    if (mode.isFilling || height < 1) return undefined;
    const item = sharesHeight(container, mode) ? container.container : container;
    return { item, parent: elementOf(item).shadowRoot, height };
  }

  placeholderAt(lifted: LiftedItem, index: number): Placeholder {
    if (!this.#isAtStart(index))
      return { box: this.#forecastFor(lifted).boxesOf(this.#layoutAt(index))[index] };
    const box = screenBoxOf(lifted.spacer);
    const { maxHeight } = elementOf<SizedWidget>(this.#view.item);
    if (maxHeight) box.height = Math.min(box.height, Math.max(lifted.height, maxHeight * lifted.scale.y));
    return { box };
  }

  /** Widgets that are off screen, and will stay so, do not slide. */
  slidesAt(lifted: LiftedItem, index?: number): Map<Element, Slide> {
    if (this.#isAtStart(index)) return new Map();
    const { container, item, siblings } = this.#view;
    const forecast = this.#forecastFor(lifted);
    const layout = this.#layoutAt(index);
    const boxes = forecast.boxesOf(layout).filter((_, position) => layout.widgets[position] !== item);
    const isReversed = isRightToLeft(elementOf(container));
    const firstOnScreen = partitionPoint(siblings, (sibling) => boxOf(sibling).top < -innerHeight);
    const endOnScreen = partitionPoint(siblings, (sibling) => boxOf(sibling).top < innerHeight);

    const slides = new Map<Element, Slide>();
    siblings.forEach((sibling, position) => {
      const to = boxes[position];
      if ((position < firstOnScreen || position >= endOnScreen) && (to.bottom < 0 || to.top > innerHeight))
        return;
      // A sibling that was added a moment ago has not rendered its frame yet.
      requireView(sibling).flush();
      const from = boxOf(sibling);
      const naturalHeight = forecast.naturalHeightOf(sibling);
      const restingHeight = forecast.heightInCell(sibling, from.height, naturalHeight);
      const followsWidth = elementOf<SizedWidget>(sibling).aspectRatio;
      const isResized = Math.abs(to.width - from.width) >= 1 || Math.abs(to.height - restingHeight) >= 1;
      slides.set(frameOf(elementOf(sibling)), {
        x: Math.round(isReversed ? to.right - from.right : to.left - from.left),
        y: Math.round(to.top - from.top),
        size: isResized
          ? {
              width: to.width,
              height: to.height,
              restingHeight: followsWidth ? to.height : restingHeight,
              naturalHeight,
            }
          : undefined,
      });
    });
    for (const footer of forecast.footers)
      slides.set(footer, { x: 0, y: Math.round(forecast.growthOf(layout)) });
    return slides;
  }

  heightFreedBy(lifted: LiftedItem): number {
    const forecast = this.#forecastFor(lifted);
    const [before, after] = [this.#view.startIndex, undefined].map((index) =>
      forecast.neededFor(this.#layoutAt(index)),
    );
    return this.#view.mode.isFilling ? 0 : before - after;
  }

  step(index: number, axis: Axis, sign: Sign): number | undefined {
    if (!this.axes.includes(axis)) return undefined;
    return axis === 'inline' ? index + sign : this.#indexOnNextLine(index, sign);
  }

  /** Of the places up to the far end of the next line, the one that needs the fewest lines, and then the nearest. */
  #indexOnNextLine(index: number, sign: Sign): number | undefined {
    const { cells } = this.#layoutAt(index);
    const from = cells[index];
    const centerOf = ({ start, end }: Cell): number => (start + end) / 2;
    const candidates = [];
    for (let to = index + sign; cells[to] && Math.abs(cells[to].line - from.line) <= 1; to += sign) {
      const moved = this.#layoutAt(to).cells;
      const hasLeftLine = cells[to].line !== from.line || sign * (moved[to].line - from.line) > 0;
      const lineCount = moved[moved.length - 1].line;
      if (hasLeftLine)
        candidates.push({ to, cost: 2 * lineCount + Math.abs(centerOf(moved[to]) - centerOf(from)) });
    }
    return candidates.sort((a, b) => a.cost - b.cost)[0]?.to;
  }

  /** There nothing moves, so the lift needs no forecast, which takes two layouts. */
  #isAtStart(index: number | undefined): boolean {
    return index !== undefined && index === this.#view.startIndex;
  }

  /** The layout with the moving widget at `index`, or with no index, without it. */
  #layoutAt(index: number | undefined): ColumnLayout {
    const { container, item, siblings, mode } = this.#view;
    const size = contentSizeOf(container);
    let layout = this.#layouts.get(index);
    if (layout?.width !== size.width) {
      layout = layOutColumn(
        container,
        index === undefined ? siblings : siblings.toSpliced(index, 0, item),
        mode,
        size,
      );
      this.#layouts.set(index, layout);
    }
    return layout;
  }

  #forecastFor(lifted: LiftedItem): GridForecast {
    if (!this.#forecast?.isCurrent) this.#forecast = new GridForecast(this.#view, lifted);
    return this.#forecast;
  }
}
