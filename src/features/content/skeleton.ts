import { html, nothing } from 'lit';
import type { Messages } from '../../locales/en.js';
import { shadowOf } from '../../platform/shadow.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { skeletonStyles } from './skeleton.styles.js';

/** Reserves space for content that has not loaded yet, unless the widget has children to show until then. */
export function skeleton(widget: HTMLElement, messages: Messages): unknown {
  const isShown = (node: Node): boolean =>
    node instanceof Element ? !node.slot : node instanceof Text && !!node.data.trim();
  if ([...widget.childNodes].some(isShown)) return nothing;
  adoptStyles(shadowOf(widget), skeletonStyles);
  return html`<div class="skeleton" part="skeleton" role="img" aria-label=${messages.loading}></div>`;
}
