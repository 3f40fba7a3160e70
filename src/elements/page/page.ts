import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { acceptMovedChildren } from '../../dom/frameworks.js';
import { beforeHiding } from '../../dom/move-intact.js';
import { ItemElement } from '../shared/item-element.js';
import { styles } from './page.styles.js';

/**
 * One tab of a dashboard. Only the active page shows; the others keep their content as it is.
 *
 * @tag wi-page
 * @slot - The page's `<wi-row>` elements.
 * @cssstate inactive - Another page is showing.
 */
export class WiPage extends ItemElement {
  static override styles = styles;

  static {
    acceptMovedChildren(this);
  }

  constructor() {
    super('page');
  }

  /** The text on the page's tab. A name that a person has given it wins. */
  @property()
  get label(): string {
    return this.binding.shown('label') ?? '';
  }

  set label(label: string | null | undefined) {
    this.binding.defaults.label = label;
    this.refreshContainer();
  }

  protected override itemChanged(): void {
    const { board, item } = this.binding;
    const isInactive = !!board && board.tree.activePage !== item;
    if (isInactive && this.hasUpdated && !this.matches(':state(inactive)')) beforeHiding(this);
    this.binding.setState('inactive', isInactive);
    super.itemChanged();
  }

  protected override render(): TemplateResult {
    return html`<div class="items"><slot></slot></div>`;
  }
}
