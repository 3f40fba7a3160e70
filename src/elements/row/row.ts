import { html, type TemplateResult } from 'lit';
import { acceptMovedChildren } from '../../dom/frameworks.js';
import { ItemElement } from '../shared/item-element.js';
import { gap } from '../shared/tokens.js';
import { styles } from './row.styles.js';
import { tracks } from './tracks.js';

/**
 * A row of columns.
 *
 * @tag wi-row
 * @slot - The row's `<wi-column>` elements.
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
    return html`<div class="frame">
      <div class="items ${this.context?.isStacked ? 'stacked' : ''}"><slot></slot></div>
    </div>`;
  }

  protected override updated(): void {
    const widths = this.binding.item?.visibleChildren.map(({ width }) => width) ?? [];
    this.renderRoot.querySelector<HTMLElement>('.items')!.style.gridTemplateColumns = tracks(
      widths,
      gap.cssText,
    );
  }
}
