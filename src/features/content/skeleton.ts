import { html, nothing } from 'lit';
import type { Messages } from '../../locales/en.js';
import { shadowOf } from '../../platform/shadow.js';
import { skeletonHeight } from '../../theme/tokens.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { css } from '../../ui/css.js';

const styles = css`
  .skeleton {
    height: ${skeletonHeight};
    background: repeating-linear-gradient(
      color-mix(in srgb, currentColor 8%, transparent) 0 12px,
      transparent 0 28px
    );
    /* Lines of uneven length look like text. */
    mask:
      repeating-linear-gradient(#000 0 28px, transparent 0 56px),
      linear-gradient(#000 0 0) 0 0 / 70% 100% no-repeat;
  }
`;

/** Reserves space for content that has not loaded yet, unless the widget has children to show until then. */
export function skeleton(widget: HTMLElement, messages: Pick<Messages, 'loading'>): unknown {
  const isShown = (node: Node): boolean =>
    node instanceof Element ? !node.slot : node instanceof Text && !!node.data.trim();
  if ([...widget.childNodes].some(isShown)) return nothing;
  adoptStyles(shadowOf(widget), styles);
  return html`<div class="skeleton" part="skeleton" role="img" aria-label=${messages.loading}></div>`;
}
