import { html, type TemplateResult } from 'lit';
import { hiddenValue, revealMatch } from '../../features/reveal/find-in-page.js';
import { overrideParentMethods } from '../../markup/nested/frameworks.js';
import { keepScrollWhileHidden } from '../../platform/move-intact.js';
import { property } from '../../ui/property.js';
import { ItemElement } from '../base/item-element.js';
import { styles } from './page.styles.js';

/**
 * One tab of a dashboard. Only the active page is visible. The others keep their content and its state.
 *
 * @tag wi-page
 * @slot - The page's `<wi-row>` elements.
 * @cssstate inactive - Another page is active.
 */
export class WiPage extends ItemElement {
  static override styles = styles;

  static {
    overrideParentMethods(this);
  }

  constructor() {
    super('page');
  }

  /** The text on the page's tab. A name that the user has chosen overrides it. */
  @property()
  get label(): string {
    return this.binding.value('label') ?? '';
  }

  set label(label: string | null | undefined) {
    this.setDefault('label', label);
    this.refreshContainer();
  }

  protected override itemChanged(): void {
    const { owner, item } = this.binding;
    const isInactive = !!owner && owner.tree.activePage !== item;
    if (isInactive && this.hasUpdated && !this.matches(':state(inactive)')) keepScrollWhileHidden(this);
    this.binding.setState('inactive', isInactive);
    super.itemChanged();
  }

  protected override render(): TemplateResult {
    return html`<div
      class="items ${this.context?.isFilling ? 'filling-rows' : ''}"
      hidden=${hiddenValue(this.matches(':state(inactive)'))}
      @beforematch=${revealMatch}
    >
      <slot></slot>
    </div>`;
  }

  protected override updated(): void {
    super.updated();
    this.inDashboard(({ isFilling }, item) => this.binding.owner?.markup.flattenWrappers(item, isFilling));
  }
}
