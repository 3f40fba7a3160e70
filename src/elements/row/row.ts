import { html, nothing, type TemplateResult } from 'lit';
import { rowTracks } from '../../containers/row-tracks.js';
import { heightSharesOf } from '../../containers/shown-cells.js';
import { hiddenValue, revealMatch } from '../../features/reveal/find-in-page.js';
import { sectionHeader } from '../../features/sections/section-header.js';
import { sectionStyles } from '../../features/sections/sections.styles.js';
import { overrideParentMethods } from '../../markup/nested/frameworks.js';
import { queryShadow, shadowOf } from '../../platform/shadow.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { setHostStyle } from '../../ui/host-style.js';
import { property } from '../../ui/property.js';
import { CollapsibleElement } from '../base/collapsible-element.js';
import { styles } from './row.styles.js';

/**
 * A row of columns. With a `heading` it is a section, and only then does `collapsed` apply.
 *
 * @tag wi-row
 * @slot - The row's `<wi-column>` elements.
 * @csspart header - A section's header.
 * @csspart heading - Its heading.
 * @csspart collapse-button - Collapses and expands the section.
 * @csspart edit-button - Renames the section.
 * @csspart handle - The bar by which the row is dragged, in editing mode.
 * @csspart splitter - The edge between two columns, in editing mode.
 * @csspart placeholder - Marks where the lifted row would be dropped.
 * @csspart grip - The button that moves the row.
 * @csspart add-button - Adds a column.
 * @csspart menu-button - Opens the menu.
 * @csspart menu - The menu.
 * @csspart remove-button - Removes the row.
 * @cssstate lifted - It is being moved.
 * @cssstate drop-target - A lifted widget or column would be dropped in it, or is over it while it is collapsed.
 * @cssstate collapsed - It is collapsed.
 * @cssstate selected - It is the selected item.
 */
export class WiRow extends CollapsibleElement {
  static override styles = styles;

  static {
    overrideParentMethods(this);
  }

  /** Makes the columns end level. Widgets that have no `height` and are not collapsed share the spare room. */
  @property({ type: Boolean, reflect: true, useDefault: true }) stretch = false;

  constructor() {
    super('row');
  }

  /** Makes the row a section, which has a header and can be collapsed. A name that the user has chosen overrides it. */
  @property()
  get heading(): string {
    return this.binding.value('heading') ?? '';
  }

  set heading(heading: string | null | undefined) {
    this.setDefault('heading', heading);
  }

  protected override render(): TemplateResult {
    const { context, heading } = this;
    if (heading) adoptStyles(shadowOf(this), sectionStyles);
    const isCollapsed = this.#showsCollapsed;
    const handle = this.inEditingMode(({ rowHandle }, context, item) => rowHandle(context, item));
    const splitters = this.inEditingMode(({ splitters }, context, item) => splitters(context, item));
    const classes = `${handle ? 'row' : ''} ${context?.isFilling ? 'fills' : ''} ${this.selected ? 'selected' : ''}`;
    return html`<div class="frame row-zone ${classes}">
      ${handle}${heading ? sectionHeader(heading, context, this.binding.item) : nothing}
      <div
        class="items ${context?.isStacked ? 'stacked' : ''}"
        hidden=${hiddenValue(isCollapsed, this.noCollapse)}
        @beforematch=${revealMatch}
      >
        <slot></slot>${isCollapsed ? nothing : splitters}
      </div>
    </div>`;
  }

  protected override updated(): void {
    super.updated();
    const { item } = this.binding;
    const widths = item?.visibleChildren.map(({ width }) => width) ?? [];
    queryShadow(this, '.items').style.gridTemplateColumns = rowTracks(widths);
    const shares = item && this.context?.isFilling && !this.#showsCollapsed ? heightSharesOf(item) : 0;
    setHostStyle(this, shares ? `flex-grow:${shares}` : '');
    this.inEditingMode(({ updateSplitters }, context, item) => updateSplitters(context, item));
    this.refreshChildrenOn(this.heading, this.stretch);
  }

  get #showsCollapsed(): boolean {
    return this.collapsed && !!this.heading;
  }
}
