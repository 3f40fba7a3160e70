import { html, type PropertyValues, type TemplateResult } from 'lit';
import { sharesHeight, usesCssGrid } from '../../containers/column-layout.js';
import { GridColumn } from '../../features/grid/grid-column.js';
import { DEFAULT_TRACKS, parseTracks } from '../../format/sizes.js';
import { AUTO, formatWidth, parseWidth } from '../../format/widths.js';
import { advise } from '../../markup/advice/lazy.js';
import { overrideParentMethods } from '../../markup/nested/frameworks.js';
import { sectionAround } from '../../model/sections.js';
import { property } from '../../ui/property.js';
import { ItemElement } from '../base/item-element.js';
import { styles } from './column.styles.js';

/**
 * A column of widgets: a stack, or with `grid`, a grid whose widgets fill lines in order. With `free` too, each
 * widget has tracks and a height of its own.
 *
 * @tag wi-column
 * @slot - The column's `<wi-widget>` elements. Other children, such as a title or a footer, do not move.
 * @csspart handle - The bar by which the column is dragged, in editing mode.
 * @csspart width-field - The field for its width.
 * @csspart placeholder - Marks where the lifted column would be dropped.
 * @csspart grip - The button that moves the column.
 * @csspart menu-button - Opens the menu.
 * @csspart menu - The menu.
 * @csspart remove-button - Removes the column.
 * @cssstate lifted - It is being moved.
 * @cssstate selected - It is the selected item.
 * @cssstate drop-target - A lifted widget would be dropped here.
 * @cssstate droppable - A widget is lifted, and this column accepts it.
 */
export class WiColumn extends ItemElement {
  static override styles = styles;

  static {
    overrideParentMethods(this);
  }

  /** Keeps widgets from other columns out. */
  @property({ type: Boolean, attribute: 'no-drop', reflect: true, useDefault: true }) noDrop = false;

  /** In a grid, widgets share the tracks that are left over on their line, so that no line has a gap. */
  @property({ type: Boolean, reflect: true, useDefault: true }) justify = false;

  #gridColumn?: GridColumn;

  constructor() {
    super('column');
  }

  /** `280px` is fixed; `50%` is a share of what fixed columns leave; `2fr` shares the rest. `1fr` by default. */
  @property()
  get width(): string {
    return formatWidth(parseWidth(this.binding.value('width')) ?? AUTO);
  }

  set width(width: string | number | null | undefined) {
    const isValid = !!parseWidth(width);
    if (width && !isValid) advise(({ warnAboutValue }) => warnAboutValue(this, 'width', width));
    this.setDefault('width', isValid ? String(width) : undefined, this.width);
    this.refreshContainer();
  }

  /** Makes the column a grid with this many tracks, from 1 to 24. True or an empty attribute means 12. */
  @property()
  get grid(): number | null {
    return this.binding.value('grid') ?? null;
  }

  set grid(grid: number | string | boolean | null | undefined) {
    const tracks = parseTracks(grid);
    if (tracks === undefined) advise(({ warnAboutValue }) => warnAboutValue(this, 'grid', grid));
    this.setDefault('grid', tracks === undefined ? DEFAULT_TRACKS : (tracks ?? undefined));
  }

  /** Makes a grid a free grid: each widget starts at its `colstart`, and rests under the widgets before it in its tracks. */
  @property({ type: Boolean })
  get free(): boolean {
    return !!this.binding.value('free');
  }

  set free(free: boolean) {
    this.setDefault('free', !!free || undefined);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.#gridColumn && this.inDashboard((context, item) => usesCssGrid(item, context)))
      this.#gridColumn = new GridColumn(this, () => this.context);
  }

  protected override render(): TemplateResult {
    const handle = this.inEditingMode(({ columnHandle }, context, item) => columnHandle(context, item));
    const fills = this.inDashboard((context, item) => sharesHeight(item, context));
    const classes = `${handle ? 'column' : ''} ${fills ? 'fills' : ''} ${this.context?.isStacked ? '' : 'side-by-side'}`;
    const isCssGrid = this.inDashboard((context, item) => usesCssGrid(item, context));
    return html`<div class="frame drop-zone ${classes} ${this.selected ? 'selected' : ''}">
      ${handle}
      <div class="ruler"></div>
      <div class="stack">
        <div class="items ${isCssGrid ? 'grid' : ''}"><slot></slot></div>
      </div>
    </div>`;
  }

  protected override updated(): void {
    super.updated();
    this.inDashboard((context, item) =>
      this.refreshChildrenOn(this.grid, sharesHeight(item, context), context.isFilling, sectionAround(item)),
    );
  }
}
