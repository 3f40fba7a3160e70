import type { Messages } from '../core.js';
import { typedAddress } from './address.js';
import type { Link } from './saved-links.js';
import { element } from './view.js';

interface Listener {
  /** Gets the fields that the user has changed. Returns false if they could not be saved. */
  save(changes: Partial<Link>): boolean;
  cancel(): void;
}

/** The form that adds a link, or edits `original`. */
export class LinkForm {
  readonly element: HTMLElement;

  readonly #original?: Link;
  readonly #listener: Listener;
  readonly #url = element('input', { id: 'url', inputMode: 'url', dir: 'ltr', autocapitalize: 'off' });
  readonly #title = element('input', { dir: 'auto' });
  readonly #error = element('p', { id: 'error', role: 'alert' });
  readonly #labels = { url: new Text(), title: new Text(), cancel: new Text(), submit: new Text() };

  constructor(original: Link | undefined, messages: Messages, listener: Listener) {
    this.#original = original;
    this.#listener = listener;
    this.#url.value = this.#url.defaultValue = original?.url ?? '';
    this.#title.value = this.#title.defaultValue = original?.title ?? '';
    this.translate(messages);

    const onsubmit = (event: Event): void => {
      event.preventDefault();
      this.submit();
    };
    const onkeydown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.isComposing) return;
      // Escape would also restore a maximised widget, or clear the selection.
      event.stopPropagation();
      listener.cancel();
    };
    const labels = this.#labels;
    this.element = element(
      'form',
      { onsubmit, onkeydown },
      element('label', {}, labels.url, this.#url),
      element('label', {}, labels.title, this.#title),
      element(
        'div',
        { className: 'actions' },
        element('button', { type: 'button', onclick: () => listener.cancel() }, labels.cancel),
        element('button', { className: 'primary' }, labels.submit),
      ),
    );
  }

  get isChanged(): boolean {
    return isEdited(this.#url) || isEdited(this.#title);
  }

  translate(messages: Messages): void {
    const { url, title, cancel, submit } = this.#labels;
    url.data = messages.address;
    title.data = messages.linkName;
    cancel.data = messages.cancel;
    submit.data = this.#original ? messages.save : messages.add;
    if (this.#error.textContent !== messages.badAddress) this.#error.textContent = messages.badAddress;
  }

  /** Saves the link, or shows what is wrong with it. Returns whether it was saved. */
  submit(): boolean {
    const changes: Partial<Link> = {};
    if (!this.#original || isEdited(this.#title)) changes.title = this.#title.value.trim();
    if (!this.#original || isEdited(this.#url)) {
      changes.url = typedAddress(this.#url.value, this.#original?.url);
      if (!changes.url) return this.#refuseAddress();
    }
    return this.#listener.save(changes);
  }

  #refuseAddress(): false {
    const url = this.#url;
    // Added only now, since a screen reader says "blank" for an alert that appears empty.
    url.parentElement?.after(this.#error);
    url.setAttribute('aria-describedby', this.#error.id);
    url.ariaInvalid = 'true';
    url.focus();
    return false;
  }
}

const isEdited = ({ value, defaultValue }: HTMLInputElement): boolean => value !== defaultValue;
