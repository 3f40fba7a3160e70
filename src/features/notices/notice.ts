import { html, nothing, render } from 'lit';
import '../../locales/en.js';
import type { Item } from '../../model/item.js';
import { shadowOf } from '../../platform/shadow.js';
import { accent, raisedBox } from '../../theme/tokens.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { css } from '../../ui/css.js';
import { formStyles } from '../../ui/form.styles.js';
import { iconButtons } from '../../ui/icons.styles.js';
import { focusFirstOf } from '../focus/move-focus.js';
import type { Services } from '../services.js';

export type NoticeHost = Services<'dashboard' | 'engine' | 'messages'>;

export interface NoticeOptions {
  text: string;
  /** With this, the notice offers to undo the item's removal. */
  removedItem?: Item;
  /** Whether it stays until it is dismissed. */
  isPersistent?: boolean;
  /** With this, the notice offers to try again. */
  retry?(): void;
}

/** The time starts again if the pointer or the focus is on the notice when it runs out. */
const TIMEOUT_MS = 10_000;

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
    /* A shadow alone would not be visible over a dark widget. */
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

/** Shows a notice, without announcing it. Returns the function that dismisses it. */
export function showNotice(
  { dashboard, engine, messages }: NoticeHost,
  { text, removedItem, isPersistent, retry }: NoticeOptions,
): () => void {
  const notice = document.createElement('div');
  let timer = 0;

  const dismiss = (): void => {
    const hadFocus = notice.matches(':focus-within');
    notice.remove();
    clearTimeout(timer);
    if (hadFocus && dashboard.isConnected)
      focusFirstOf(dashboard, [removedItem ?? [], engine.tree.rowContainer].flat());
  };
  const dismissLater = (): void => {
    timer = setTimeout(
      () => (notice.matches(':hover, :focus-within') ? dismissLater() : dismiss()),
      TIMEOUT_MS,
    );
  };
  const undo = (): boolean => engine.undoOrRedo('undo');

  render(
    html`<span>${text}</span>
      ${removedItem ? html`<button class="button" @click=${undo}>${messages.undo}</button>` : nothing}
      ${retry ? html`<button class="button" @click=${retry}>${messages.retry}</button>` : nothing}
      <button class="icon remove" aria-label=${messages.dismiss} @click=${dismiss}></button>`,
    notice,
  );
  notice.className = 'notice';
  notice.part.add('notice');
  notice.popover = 'manual';
  adoptStyles(shadowOf(dashboard), iconButtons, formStyles, styles);
  shadowOf(dashboard).append(notice);
  notice.showPopover();
  if (!isPersistent) dismissLater();
  return dismiss;
}
