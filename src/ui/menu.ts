import { html, nothing, render } from 'lit';
import { accent, line } from '../theme/tokens.js';
import { adoptStyles } from './adopt-styles.js';
import { css } from './css.js';
import { popupStyles, showPopup } from './popup.js';

export interface MenuItem {
  label: string;
  act(): void;
  isDisabled?: boolean;
}

/**
 * A slot stands for the host page's own buttons and links. An `undefined` or `false` entry is skipped, so that a
 * caller can write `condition && item`.
 */
export type MenuGroup = (MenuItem | HTMLSlotElement | undefined | false)[];

export const menuStyles = css`
  [role='menu'] {
    min-width: 11rem;
  }
  /* The host page's own styles for buttons and links would win over any that are not important. */
  [role='menuitem'],
  ::slotted([role='menuitem']) {
    display: block !important;
    box-sizing: border-box !important;
    width: 100% !important;
    min-height: 30px !important;
    margin: 0 !important;
    padding: 5px 10px !important;
    border: 0 !important;
    border-radius: 6px !important;
    background: none !important;
    box-shadow: none !important;
    color: inherit !important;
    font: inherit !important;
    text-align: start !important;
    text-decoration: none !important;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  @media (pointer: coarse) {
    [role='menuitem'],
    ::slotted([role='menuitem']) {
      padding-block: 9px !important;
    }
  }
  ::slotted([role='menuitem'][hidden]) {
    display: none !important;
  }
  [role='menuitem']:is(:hover, :focus-visible),
  ::slotted([role='menuitem']:is(:hover, :focus-visible)) {
    background: color-mix(in srgb, ${accent} 13%, transparent) !important;
    outline-offset: -2px;
  }
  [role='menuitem'][aria-disabled='true'],
  ::slotted([role='menuitem']:is(:disabled, [aria-disabled='true'])) {
    opacity: 0.55;
    cursor: default;
  }
  [role='menu'] hr {
    margin: 5px -5px;
    border: 0;
    border-top: 1px solid ${line};
  }
`;

let open: { button: HTMLElement; lifetime: AbortController } | undefined;

/** Opens a menu next to its button, or closes it if it is open. Abort the returned controller to close it. */
export function toggleMenu(
  button: HTMLElement,
  groups: MenuGroup[],
  name?: string,
): AbortController | undefined {
  const wasOpen = open?.button === button;
  open?.lifetime.abort();
  if (wasOpen) return undefined;

  const root = button.getRootNode() as ShadowRoot;
  const menu = document.createElement('div');
  const lifetime = new AbortController();
  const close = (): void => lifetime.abort();
  // In the capture phase, so that the item's own action may then move the focus elsewhere.
  const chosen = (event: Event): void => {
    const item = itemOf(event, menu);
    if (!item || item.ariaDisabled === 'true') return;
    // Return focus to the menu's button explicitly, because Safari does not focus a clicked button.
    button.focus({ preventScroll: true });
    close();
  };
  const menuItem = (item: MenuItem | HTMLSlotElement): unknown =>
    item instanceof HTMLSlotElement
      ? item
      : html`<button
          role="menuitem"
          tabindex="-1"
          aria-disabled=${item.isDisabled || nothing}
          .textContent=${item.label}
          @click=${() => item.isDisabled || item.act()}
        ></button>`;
  const shown = groups.map((group) => group.filter((item) => !!item)).filter((group) => group.length);

  render(
    shown.map((group, index) => [index ? html`<hr />` : nothing, group.map(menuItem)]),
    menu,
  );
  Object.assign(menu, {
    className: 'popup',
    role: 'menu',
    ariaLabel: name ?? button.ariaLabel ?? button.textContent,
  });
  menu.part.add('menu');
  menu.addEventListener('keydown', (event) => (event.key === 'Tab' ? close() : keyDown(event, menu)));
  menu.addEventListener('click', chosen, true);
  adoptStyles(root, popupStyles, menuStyles);
  // Of two slots with one name, the first gets the elements.
  root.prepend(menu);
  for (const item of slottedItemsIn(menu)) Object.assign(item, { role: 'menuitem', tabIndex: -1 });

  open = { button, lifetime };
  showPopup(menu, button, close, lifetime.signal);
  lifetime.signal.addEventListener('abort', () => {
    open = undefined;
    menu.remove();
  });
  itemsIn(menu)[0]?.focus();
  return lifetime;
}

const CONTROLS = 'button, a[href], input:is([type=submit], [type=button])';

/** A slotted wrapper, such as a form, stands for the controls in it. */
const slottedItemsIn = (menu: HTMLElement): HTMLElement[] =>
  (menu.querySelector('slot')?.assignedElements({ flatten: true }) ?? []).flatMap((element) => {
    const controls = element.querySelectorAll<HTMLElement>(CONTROLS);
    return controls.length ? [...controls] : element.matches('hr') ? [] : [element as HTMLElement];
  });

/** The items that can have the focus. Slotted ones come first. */
const itemsIn = (menu: HTMLElement): HTMLElement[] =>
  [...slottedItemsIn(menu), ...menu.querySelectorAll('button')].filter(
    (item) => !item.matches(':disabled') && item.checkVisibility(),
  );

const itemOf = (event: Event, menu: HTMLElement): HTMLElement | undefined =>
  itemsIn(menu).find((item) => event.composedPath().includes(item));

function keyDown(event: KeyboardEvent, menu: HTMLElement): void {
  const items = itemsIn(menu);
  const current = itemOf(event, menu);
  const index = current ? items.indexOf(current) : -1;
  // A button activates itself on either key, and a link on Enter.
  const activatesItself =
    current?.matches(event.key === 'Enter' ? CONTROLS : 'button, input') || current?.shadowRoot;
  if ((event.key === ' ' || event.key === 'Enter') && !activatesItself) {
    event.preventDefault();
    return current?.click();
  }
  const byLetter = (): HTMLElement | undefined =>
    [...items.slice(index + 1), ...items].find((item) =>
      item.textContent.trim().toLowerCase().startsWith(event.key.toLowerCase()),
    );
  const byKey = {
    ArrowDown: items[index + 1] ?? items[0],
    ArrowUp: items.at(index - 1),
    Home: items[0],
    End: items.at(-1),
  };
  const isLetter = /^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey;
  const next = isLetter ? byLetter() : byKey[event.key as 'Home'];
  if (!next) return;
  event.preventDefault();
  next.focus();
}
