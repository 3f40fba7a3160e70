import { css, html, nothing, render } from 'lit';
import type { Item } from '../../layout/item.js';
import { focusFirstOf } from '../dashboard/focus.js';
import { adoptStyles } from '../shared/adopt-styles.js';
import type { Context } from '../shared/context.js';
import { formStyles } from '../shared/form.styles.js';
import { iconButtons } from '../shared/icons.styles.js';
import { accent, raisedBox } from '../shared/tokens.js';

export interface NoticeOptions {
  text: string;
  /** The item whose removal the notice offers to undo. */
  undoes?: Item;
  /** Whether it stays until it is dismissed. */
  lasting?: boolean;
}

/** In ms, not counting the time that the pointer or the focus is on it. */
const LIFETIME = 10_000;

const styles = css`
  .notice {
    display: flex;
    align-items: center;
    gap: 10px;
    inset: auto 16px 20px;
    max-width: min(32rem, 100% - 32px);
    margin: 0 auto;
    padding-block: 8px;
    padding-inline: 16px 8px;
    ${raisedBox}
    /* A shadow does not set it apart from a dark widget. */
    border: 2px solid ${accent};
    font-size: 0.875rem;
    overflow-wrap: anywhere;
  }
  .notice .button {
    flex: none;
  }
  @media print {
    .notice {
      display: none;
    }
  }
`;

/** Shows a passing notice. Its text has been announced already. Returns the function that dismisses it. */
export function showNotice(
  { dashboard, board, messages }: Context,
  { text, undoes, lasting }: NoticeOptions,
): () => void {
  const notice = document.createElement('div');
  let timer = 0;

  const dismiss = (): void => {
    const hadFocus = notice.matches(':focus-within');
    notice.remove();
    clearTimeout(timer);
    if (hadFocus && dashboard.isConnected) focusFirstOf(board, [undoes ?? [], board.tree.surface].flat());
  };
  const wait = (): void => {
    timer = setTimeout(() => (notice.matches(':hover, :focus-within') ? wait() : dismiss()), LIFETIME);
  };

  render(
    html`<span>${text}</span>
      ${undoes ? html`<button class="button" @click=${() => dashboard.undo()}>${messages.undo}</button>` : nothing}
      <button class="icon remove" aria-label=${messages.dismiss} @click=${dismiss}></button>`,
    notice,
  );
  notice.className = 'notice';
  notice.part.add('notice');
  notice.popover = 'manual';
  adoptStyles(dashboard.shadowRoot!, iconButtons, formStyles, styles);
  dashboard.shadowRoot!.append(notice);
  notice.showPopover();
  if (!lasting) wait();
  return dismiss;
}
