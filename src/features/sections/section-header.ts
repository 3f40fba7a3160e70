import { html, nothing, type TemplateResult } from 'lit';
import type { Item } from '../../model/item.js';
import { heading } from '../../ui/heading.js';
import { iconButton } from '../../ui/icon-button.js';
import { collapseAction } from '../collapse/collapse-action.js';
import { menuButton, type ItemControlsHost } from '../item-controls/item-controls.js';
import { customItemsOf } from '../custom-menu/custom-items.js';
import { lazyRename } from '../rename/lazy.js';

type Host = ItemControlsHost & { readonly dashboard: { readonly headingLevel: number } };

/** The header of a row that has a heading. Outside a dashboard it has no controls. */
export function sectionHeader(text: string, host?: Host, row?: Item): TemplateResult {
  const rename = host?.isEditable && row && (() => lazyRename.use(({ renameItem }) => renameItem(host, row)));
  const collapse = host && row && collapseAction(host, row);
  // In editing mode the row's handle has the menu.
  const hasMenu = host && row && !host.isEditing && customItemsOf(host, row).length > 0;
  const hasControls = rename || collapse || hasMenu;
  return html`<div
    class="section-header"
    part="header"
    role=${hasControls ? 'toolbar' : nothing}
    aria-label=${hasControls ? text : nothing}
    @dblclick=${rename ? ({ target }: Event) => (target as Element).part.contains('heading') && rename() : nothing}
  >
    ${iconButton(collapse)}${heading(text, host?.dashboard.headingLevel)}
    ${iconButton(rename && { icon: 'edit', label: host.messages.renameItem(text), act: rename })}
    ${hasMenu ? menuButton(host, row, { canArrange: false }) : nothing}
  </div>`;
}
