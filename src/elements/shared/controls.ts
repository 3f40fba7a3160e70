/** The buttons that items have in common. One that a lock disables is not shown. */

import { html, nothing, type TemplateResult } from 'lit';
import type { Item } from '../../layout/item.js';
import { canRemove, isPinned } from '../../layout/locks.js';
import type { Context } from './context.js';
import { tools } from './on-demand.js';

export type Control = TemplateResult | typeof nothing;

/** A button of a toolbar, which gives one of them its tab stop. `icon` names its class and its part. */
export function iconButton(
  icon: string,
  label: string,
  onClick: (event: MouseEvent, button: HTMLButtonElement) => void,
  expanded?: boolean,
): Control {
  return html`<button
    class="icon ${icon}"
    part=${icon === 'grip' ? icon : `${icon}-button`}
    tabindex="-1"
    title=${label}
    aria-label=${label}
    aria-expanded=${expanded ?? nothing}
    aria-haspopup=${icon === 'menu' ? icon : nothing}
    @click=${(event: MouseEvent) => onClick(event, event.currentTarget as HTMLButtonElement)}
  ></button>`;
}

export const isMovable = (context: Context, item: Item): boolean => context.isEditable && !isPinned(item);

export function grip(context: Context, item: Item): Control {
  if (!isMovable(context, item)) return nothing;
  return iconButton('grip', context.messages.moveItem(context.nameOf(item)), ({ detail }, button) => {
    // A click that counts no presses of a pointer comes from a key or from a screen reader.
    if (!detail) tools.use(({ liftByKeyboard }) => liftByKeyboard(context, item, button));
  });
}

export function menuButton(context: Context, item: Item): Control {
  if (!context.isEditing && !isMovable(context, item)) return nothing;
  const open = (_: Event, button: HTMLElement): void =>
    tools.use(({ toggleItemMenu }) => toggleItemMenu(context, item, button));
  return iconButton('menu', context.messages.itemMenu(context.nameOf(item)), open, false);
}

export function removeButton(context: Context, item: Item): Control {
  if (!context.isEditable || !canRemove(item)) return nothing;
  return iconButton('remove', context.messages.removeItem(context.nameOf(item)), () => context.remove(item));
}
