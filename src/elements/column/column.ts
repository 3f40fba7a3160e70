import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { acceptMovedChildren } from '../../dom/frameworks.js';
import { warnOnce } from '../../dom/warn.js';
import { quote } from '../../layout/layout-error.js';
import { AUTO, formatWidth, parseWidth } from '../../layout/widths.js';
import { ItemElement } from '../shared/item-element.js';
import { styles } from './column.styles.js';

/**
 * A column of widgets.
 *
 * @tag wi-column
 * @slot - The column's `<wi-widget>` elements. Other children, such as a title or a footer, stay put.
 * @csspart handle - The bar by which the column is dragged, in editing mode.
 * @csspart width-field - The field for its width.
 * @csspart placeholder - Marks where the lifted column would land.
 * @csspart grip - The button that moves the column.
 * @csspart menu-button - Opens the menu.
 * @csspart menu - The menu.
 * @csspart remove-button - Removes the column.
 * @cssstate lifted - It is being moved.
 * @cssstate drop-target - A lifted widget would land here.
 * @cssstate droppable - A widget is lifted, and this column would take it.
 */
export class WiColumn extends ItemElement {
  static override styles = styles;

  static {
    acceptMovedChildren(this);
  }

  /** Keeps widgets of other columns out. */
  @property({ type: Boolean, attribute: 'no-drop', reflect: true, useDefault: true }) noDrop = false;

  constructor() {
    super('column');
  }

  /** `280px` is fixed; `50%` is a share of what fixed columns leave; `2fr` shares the rest. `1fr` by default. */
  @property()
  get width(): string {
    return formatWidth(parseWidth(this.binding.shown('width')) ?? AUTO);
  }

  set width(width: string | number | null | undefined) {
    const isValid = !!parseWidth(width);
    if (width && !isValid) warnOnce(this, `${quote(width)} is not a width. Use one like 280px, 50% or 2fr.`);
    this.binding.defaults.width = isValid ? String(width) : undefined;
    this.refreshContainer();
  }

  protected override render(): TemplateResult {
    const { context, editor } = this;
    return html`<div class="frame zone ${editor ? 'column' : ''} ${context?.isStacked ? '' : 'roomy'}">
      ${editor?.columnHandle(context!, this.binding.item!)}
      <div class="stack">
        <div class="items"><slot></slot></div>
      </div>
    </div>`;
  }
}
