import { html, nothing, render } from 'lit';
import { shadowOf } from '../../platform/shadow.js';
import { danger } from '../../theme/tokens.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { css } from '../../ui/css.js';
import { formStyles } from '../../ui/form.styles.js';
import { onInterruption } from '../../ui/interruptions.js';
import { delayAnnouncements } from '../announcements/announcer.js';

export interface Question {
  title: string;
  /** One paragraph, or several. */
  detail?: string | string[];
  /** A choice that goes with the answer. It starts unchecked. */
  checkbox?: { label: string; onChange(isChecked: boolean): void };
  yes: string;
  no: string;
  /** Whether yes is shown as a dangerous action. It is by default. */
  isDestructive?: boolean;
  /** Dismisses the dialog. */
  signal?: AbortSignal;
}

const styles = css`
  dialog label {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 24px;
    margin-bottom: 16px;
  }
  dialog input {
    flex: none;
    width: 18px;
    height: 18px;
    margin: 0;
    accent-color: ${danger};
  }
`;

/**
 * Asks for confirmation, in a modal dialog in the shadow root of `asker`. Resolves to `true` for yes, to `false` for
 * no, and to `undefined` if the dialog is dismissed without an answer, as by Escape.
 */
export function confirm(
  dashboard: Element,
  { title, detail = [], checkbox, yes, no, isDestructive = true, signal }: Question,
  asker = dashboard,
): Promise<boolean | undefined> {
  const root = shadowOf(asker);
  // Not an `alertdialog`, which Orca in Chromium reads three times.
  const dialog = document.createElement('dialog');
  dialog.ariaLabel = title;
  dialog.part.add('dialog');
  adoptStyles(root, formStyles, styles);

  return new Promise((resolve) => {
    const lifetime = new AbortController();
    const answer = (confirmed?: boolean): void => {
      // Closing it fires `close` some time later, which must not delay announcements a second time.
      if (!dialog.parentNode) return;
      lifetime.abort();
      dialog.close();
      dialog.remove();
      delayAnnouncements(dashboard);
      resolve(confirmed);
    };
    // Only a switch to another user fires a `beforechange` that cannot be canceled. That user must not see this dialog.
    const dismissForNextUser = ({ target, cancelable }: Event): void => {
      if (target === dashboard && !cancelable) answer();
    };
    dashboard.addEventListener('beforechange', dismissForNextUser, { signal: lifetime.signal });
    signal?.addEventListener('abort', () => answer(), { signal: lifetime.signal });
    const onChange = ({ target }: Event): void => checkbox?.onChange((target as HTMLInputElement).checked);
    const look = isDestructive ? 'destructive' : '';
    render(
      // Orca in Firefox does not read the dialog's name, but does read the description of the focused button.
      html`<div id="question">
          <h2>${title}</h2>
          ${[detail].flat().map((paragraph) => html`<p>${paragraph}</p>`)}
        </div>
        ${checkbox ? html`<label><input type="checkbox" @change=${onChange} />${checkbox.label}</label>` : nothing}
        <div class="buttons">
          <button class="button" autofocus aria-describedby="question" @click=${() => answer(false)}>
            ${no}
          </button>
          <button class="button primary ${look}" @click=${() => answer(true)}>${yes}</button>
        </div>`,
      dialog,
    );
    dialog.addEventListener('close', () => answer());
    onInterruption(dialog, answer, lifetime.signal);
    root.append(dialog);
    dialog.showModal();
  });
}
