/** What rows, columns and the dashboard itself show in editing mode. */

import { html, nothing, type TemplateResult } from 'lit';
import type { Item } from '../../layout/item.js';
import { isPinned } from '../../layout/locks.js';
import { adoptStyles } from '../shared/adopt-styles.js';
import type { Context } from '../shared/context.js';
import { grip, iconButton, isMovable, menuButton, removeButton, type Control } from '../shared/controls.js';
import { addContainer } from './add-container.js';
import { addRowStyles, withEditingStyles } from './editing.styles.js';
import { widthField } from './width-field.js';

function handle(context: Context, item: Item, own: Control): TemplateResult {
  const name = context.nameOf(item);
  withEditingStyles(item);
  return html`<div
    class="handle"
    part="handle"
    role="toolbar"
    aria-label=${name}
    ?data-drag=${isMovable(context, item)}
  >
    ${grip(context, item)}<span class="name">${name}</span
    >${own}${menuButton(context, item)}${removeButton(context, item)}
  </div>`;
}

export function rowHandle(context: Context, row: Item): TemplateResult {
  const addColumn = (): void => addContainer(context, 'column', { in: row });
  return handle(
    context,
    row,
    isPinned(row) ? nothing : iconButton('add', context.messages.addColumn, addColumn),
  );
}

export function columnHandle(context: Context, column: Item): TemplateResult {
  const [field, problem] = widthField(context, column);
  return html`${handle(context, column, field)}${problem}`;
}

export function addRowButton(context: Context): Control {
  const { surface } = context.board.tree;
  if (isPinned(surface)) return nothing;
  adoptStyles(context.dashboard.shadowRoot!, addRowStyles);
  return html`<button
    class="add-row"
    part="add-row-button"
    @click=${() => addContainer(context, 'row', { in: surface })}
  >
    ${context.messages.addRow}
  </button>`;
}
