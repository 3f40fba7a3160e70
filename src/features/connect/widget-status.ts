import { frameOf, requireView } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { shadowOf } from '../../platform/shadow.js';
import { raisedBox } from '../../theme/tokens.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { css } from '../../ui/css.js';

const styles = css`
  :host(:state(leaving)) .frame:not(:popover-open) {
    position: relative;
  }
  :host(:is(:state(leaving), :state(refused))) .frame > :not(.transfer-status) {
    opacity: 0.4;
  }
  .transfer-status {
    position: absolute;
    inset: min(3rem, 20%) 8px auto;
    width: fit-content;
    margin-inline: auto;
    padding: 6px 12px;
    ${raisedBox}
    font-size: 0.875rem;
    pointer-events: none;
  }
  /* Most saves are over before anyone could read it. */
  :host(:state(leaving)) .transfer-status {
    animation: transfer-status 0s 0.4s backwards;
  }
  @keyframes transfer-status {
    from {
      opacity: 0;
    }
  }
`;

/** Gives a widget a state, dims it, and says why. Returns the function that ends that. */
export function showStatus(widget: Item, state: 'leaving' | 'refused', text: string): () => void {
  const view = requireView(widget);
  const status = Object.assign(document.createElement('div'), { className: 'transfer-status' });
  status.part.add('transfer-status');
  status.append(text);
  view.flush();
  adoptStyles(shadowOf(view.element), styles);
  frameOf(view.element).append(status);
  view.setState(state, true);
  return () => {
    status.remove();
    view.setState(state, false);
  };
}
