import type { ReactiveController } from 'lit';
import { en, type Messages } from '../../locales/en.js';
import { locales } from '../../locales/register.js';
import type { WiDashboard } from './dashboard.js';

/** The strings for the nearest `lang`, with the page's own on top. */
export class Language implements ReactiveController {
  messages: Messages = en;

  readonly #dashboard: WiDashboard;
  readonly #onChange: () => void;
  readonly #observer = new MutationObserver(() => this.#update());
  #overrides?: Partial<Messages> | null;
  #layers: (Partial<Messages> | null | undefined)[] = [];
  #stopListening?: () => void;

  constructor(dashboard: WiDashboard, onChange: () => void) {
    this.#dashboard = dashboard;
    this.#onChange = onChange;
    dashboard.addController(this);
  }

  override(messages: Partial<Messages> | null | undefined): void {
    this.#overrides = messages;
    this.#update();
  }

  hostConnected(): void {
    this.#stopListening = locales.changed.listen(() => this.#update());
    this.hostMoved();
  }

  hostMoved(): void {
    this.#observer.disconnect();
    for (const element of ancestry(this.#dashboard))
      this.#observer.observe(element, { attributeFilter: ['lang'] });
    this.#update();
  }

  hostDisconnected(): void {
    this.#stopListening?.();
    this.#observer.disconnect();
  }

  #update(): void {
    const holder = ancestry(this.#dashboard).find((element) => element.hasAttribute('lang'));
    const tag = holder?.getAttribute('lang')!.toLowerCase().replace('_', '-') ?? '';
    const layers = [locales.entries.get(tag.split('-')[0]), locales.entries.get(tag), this.#overrides];
    if (layers.every((layer, index) => layer === this.#layers[index])) return;
    this.#layers = layers;
    this.messages = Object.assign({}, en, ...layers);
    this.#onChange();
  }
}

/** An element and those that it inherits a language from. */
function ancestry(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...ancestry(parent)] : [element];
}
