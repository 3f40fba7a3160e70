import { html, type TemplateResult } from 'lit';
import { acceptMovedChildren } from '../../dom/frameworks.js';
import { ItemElement } from '../shared/item-element.js';
import { styles } from './row.styles.js';
import { tracks } from './tracks.js';

/**
 * A row of columns.
 *
 * @tag wi-row
 * @slot - The row's `<wi-column>` elements.
 * @csspart handle - The bar by which the row is dragged, in editing mode.
 * @csspart splitter - The edge between two columns, in editing mode.
 * @csspart placeholder - Marks where the lifted row would land.
 * @csspart grip - The button that moves the row.
 * @csspart add-button - Adds a column.
 * @csspart menu-button - Opens the menu.
 * @csspart menu - The menu.
 * @csspart remove-button - Removes the row.
 * @cssstate lifted - It is being moved.
 */
export class WiRow extends ItemElement {
  static override styles = styles;

  static {
    acceptMovedChildren(this);
  }

  constructor() {
    super('row');
  }

  protected override render(): TemplateResult {
    const { context, editor } = this;
    const item = this.binding.item!;
    return html`<div class="frame ${editor ? 'row' : ''}">
      ${editor?.rowHandle(context!, item)}
      <div class="items ${context?.isStacked ? 'stacked' : ''}">
        <slot></slot>${editor?.splitters(context!, item)}
      </div>
    </div>`;
  }

  protected override updated(): void {
    super.updated();
    const { item } = this.binding;
    const widths = item?.visibleChildren.map(({ width }) => width) ?? [];
    this.renderRoot.querySelector<HTMLElement>('.items')!.style.gridTemplateColumns = tracks(widths);
    this.editor?.updateSplitters(this.context!, item!);
  }
}
