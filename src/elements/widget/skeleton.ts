import { html, nothing } from 'lit';
import type { Messages } from '../../locales/en.js';

/** Holds room for content that is yet to come, unless the widget has children to show meanwhile. */
export function skeleton(widget: HTMLElement, messages: Messages): unknown {
  const isShown = (node: Node): boolean =>
    node instanceof Element ? !node.slot : node instanceof Text && !!node.data.trim();
  if ([...widget.childNodes].some(isShown)) return nothing;
  return html`<div class="skeleton" part="skeleton" role="img" aria-label=${messages.loading}></div>`;
}
