import { flatContains } from './flat-tree.js';

/** In CSS px, with room for a dashboard that is zoomed out. */
const WIDEST_SCROLLBAR = 64;

/** For each ruler, the function that takes its width and returns whether the layout has changed. */
const rulers = new Map<Element, (width: number) => boolean>();
let observer: ResizeObserver | undefined;

/**
 * A new layout may bring a scrollbar, which resizes the rulers around it again. Browsers would report that as a
 * ResizeObserver loop error, so only the rulers inside the new layout are observed for the rest of the frame.
 */
function resized(entries: ResizeObserverEntry[]): void {
  const changed = entries
    .filter(({ target, contentRect }) => rulers.get(target)?.(contentRect.width))
    .map(({ target }) => target);
  if (!changed.length) return;
  const hosts = changed.map((ruler) => (ruler.getRootNode() as ShadowRoot).host);
  pauseRulers((ruler) => changed.includes(ruler) || !hosts.some((host) => flatContains(host, ruler)));
}

/** Stops observing some rulers until the next frame. */
export function pauseRulers(isPaused: (ruler: Element) => boolean): void {
  const paused = [...rulers.keys()].filter(isPaused);
  for (const ruler of paused) observer?.unobserve(ruler);
  requestAnimationFrame(() => paused.forEach((ruler) => rulers.has(ruler) && observer?.observe(ruler)));
}

/** Reports the width of a ruler: an element with no height, since a layout that reacts to its width changes its height. */
export class WidthObserver {
  /** In CSS px. The window's width is a first guess that forces no layout, and on a phone saves a second one. */
  width = globalThis.innerWidth || Infinity;

  readonly #onResize: () => boolean;
  #ruler?: Element;
  /** The widths at which the layout has just changed, each in the frame after the one before. */
  #changedAt: number[] = [];
  /** Room that is kept for a scrollbar until the layout next changes. */
  #reserved = 0;

  /** `onResize` returns whether it changed the layout. */
  constructor(onResize: () => boolean) {
    this.#onResize = onResize;
  }

  /** With no ruler, it stops observing. */
  observe(ruler: Element | undefined): void {
    if (ruler === this.#ruler) return;
    observer ??= new ResizeObserver(resized);
    if (this.#ruler && rulers.delete(this.#ruler)) observer.unobserve(this.#ruler);
    this.#ruler = ruler;
    if (!ruler) return;
    rulers.set(ruler, (width) => this.#measured(width));
    observer.observe(ruler);
  }

  #measured(width: number): boolean {
    // A ruler that is not displayed has a width of 0, and keeps its last one.
    if (width) this.width = width - (this.#reserved ||= this.#scrollbarWidthAt(width));
    const hasChanged = this.#onResize();
    this.#changedAt = hasChanged ? [this.width, ...this.#changedAt.slice(0, 2)] : [];
    if (hasChanged) this.#reserved = 0;
    return hasChanged;
  }

  /**
   * The wider layout may bring a scrollbar, which leaves room only for the narrower one, which needs no scrollbar.
   * Returns that scrollbar's width once the two have alternated, so that the narrower one stays.
   */
  #scrollbarWidthAt(width: number): number {
    const [narrow, wide, narrowBefore] = this.#changedAt;
    const difference = width === wide && narrow === narrowBefore ? wide - narrow : 0;
    return difference > 0 && difference < WIDEST_SCROLLBAR ? difference : 0;
  }
}
