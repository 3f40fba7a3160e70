import { click, isLifted, part, press, shownPart, until } from '../harness/index.js';

export async function lift(id: string, key = 'Space') {
  await shownPart(id, 'grip');
  part(id, 'grip').focus();
  await press(key);
  await until(() => isLifted(id));
}

/** Clicks an item's menu button, and returns the menu's items. */
export async function openMenu(id: string) {
  await click(await shownPart(id, 'menu-button'));
  return [...(await shownPart(id, 'menu')).querySelectorAll<HTMLElement>('[role=menuitem]')];
}

export async function choose(id: string, label: string) {
  await click((await openMenu(id)).find(({ textContent }) => textContent === label)!);
}
