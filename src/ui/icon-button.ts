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
  readonly element: HTMLElement;
  #action?: Action;

  constructor(action: Action) {
    this.element = createButton(action.icon);
    this.update(action);
  }

  /** `icon` must not change. */
  update(action: Action): void {
    showAction(this.element, action, this.#action);
    this.element.onclick = action.act;
    this.#action = action;
  }
}

class IconButtonDirective extends Directive {
  #button?: IconButton;

  render(action: Action): HTMLElement {
    this.#button?.update(action);
    return (this.#button ??= new IconButton(action)).element;
  }
}

const iconButtonDirective = directive(IconButtonDirective);

export const iconButton = (action: Action | undefined | false): Control =>
  action ? iconButtonDirective(action) : nothing;
