/** Builds what a stock widget shows. */

import type { RenderContext, WidgetDefinition } from '../core.js';
import { styles } from './styles.js';

let sheet: CSSStyleSheet | undefined;

/** Gives a widget's body a shadow root, to isolate its styles from the host page. */
export function styledRoot(body: HTMLElement): ShadowRoot {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(styles);
  const root = body.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  return root;
}

/** Creates an element. String children become text nodes, and falsy children are skipped. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string | false | undefined)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child): child is Node | string => !!child));
  return made;
}

/** `href` must come from `webAddress`, which allows only http and https. */
export const link = (href: string, text: string): HTMLAnchorElement =>
  element('a', { href, target: '_blank', rel: 'noopener noreferrer', dir: 'auto' }, text);

export const hint = (text: string): HTMLElement => element('p', { className: 'hint' }, text);

/** What a widget shows. It is made once, and then updated. */
export interface View {
  update(context: RenderContext): void;
}

/** The `render` and `update` of a type. `update` is also called on a view that has just been made. */
export function updatable(
  create: (root: ShadowRoot, context: RenderContext) => View,
): Pick<WidgetDefinition, 'render' | 'update'> {
  const views = new WeakMap<Element, View>();
  return {
    render(body, context) {
      const view = create(styledRoot(body), context);
      views.set(body, view);
      view.update(context);
    },
    update: (body, context) => views.get(body)?.update(context),
  };
}
