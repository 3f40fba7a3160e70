import { flatParent } from '../dom/flat-tree.js';
import type { Point } from './point.js';

/** How near an edge scrolling begins, in px, and its speed at the edge, in px a millisecond. */
const EDGE = 56;
const TOP_SPEED = 1.1;

/** Scrolls the panels around an element, or the page, while the pointer is near an edge. */
export class AutoScroll {
  readonly #scrollers: Element[] = [];
  #point: Point = { x: 0, y: 0 };
  #frame = 0;

  constructor(element: Element) {
    const page = document.scrollingElement ?? document.documentElement;
    for (let parent: Element | null = element; parent && parent !== page; parent = flatParent(parent)) {
      if (/auto|scroll/.test(getComputedStyle(parent).overflow)) this.#scrollers.push(parent);
    }
    this.#scrollers.push(page);
  }

  follow(point: Point): void {
    this.#point = point;
    if (!this.#frame && this.#scrollers.some((scroller) => this.#velocity(scroller))) this.#next();
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  #next(before?: number): void {
    this.#frame = requestAnimationFrame((now) => {
      this.#frame = 0;
      // By time, so that the speed is the same on any screen; capped, so that a stall causes no leap.
      // Two frames can have the same time, and a step of nothing would be taken for the end.
      const elapsed = before ? Math.max(1, Math.min(now - before, 50)) : 16;
      if (this.#scrollers.some((scroller) => this.#scroll(scroller, elapsed))) this.#next(now);
    });
  }

  /** Returns false when the scroller is at its end, and so leaves the job to the next one out. */
  #scroll(scroller: Element, elapsed: number): boolean {
    const velocity = this.#velocity(scroller);
    if (!velocity) return false;
    const { scrollLeft, scrollTop } = scroller;
    const step = (speed: number): number => Math.sign(speed) * Math.ceil(Math.abs(speed) * elapsed);
    scroller.scrollBy({ left: step(velocity.x), top: step(velocity.y), behavior: 'instant' });
    return scroller.scrollLeft !== scrollLeft || scroller.scrollTop !== scrollTop;
  }

  #velocity(scroller: Element): Point | undefined {
    const isPage = scroller === this.#scrollers.at(-1);
    const box = isPage ? new DOMRect(0, 0, innerWidth, innerHeight) : scroller.getBoundingClientRect();
    const x = speedAt(this.#point.x, Math.max(box.left, 0), Math.min(box.right, innerWidth));
    const y = speedAt(this.#point.y, Math.max(box.top, 0), Math.min(box.bottom, innerHeight));
    return y || (x && scroller.scrollWidth > scroller.clientWidth) ? { x, y } : undefined;
  }
}

function speedAt(position: number, start: number, end: number): number {
  const edge = Math.min(EDGE, (end - start) / 4);
  const depth = (distance: number): number => Math.min(1, Math.max(0, 1 - distance / edge));
  return edge > 0 ? TOP_SPEED * (depth(end - position) - depth(position - start)) : 0;
}
