import type { Messages } from '../core.js';
import { typedAddress } from './address.js';
import { element } from './view.js';

export type Link = { title: string; url: string };

/** Asks for a link. `finish` gets nothing when the person cancels. */
export function linkForm(
  entry: Link | undefined,
  messages: Messages,
  finish: (entry?: Link) => void,
): HTMLElement {
  const url = element('input', { id: 'url', value: entry?.url ?? '', inputMode: 'url', dir: 'ltr' });
  const title = element('input', { value: entry?.title ?? '', dir: 'auto' });
  const error = element('p', { id: 'error', role: 'alert' });
  url.setAttribute('aria-describedby', error.id);
  url.autocapitalize = 'off';

  function onsubmit(event: Event): void {
    event.preventDefault();
    const address = url.value === entry?.url ? entry.url : typedAddress(url.value);
    if (address) return finish({ ...entry, title: title.value.trim(), url: address });
    error.textContent = messages.badAddress;
    url.ariaInvalid = 'true';
    url.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing) return;
    // Escape would also restore a maximised widget, or clear the selection.
    event.stopPropagation();
    finish();
  }

  return element(
    'form',
    { onsubmit, onkeydown },
    element('label', {}, messages.address, url),
    error,
    element('label', {}, messages.linkName, title),
    element(
      'div',
      { className: 'actions' },
      element('button', { type: 'button', onclick: () => finish() }, messages.cancel),
      element('button', { className: 'primary' }, entry ? messages.save : messages.add),
    ),
  );
}
