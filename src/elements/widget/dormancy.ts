import type { Binding } from '../../dom/binding.js';
import { frameOf } from '../../dom/flat-tree.js';
import { tabStopIn } from '../shared/toolbar-keys.js';

/** A dashboard with more items than this renders its widgets only as they come near the screen. */
const LARGE = 60;

/** The frames that the browser has begun to lay out, which it does more than a screen ahead. */
const approaching = new WeakMap<Element, Dormancy>();
let observer: IntersectionObserver | undefined;

function wakeNearest(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) if (isIntersecting) approaching.get(target)!.wake();
}

/**
 * In a large dashboard a widget starts out dormant: it has its heading and content, but no buttons, and
 * `content-visibility` spares the browser its layout. Find-in-page, anchors, Tab, printing and screen readers
 * still reach it. It wakes for good as it nears the screen, since that property also clips and traps content.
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
    const binding = this.#binding;
    const { element } = binding;
    const wasDormant = this.#isDormant;
    this.#isDormant = false;
    if (!wasDormant) return;
    observer?.unobserve(frameOf(element));
    binding.refresh();
    // The header has stood in for its buttons.
    if (!element.shadowRoot!.querySelector('.header:focus')) return;
    binding.flush();
    tabStopIn(element.shadowRoot!)?.focus();
  }

  /** For the header's `focus`, and the frame's `contentvisibilityautostatechange`. */
  handleEvent(event: Event): void {
    if (event.type === 'focus') return this.wake();
    const frame = event.currentTarget as Element;
    // Content may have `content-visibility` of its own. Watching only a few frames keeps scrolling cheap.
    if (event.target !== frame) return;
    if ((event as ContentVisibilityAutoStateChangeEvent).skipped) return observer?.unobserve(frame);
    approaching.set(frame, this);
    (observer ??= new IntersectionObserver(wakeNearest, { rootMargin: '25%' })).observe(frame);
  }
}
