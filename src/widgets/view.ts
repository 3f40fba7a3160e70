/** What the stock widgets build their content from. */

import { styles } from './styles.js';

let sheet: CSSStyleSheet | undefined;

/** Gives a widget's body a shadow root, so that no style gets in or out. */
export function styledRoot(body: HTMLElement): ShadowRoot {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(styles);
  const root = body.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  return root;
}

/** Strings among the children become text. Empty ones are left out. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string | false | undefined)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child): child is Node | string => !!child));
  return made;
}

/** `href` must have come from `webAddress`. */
export const link = (href: string, text: string): HTMLAnchorElement =>
  element('a', { href, target: '_blank', rel: 'noopener noreferrer', dir: 'auto' }, text);

export const hint = (text: string): HTMLElement => element('p', { className: 'hint' }, text);
