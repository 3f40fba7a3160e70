import { property } from '../../ui/property.js';
import { ItemElement } from './item-element.js';

/** What widgets and sections have in common. */
export abstract class CollapsibleElement extends ItemElement {
  /** Keeps it from being collapsed or expanded. */
  @property({ type: Boolean, attribute: 'no-collapse', reflect: true, useDefault: true }) noCollapse = false;

  #isReflecting = false;

  /** Whether only the header shows. Setting it also replaces the user's choice. */
  @property({ type: Boolean })
  get collapsed(): boolean {
    return !!this.binding.value('collapsed');
  }

  set collapsed(collapsed: boolean) {
    if (this.#isReflecting || !this.setDefault('collapsed', !!collapsed)) return;
    const { owner, item } = this.binding;
    const override = item?.values.collapsed;
    if (owner && item && override !== undefined) {
      owner.tree.patch(item, { collapsed: undefined });
      owner.onRollBack(() => {
        owner.tree.patch(item, { collapsed: override });
        this.itemChanged();
      });
    }
    this.#reflectCollapsed();
  }

  protected override itemChanged(): void {
    this.#reflectCollapsed();
    super.itemChanged();
  }

  /** Shows the state to the host page's CSS, without making that the markup's default. */
  #reflectCollapsed(): void {
    this.#isReflecting = true;
    this.binding.reflect('collapsed', this.collapsed);
    this.#isReflecting = false;
  }
}
