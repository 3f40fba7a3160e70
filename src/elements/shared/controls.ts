/** The buttons that items have in common. One that a lock disables is not shown. */

import { nothing, type TemplateResult } from 'lit';
import { directive, Directive, type DirectiveResult } from 'lit/directive.js';
import type { Item } from '../../layout/item.js';
import { canRemove, isPinned } from '../../layout/locks.js';
import type { Context } from './context.js';
import { tools } from './on-demand.js';

export type Control = DirectiveResult | TemplateResult | typeof nothing;

/** A button of a toolbar. A dashboard has hundreds, and a template would keep seven bindings for each. */
class IconButton extends Directive {
  readonly #button = document.createElement('button');
  #expanded?: boolean;

  /** `icon` names its class and its part, and must stay the same. The toolbar gives one button its tab stop. */
  render(icon: string, label: string, onClick: (event: MouseEvent) => void, expanded?: boolean): HTMLElement {
    const button = this.#button;
    if (!button.className) {
      button.className = `icon ${icon}`;
      button.setAttribute('part', icon === 'grip' ? icon : `${icon}-button`);
      button.tabIndex = -1;
      if (icon === 'menu') button.ariaHasPopup = icon;
    }
    if (label !== button.title) button.title = button.ariaLabel = label;
    // An open menu says so itself, and a render must not contradict it.
    if (expanded !== this.#expanded) button.ariaExpanded = String((this.#expanded = expanded));
    button.onclick = onClick;
    return button;
  }
}

export const iconButton = directive(IconButton);

export const isMovable = (context: Context, item: Item): boolean => context.isEditable && !isPinned(item);

export function grip(context: Context, item: Item): Control {
  if (!isMovable(context, item)) return nothing;
  return iconButton('grip', context.messages.moveItem(context.nameOf(item)), ({ detail, target }) => {
    // A click that counts no presses of a pointer comes from a key or from a screen reader.
    if (!detail) tools.use(({ liftByKeyboard }) => liftByKeyboard(context, item, target as HTMLElement));
  });
}

export function menuButton(context: Context, item: Item): Control {
  if (!context.isEditing && !isMovable(context, item)) return nothing;
  const open = ({ target }: Event): void =>
    tools.use(({ toggleItemMenu }) => toggleItemMenu(context, item, target as HTMLElement));
  return iconButton('menu', context.messages.itemMenu(context.nameOf(item)), open, false);
}

export function removeButton(context: Context, item: Item): Control {
  if (!context.isEditable || !canRemove(item)) return nothing;
  return iconButton('remove', context.messages.removeItem(context.nameOf(item)), () => context.remove(item));
}
