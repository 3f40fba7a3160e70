import { elementOf } from '../../dom/binding.js';
import type { Item } from '../../layout/item.js';
import { formatWidth, parseWidth, scalePercentages, total, type Width } from '../../layout/widths.js';
import { tracks } from '../row/tracks.js';
import type { Context } from '../shared/context.js';

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

/** A row's columns as they measure now. It turns sizes in px back into widths, each in its column's own unit. */
export class ColumnSizes {
  readonly columns: Item[];
  readonly pixels: number[];

  readonly #context: Context;
  readonly #row: Item;
  readonly #grid: HTMLElement;
  /** The row's width less its gaps. */
  readonly #whole: number;
  readonly #least: number;

  constructor(context: Context, row: Item) {
    this.#context = context;
    this.#row = row;
    this.columns = row.visibleChildren;
    this.pixels = this.columns.map((column) => elementOf(column).getBoundingClientRect().width);
    this.#grid = elementOf(row).shadowRoot!.querySelector('.items')!;
    const style = getComputedStyle(this.#grid);
    this.#whole =
      this.#grid.getBoundingClientRect().width - parseFloat(style.columnGap) * (this.columns.length - 1);
    // The grid's unused `flex-basis` holds the token, so that the browser turns it into px.
    this.#least = Math.min(parseFloat(style.flexBasis), this.#whole / this.columns.length);
  }

  /** The least and the most that a column can measure by trading with the next, as percentages of the two. */
  range(index: number): { min: number; now: number; max: number } {
    const percent = (pixels: number): number =>
      Math.round((100 * pixels) / (this.pixels[index] + this.pixels[index + 1])) || 0;
    const min = percent(this.#least);
    return { min, now: percent(this.pixels[index]), max: 100 - min };
  }

  /** The sizes with the edge after a column moved towards the row's end. */
  shifting(index: number, distance: number): number[] {
    const [first, second] = this.pixels.slice(index);
    const shift = Math.max(this.#least - first, Math.min(distance, second - this.#least));
    return this.pixels.with(index, first + shift).with(index + 1, second - shift);
  }

  widening(column: Item, distance: number): number[] {
    const index = this.columns.indexOf(column);
    return index < this.columns.length - 1
      ? this.shifting(index, distance)
      : this.shifting(index - 1, -distance);
  }

  /** The sizes with a column and the next made equal, or with no index all of them. */
  evened(index?: number): number[] {
    if (index === undefined) return this.pixels.map(() => sum(this.pixels) / this.pixels.length);
    return this.shifting(index, (this.pixels[index + 1] - this.pixels[index]) / 2);
  }

  /** Shows sizes without changing anything; with none, the row's own again. */
  preview(pixels?: number[]): void {
    this.#grid.style.gridTemplateColumns = tracks(
      pixels ? this.#widthsFor(pixels) : this.#row.visibleChildren.map(({ width }) => width),
    );
  }

  commit(pixels: number[]): void {
    this.preview();
    if (pixels.every((size, index) => Math.abs(size - this.pixels[index]) < 0.5)) return;
    const resized = this.#widthsFor(pixels);
    const widths = this.#row.children.map((column) => resized[this.columns.indexOf(column)] ?? column.width);
    this.#context.commit({ kind: 'resize', item: this.#row, widths });
  }

  #widthsFor(pixels: number[]): Width[] {
    const before = this.columns.map(({ width }) => width);
    const measured = before.map(({ unit }, index) => ({ unit, amount: pixels[index] }));
    const perPixel = {
      px: 1,
      '%': 100 / (this.#whole - total(measured, 'px')),
      fr: total(before, 'fr') / total(measured, 'fr'),
    };
    const widths = measured.map(({ unit, amount }) => {
      const scaled = amount * perPixel[unit];
      return parseWidth(formatWidth({ unit, amount: unit === 'px' ? Math.round(scaled) : scaled }))!;
    });
    return scalePercentages(widths, Math.round(total(widths, '%') * 10) / 10);
  }
}
