/** The buttons that items have in common. One that a lock disables is not shown. */

import { html, nothing, type TemplateResult } from 'lit';
import type { Item } from '../../layout/item.js';
import { canRemove, isPinned } from '../../layout/locks.js';
import type { Context } from './context.js';

export type Control = TemplateResult | typeof nothing;

export function iconButton(
  icon: string,
  label: string,
  onClick: (event: MouseEvent) => void,
  expanded?: boolean,
): Control {
  return html`<button
    class="icon ${icon}"
    part=${icon === 'grip' ? icon : `${icon}-button`}
    title=${label}
    aria-label=${label}
    aria-expanded=${expanded ?? nothing}
    @click=${onClick}
  ></button>`;
}

export const isMovable = (context: Context, item: Item): boolean => context.isEditable && !isPinned(item);

export function grip(context: Context, item: Item): Control {
  if (!isMovable(context, item)) return nothing;
  return iconButton('grip', context.messages.moveItem(context.nameOf(item)), () => {});
}

export function removeButton(context: Context, item: Item): Control {
  if (!context.isEditable || !canRemove(item)) return nothing;
  return iconButton(
    'remove',
    context.messages.removeItem(context.nameOf(item)),
    () => void context.remove(item),
  );
}
