import type { Binding } from '../../dom/binding.js';
import { frameOf } from '../../dom/flat-tree.js';
import { tabStopIn } from '../shared/toolbar-keys.js';

/** A dashboard with more items than this finishes its widgets only as they come near the screen. */
const LARGE = 60;

/**
 * Whether a person can still reach what `content-visibility` skips. Firefox keeps it from screen readers, and
 * Safari before 26 from find-in-page. No script can test for that, so this goes by the engine's name.
 */
const canSkip = !!globalThis.navigator?.userAgent.includes('Chrome/');

const sleepers = new WeakMap<Element, Dormancy>();
let observer: IntersectionObserver | undefined;

function wakeNearest(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) if (isIntersecting) sleepers.get(target)!.wake();
}

/**
 * In a large dashboard a widget starts out dormant: it has its heading and content, but no buttons, and where it
 * can, `content-visibility` spares the browser its layout. Find-in-page, anchors, Tab, printing and screen readers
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

  /** For the frame of a dormant widget. */
  get classes(): string {
    return canSkip ? 'dormant skipped' : 'dormant';
  }

  /** Call when a dormant widget has rendered. */
  rendered(): void {
    if (!canSkip) this.#watch();
  }

  wake(): void {
    const binding = this.#binding;
    const { element } = binding;
    const wasDormant = this.#isDormant;
    this.#isDormant = false;
    if (!wasDormant) return;
    this.#unwatch();
    binding.refresh();
    // The header has stood in for its buttons.
    if (!element.shadowRoot!.querySelector('.header:focus')) return;
    binding.flush();
    tabStopIn(element.shadowRoot!)?.focus();
  }

  /** For the header's `focus`, and the frame's `contentvisibilityautostatechange`. */
  handleEvent(event: Event): void {
    if (event.type === 'focus') return this.wake();
    // Content may have `content-visibility` of its own.
    if (event.target !== event.currentTarget) return;
    // The browser lays out more than a screen ahead. Watching only those widgets keeps each frame cheap.
    if ((event as ContentVisibilityAutoStateChangeEvent).skipped) this.#unwatch();
    else this.#watch();
  }

  #watch(): void {
    const frame = frameOf(this.#binding.element);
    sleepers.set(frame, this);
    (observer ??= new IntersectionObserver(wakeNearest, { rootMargin: '25%' })).observe(frame);
  }

  #unwatch(): void {
    observer?.unobserve(frameOf(this.#binding.element));
  }
}
