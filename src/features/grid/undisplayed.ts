import type { ReactiveController } from 'lit';
import { bindingOf, viewOf } from '../../markup/binding.js';
import type { Services } from '../services.js';

type Host = Services<'dashboard' | 'engine'>;

/**
 * Notices the widgets and columns that the host page's CSS gives `display: none`, as a media query does. They then
 * count as `hidden`, and leave no hole. A ResizeObserver would report a loop whenever lines break in its callback.
 */
export class UndisplayedItems implements ReactiveController {
  readonly #host: Host;
  readonly #observer: IntersectionObserver;
  #observed = new Set<Element>();
  /** Those that have no box. That may also be because an element around them is hidden. */
  readonly #boxless = new Set<Element>();
  #frame = 0;

  constructor(host: Host) {
    this.#host = host;
    this.#observer = new IntersectionObserver((entries) => this.#intersected(entries), {
      root: host.dashboard,
      // So that an item that overflows the dashboard still intersects it.
      rootMargin: '1000000px',
    });
    host.dashboard.addController(this);
  }

  hostConnected(): void {
    addEventListener('resize', this.#check);
    this.hostUpdated();
  }

  hostUpdated(): void {
    const { dashboard, engine } = this.#host;
    cancelAnimationFrame(this.#frame);
    if (!dashboard.isConnected) return;
    this.#frame = requestAnimationFrame(() => {
      const items = engine.tree.items.filter(
        (item) => (item.isWidget || item.kind === 'column') && item.isInLayout,
      );
      this.#observe(new Set(items.flatMap((item) => viewOf(item)?.element ?? [])));
      this.#check();
    });
  }

  hostDisconnected(): void {
    removeEventListener('resize', this.#check);
    cancelAnimationFrame(this.#frame);
    this.#observe(new Set());
  }

  #observe(elements: Set<Element>): void {
    for (const element of this.#observed) {
      if (elements.has(element)) continue;
      this.#observer.unobserve(element);
      this.#boxless.delete(element);
      this.#set(element, false);
    }
    for (const element of elements) if (!this.#observed.has(element)) this.#observer.observe(element);
    this.#observed = elements;
  }

  #intersected(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      if (!this.#observed.has(target)) continue;
      if (!isIntersecting) this.#boxless.add(target);
      else if (this.#boxless.delete(target)) this.#set(target, false);
    }
    this.#check();
  }

  readonly #check = (): void => {
    for (const element of this.#boxless) {
      // The toolkit hides these itself, and would otherwise count them as hidden for a frame too long.
      const isHiddenAnyway = element.hasAttribute('hidden') || bindingOf(element)?.isHiddenByState;
      this.#set(element, !isHiddenAnyway && getComputedStyle(element).display === 'none');
    }
  };

  #set(element: Element, isUndisplayed: boolean): void {
    const view = bindingOf(element);
    if (!view || view.isUndisplayed === isUndisplayed) return;
    view.isUndisplayed = isUndisplayed;
    viewOf(view.item?.parent)?.refresh();
    this.#host.dashboard.requestUpdate();
  }
}
