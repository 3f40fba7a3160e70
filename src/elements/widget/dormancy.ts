import type { Binding } from '../../dom/binding.js';
import { tabStopIn } from '../shared/toolbar-keys.js';

/** A dashboard with more items than this renders its widgets only as they come near the screen. */
const LARGE = 60;

/**
 * In a large dashboard a widget starts out dormant: it has its heading and content, but no buttons, and
 * `content-visibility` spares the browser its layout. Find-in-page, anchors, Tab, printing and screen readers
 * still reach it. It wakes for good once the browser wants it, since that property also clips and traps content.
 */
export class Dormancy implements EventListenerObject {
  readonly #binding: Binding;
  #isDormant?: boolean;

  constructor(binding: Binding) {
    this.#binding = binding;
  }

  get isDormant(): boolean {
    return (this.#isDormant ??= (this.#binding.board?.tree.size ?? 0) > LARGE);
  }

  wake(): void {
    this.#isDormant = false;
  }

  /** For the frame's `contentvisibilityautostatechange`, and the `focus` of the header that stands in for its buttons. */
  handleEvent(event: Event): void {
    if ((event as ContentVisibilityAutoStateChangeEvent).skipped) return;
    const header = this.#binding.element.shadowRoot!.querySelector('.header:focus');
    this.wake();
    this.#binding.refresh();
    if (!header) return;
    this.#binding.flush();
    tabStopIn(this.#binding.element.shadowRoot!)?.focus();
  }
}
