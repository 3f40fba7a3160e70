import { html, nothing, render } from 'lit';
import { adoptStyles } from '../shared/adopt-styles.js';
import { formStyles } from '../shared/form.styles.js';

export interface Question {
  title: string;
  detail?: string;
  yes: string;
  no: string;
}

/** Asks in a modal dialog before something is taken away. The safe answer has the focus. */
export function confirm(root: ShadowRoot, { title, detail, yes, no }: Question): Promise<boolean> {
  const dialog = document.createElement('dialog');
  dialog.role = 'alertdialog';
  dialog.ariaLabel = title;
  dialog.part.add('dialog');
  adoptStyles(root, formStyles);

  return new Promise((resolve) => {
    const answer = (confirmed: boolean): void => {
      dialog.close();
      dialog.remove();
      resolve(confirmed);
    };
    render(
      html`<h2>${title}</h2>
        ${detail ? html`<p>${detail}</p>` : nothing}
        <div class="buttons">
          <button class="button" autofocus @click=${() => answer(false)}>${no}</button>
          <button class="button primary destructive" @click=${() => answer(true)}>${yes}</button>
        </div>`,
      dialog,
    );
    dialog.addEventListener('close', () => answer(false));
    root.append(dialog);
    dialog.showModal();
  });
}
