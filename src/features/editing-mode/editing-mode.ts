/** What widgets, columns, rows and the dashboard itself show in editing mode. */

import { html, nothing, type TemplateResult } from 'lit';
import '../../locales/en.js';
import { elementOf } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { isMoveLocked } from '../../model/locks.js';
import { shadowOf } from '../../platform/shadow.js';
import { addIcon } from '../../ui/add-icon.styles.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { iconButton, type Control } from '../../ui/icon-button.js';
import { addContainer, type AddContainerHost } from '../add-container/add-container.js';
import {
  grip,
  isMovable,
  menuButton,
  removeAction,
  type ItemControlsHost,
} from '../item-controls/item-controls.js';
import { numberOf } from '../language/item-names.js';
import { widthField } from '../resize/width-field.js';
import type { Services } from '../services.js';
import { addRowStyles, containerStyles } from './editing-mode.styles.js';

export { heightResizer } from '../resize/height-resizer.js';
export { splitters, updateSplitters } from '../resize/splitters.js';

/** The bar at the top of a row or a column. A screen reader gets its name from its label, and not again from `text`. */
function handle(host: ItemControlsHost, item: Item, ownControl: Control, text: string): TemplateResult {
  adoptStyles(shadowOf(elementOf(item)), addIcon, containerStyles);
  return html`<div
    class="handle"
    part="handle"
    role="toolbar"
    aria-label=${host.nameOf(item)}
    ?data-drag=${isMovable(host, item)}
  >
    ${grip(host, item)}<span class="name" aria-hidden="true">${text}</span
    >${ownControl}${menuButton(host, item)}${iconButton(removeAction(host, item))}
  </div>`;
}

export function rowHandle(host: ItemControlsHost, row: Item): TemplateResult {
  const addColumn = (): void => addContainer(host, 'column', { in: row });
  return handle(
    host,
    row,
    iconButton(!isMoveLocked(row) && { icon: 'add', label: host.messages.addColumn, act: addColumn }),
    // A section's own name is in its header, just below.
    host.messages.rowName(numberOf(row)),
  );
}

export function columnHandle(host: ItemControlsHost, column: Item): TemplateResult {
  const [field, error] = widthField(host, column);
  const text = host.messages.columnName(numberOf(column));
  return html`${handle(host, column, field, text)}${error}`;
}

export function addRowButton(host: AddContainerHost & Services<'dashboard' | 'engine'>): Control {
  const { rowContainer } = host.engine.tree;
  if (isMoveLocked(rowContainer)) return nothing;
  adoptStyles(shadowOf(host.dashboard), addRowStyles);
  return html`<button
    class="add-row"
    part="add-row-button"
    @click=${() => addContainer(host, 'row', { in: rowContainer })}
  >
    ${host.messages.addRow}
  </button>`;
}
