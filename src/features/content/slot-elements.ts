import { quote } from '../../format/layout-error.js';
import type { SlotName } from '../widget-types/definition.js';

const NAMES: SlotName[] = ['icon', 'heading', 'actions', 'menu', 'footer'];

/** The elements that `context.slot` gives for one body. */
export class SlotElements {
  readonly #elements = new Map<SlotName, HTMLElement>();
  readonly #observer: MutationObserver;

  /** `onChange` is called when one of them may have been filled or emptied. */
  constructor(onChange: () => void) {
    this.#observer = new MutationObserver(onChange);
  }

  get all(): HTMLElement[] {
    return [...this.#elements.values()];
  }

  get(name: SlotName): HTMLElement {
    if (!NAMES.includes(name)) throw new TypeError(`slot: ${quote(name)} is not one of ${NAMES.join(', ')}`);
    return this.#elements.get(name) ?? this.#create(name);
  }

  #create(name: SlotName): HTMLElement {
    const element = document.createElement(name === 'heading' ? 'span' : 'div');
    element.slot = name;
    if (name === 'icon' || name === 'actions')
      Object.assign(element.style, { display: 'flex', alignItems: 'center', gap: '4px' });
    // `::slotted` reaches only a slot's own elements, so the menu styles these items from this root.
    if (name === 'menu') element.attachShadow({ mode: 'open' }).append(document.createElement('slot'));
    this.#observer.observe(element, { childList: true, characterData: true, subtree: true });
    this.#elements.set(name, element);
    return element;
  }
}
