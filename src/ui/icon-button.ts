import { nothing, type TemplateResult } from 'lit';
import { directive, Directive, type DirectiveResult } from 'lit/directive.js';

export type Control = DirectiveResult | TemplateResult | typeof nothing;

export interface ButtonState {
  /** Names the button's class and its part. */
  icon: string;
  label: string;
  isExpanded?: boolean;
  isBusy?: boolean;
}

/** Something that the user can do, by a button or from a menu. */
export interface Action extends ButtonState {
  act(event?: MouseEvent): void;
}

const blanks = new Map<string, HTMLElement>();

/** Cloning a button is faster than setting its attributes. */
export function createButton(icon: string): HTMLElement {
  let blank = blanks.get(icon);
  if (!blank) {
    blanks.set(icon, (blank = document.createElement('button')));
    blank.className = `icon ${icon}`;
    blank.setAttribute('part', icon === 'grip' ? icon : `${icon}-button`);
    // The toolbar makes one of its buttons the tab stop.
    blank.tabIndex = -1;
    if (icon === 'menu') blank.ariaHasPopup = icon;
  }
  return blank.cloneNode() as HTMLElement;
}

export const looksTheSame = (a: ButtonState, b: ButtonState): boolean =>
  a.label === b.label && a.isExpanded === b.isExpanded && a.isBusy === b.isBusy;

/** Writes what differs from the state that the button showed before. */
export function showAction(
  button: HTMLElement,
  { label, isExpanded, isBusy }: ButtonState,
  before?: ButtonState,
): void {
  if (label !== before?.label) button.title = button.ariaLabel = label;
  // An open menu sets `aria-expanded` itself, and a render must not reset it.
  if (isExpanded !== before?.isExpanded) button.ariaExpanded = String(isExpanded);
  if (!isBusy !== !before?.isBusy) button.ariaBusy = String(!!isBusy);
}

/** A button in a toolbar. A dashboard has hundreds, and a template would keep seven bindings for each. */
export class IconButton {
  #element?: HTMLElement;
  #action?: Action;

  /** `icon` must not change between calls. */
  render(action: Action): HTMLElement {
    const element = (this.#element ??= createButton(action.icon));
    showAction(element, action, this.#action);
    element.onclick = action.act;
    this.#action = action;
    return element;
  }
}

const iconButtonDirective = directive(
  class extends Directive {
    readonly #button = new IconButton();

    render(action: Action): HTMLElement {
      return this.#button.render(action);
    }
  },
);

export const iconButton = (action: Action | undefined | false): Control =>
  action ? iconButtonDirective(action) : nothing;
