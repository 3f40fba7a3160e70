import { html, nothing, render } from 'lit';
import { shadowOf } from '../../platform/shadow.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { formStyles } from '../../ui/form.styles.js';
import { delayAnnouncements } from '../announcements/announcer.js';

export interface Question {
  title: string;
  detail?: string;
  yes: string;
  no: string;
}

/**
 * Asks for confirmation, in a modal dialog in the shadow root of `asker`. Resolves to `true` for yes, to `false` for
 * no, and to `undefined` if the dialog is dismissed without an answer, as by Escape.
 */
export function confirm(
  dashboard: Element,
  { title, detail, yes, no }: Question,
  asker = dashboard,
): Promise<boolean | undefined> {
  const root = shadowOf(asker);
  // Not an `alertdialog`, which Orca in Chromium reads three times.
  const dialog = document.createElement('dialog');
  dialog.ariaLabel = title;
  dialog.part.add('dialog');
  adoptStyles(root, formStyles);

  return new Promise((resolve) => {
    const answer = (confirmed?: boolean): void => {
      // Closing it fires `close` some time later, which must not delay announcements a second time.
      if (!dialog.parentNode) return;
      dialog.close();
      dialog.remove();
      delayAnnouncements(dashboard);
      resolve(confirmed);
    };
    render(
      // Orca in Firefox does not read the dialog's name, but does read the description of the focused button.
      html`<div id="question">
          <h2>${title}</h2>
          ${detail ? html`<p>${detail}</p>` : nothing}
        </div>
        <div class="buttons">
          <button class="button" autofocus aria-describedby="question" @click=${() => answer(false)}>
            ${no}
          </button>
          <button class="button primary destructive" @click=${() => answer(true)}>${yes}</button>
        </div>`,
      dialog,
    );
    dialog.addEventListener('close', () => answer());
    root.append(dialog);
    dialog.showModal();
  });
}
