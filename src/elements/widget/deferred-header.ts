import { frameOf, type Binding } from '../../markup/binding.js';
import { canSkipOffscreenContent } from '../../platform/content-visibility.js';
import { shadowOf } from '../../platform/shadow.js';
import { tabStopIn } from '../../ui/toolbar-keys.js';

/** A dashboard with more items than this defers its widgets' headers. */
const MAX_EAGER_ITEMS = 60;

/** About as many widgets as fill a screen. */
const FIRST_SCREEN = 30;

/** Widgets near the top of the first row are not deferred, or they would be rendered and laid out twice. */
function startsDeferred({ owner, item }: Binding): boolean {
  if (!owner || owner.tree.size <= MAX_EAGER_ITEMS) return false;
  const row = item?.closest('row');
  if (!row || row !== owner.tree.rowContainer.first) return true;
  let earlier = item?.previous;
  for (let count = row.size; earlier && count < FIRST_SCREEN; count += row.size) earlier = earlier.previous;
  return !!earlier;
}

const headersByFrame = new WeakMap<Element, DeferredHeader>();
let observer: IntersectionObserver | undefined;

function completeNearScreen(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries)
    if (isIntersecting) headersByFrame.get(target)?.complete();
}

/**
 * In a large dashboard, a widget first renders its heading and content but no buttons, and where possible
 * `content-visibility` saves the browser its layout. Find-in-page, anchors, Tab, printing and screen readers still
 * reach it. It is completed permanently as it nears the screen, since that property also clips pop-ups.
 */
export class DeferredHeader implements EventListenerObject {
  readonly #binding: Binding;
  #isDeferred?: boolean;

  constructor(binding: Binding) {
    this.#binding = binding;
  }

  get isDeferred(): boolean {
    return (this.#isDeferred ??= startsDeferred(this.#binding));
  }

  /** Whether the frame has `content-visibility`. */
  get isSkipped(): boolean {
    return this.isDeferred && canSkipOffscreenContent;
  }

  /** Call when the widget has rendered with its header deferred. */
  rendered(): void {
    if (!canSkipOffscreenContent) this.#observe();
  }

  complete(): void {
    const binding = this.#binding;
    const wasDeferred = this.#isDeferred;
    this.#isDeferred = false;
    if (!wasDeferred) return;
    this.#unobserve();
    binding.refresh();
    // A deferred header is focusable in place of its buttons, so pass the focus on to them.
    const root = shadowOf(binding.element);
    if (!root.querySelector('.header:focus')) return;
    binding.flush();
    tabStopIn(root)?.focus();
  }

  /** Handles the header's `focus`, and the frame's `contentvisibilityautostatechange`. */
  handleEvent(event: Event): void {
    if (event.type === 'focus') return this.complete();
    // The content may use `content-visibility` too.
    if (event.target !== event.currentTarget) return;
    // The browser lays out more than a screen ahead. Observing only those widgets keeps each frame cheap.
    if ((event as ContentVisibilityAutoStateChangeEvent).skipped) this.#unobserve();
    else this.#observe();
  }

  #observe(): void {
    const frame = frameOf(this.#binding.element);
    headersByFrame.set(frame, this);
    (observer ??= new IntersectionObserver(completeNearScreen, { rootMargin: '25%' })).observe(frame);
  }

  #unobserve(): void {
    observer?.unobserve(frameOf(this.#binding.element));
  }
}
