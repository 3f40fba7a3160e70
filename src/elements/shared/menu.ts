import { css, html, nothing, render } from 'lit';
import { adoptStyles } from './adopt-styles.js';
import { popupStyles, showPopup } from './popup.js';
import { accent, line } from './tokens.js';

export interface MenuItem {
  label: string;
  act(): void;
}

/** Items that do not apply are left as `undefined` or `false`, and are not shown. */
export type MenuGroup = (MenuItem | undefined | false)[];

const styles = css`
  [role='menu'] {
    min-width: 11rem;
  }
  [role='menuitem'] {
    display: block;
    width: 100%;
    min-height: 30px;
    padding: 5px 10px;
    border: 0;
    border-radius: 6px;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  [role='menuitem']:is(:hover, :focus-visible) {
    background: color-mix(in srgb, ${accent} 13%, transparent);
    outline-offset: -2px;
  }
  [role='menu'] hr {
    margin: 5px -5px;
    border: 0;
    border-top: 1px solid ${line};
  }
`;

let open: { button: HTMLElement; lifetime: AbortController } | undefined;

/** Opens a menu by its button, or closes it if it is open. Aborting what it returns closes it too. */
export function toggleMenu(button: HTMLElement, groups: MenuGroup[]): AbortController | undefined {
  const wasOpen = open?.button === button;
  open?.lifetime.abort();
  if (wasOpen) return undefined;

  const root = button.getRootNode() as ShadowRoot;
  const menu = document.createElement('div');
  const lifetime = new AbortController();
  const close = (): void => lifetime.abort();
  const menuItem = ({ label, act }: MenuItem): unknown => {
    const choose = (): void => {
      // Where a click gives a button no focus, the menu's button gets it all the same.
      button.focus({ preventScroll: true });
      close();
      act();
    };
    return html`<button role="menuitem" tabindex="-1" @click=${choose}>${label}</button>`;
  };
  const shown = groups.map((group) => group.filter((item) => !!item)).filter((group) => group.length);

  render(
    shown.map((group, index) => [index ? html`<hr />` : nothing, group.map(menuItem)]),
    menu,
  );
  Object.assign(menu, {
    className: 'popup',
    role: 'menu',
    ariaLabel: button.ariaLabel ?? button.textContent,
  });
  menu.part.add('menu');
  menu.addEventListener('keydown', (event) => (event.key === 'Tab' ? close() : keyDown(event, menu)));
  adoptStyles(root, popupStyles, styles);
  root.append(menu);

  open = { button, lifetime };
  showPopup(menu, button, close, lifetime.signal);
  lifetime.signal.addEventListener('abort', () => {
    open = undefined;
    menu.remove();
  });
  menu.querySelector('button')?.focus();
  return lifetime;
}

function keyDown(event: KeyboardEvent, menu: HTMLElement): void {
  const items = [...menu.querySelectorAll('button')];
  const index = items.indexOf(event.target as HTMLButtonElement);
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
