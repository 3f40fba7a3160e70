import type { ReactiveController } from 'lit';
import type { Messages } from '../../locales/en.js';
import { english, firstMessages } from '../../locales/first-messages.js';
import { locales } from '../../locales/register.js';
import type { Services } from '../services.js';

type Host = Services<'dashboard' | 'refreshAll'>;

/** Provides the messages for the nearest `lang`, with the host page's overrides on top. */
export class Language implements ReactiveController {
  readonly #host: Host;
  readonly #observer = new MutationObserver(() => this.#update());
  #messages = { ...firstMessages } as Messages;
  #isComplete = false;
  #overrides?: Partial<Messages> | null;
  #layers: (Partial<Messages> | null | undefined)[] = [];
  #stopListening?: () => void;

  constructor(host: Host) {
    this.#host = host;
    host.dashboard.addController(this);
  }

  get messages(): Messages {
    if (english.all && !this.#isComplete) {
      this.#isComplete = true;
      // The object stays the same, since no text that shows has changed.
      Object.assign(this.#messages, { ...english.all, ...this.#messages });
    }
    return this.#messages;
  }

  override(messages: Partial<Messages> | null | undefined): void {
    // Ignore `messages = messages`: every message would become an override, and stop following `lang`.
    if (messages === this.messages) return;
    this.#overrides = messages;
    this.#update();
  }

  hostConnected(): void {
    this.#stopListening = locales.changed.listen(() => this.#update());
    this.hostMoved();
  }

  hostMoved(): void {
    this.#observer.disconnect();
    for (const element of selfAndAncestors(this.#host.dashboard))
      this.#observer.observe(element, { attributeFilter: ['lang'] });
    this.#update();
  }

  hostDisconnected(): void {
    this.#stopListening?.();
    this.#observer.disconnect();
  }

  #update(): void {
    const withLang = selfAndAncestors(this.#host.dashboard).find((element) => element.hasAttribute('lang'));
    const tag = withLang?.getAttribute('lang')?.toLowerCase().replace('_', '-') ?? '';
    const layers = [locales.entries.get(tag.split('-')[0]), locales.entries.get(tag), this.#overrides];
    if (layers.every((layer, index) => layer === this.#layers[index])) return;
    this.#layers = layers;
    this.#show(Object.assign({}, english.all ?? firstMessages, ...layers) as Messages);
  }

  /** A new object makes typed widgets render again, so the old one is kept if the texts are the same. */
  #show(messages: Messages): void {
    const shown = this.messages;
    const keys = Object.keys({ ...shown, ...messages }) as (keyof Messages)[];
    const changed = keys.filter((key) => messages[key] !== shown[key]);
    if (!changed.length) return;
    // A framework makes a function anew on each render. The latest is still used, since it may have new variables.
    const isSameText = changed.every((key) => String(messages[key]) === String(shown[key]));
    this.#messages = isSameText ? Object.assign(shown, messages) : messages;
    this.#host.refreshAll();
  }
}

/** `lang` is inherited from parents and shadow hosts, but not from slots. */
function selfAndAncestors(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...selfAndAncestors(parent)] : [element];
}
