import { bindingOf } from '../../markup/binding.js';
import { flatContains, flatParent } from '../../platform/flat-tree.js';
import type { Point } from '../../platform/point.js';
import {
  AXES,
  canUserScroll,
  overrideStyle,
  scrollAlong,
  scrollersAround,
  scrollScaleOf,
  visibleExtentOf,
  type ScreenAxis,
} from './scrollers.js';

export interface GestureScrollOptions {
  /** These three options mean the same as in `dragOptions`. */
  autoScroll: boolean;
  scrollEdge: number;
  scrollSpeed: number;
  /** The dashboard, or the list, that the gesture works in. */
  area: Element;
  /** The element at a point, beneath anything that the gesture shows. */
  elementAt(point: Point): Element | undefined;
  /** The element that a widget from outside is dragged from, such as a gallery. Nothing in it is scrolled. */
  source?: Element;
  /** Whether the gesture has a use for scrolling near an edge, in a direction of -1 or 1. */
  wantsScroll(axis: ScreenAxis, sign: number, scroller: Element): boolean;
  /** Aborts when the gesture ends. */
  signal: AbortSignal;
}

/** The longest time that one frame scrolls for, in ms. It prevents a jump after a stall. */
const LONGEST_FRAME = 100;

/**
 * Finding what is under the pointer costs a hit test, so scrolling starts only once the pointer has slowed down: when
 * it has stayed within this many px for this many ms.
 */
const REST = { distance: 40, time: 100 };

/** In px, for a wheel that counts in lines. */
const LINE = 40;

/** Scrolls what is under the pointer during any gesture: by the wheel, and while the pointer is near an edge. */
export class GestureScroll {
  readonly #options: GestureScrollOptions;
  readonly #aroundArea: Element[];
  /** The scrollers that the pointer has been in. Those around the area keep scrolling when it overshoots their edge. */
  readonly #entered: Set<Element>;
  /** For each scroller, the distance in screen px that was too small to scroll by, and is carried to the next frame. */
  readonly #remainders = { x: new Map<Element, number>(), y: new Map<Element, number>() };
  #point: Point = { x: 0, y: 0 };
  #frame = 0;
  #rest?: { at: Point; timer: number };

  /** `origin` is the element that the gesture began in, if that is known. */
  constructor(options: GestureScrollOptions, origin: Element | undefined) {
    const { area, signal } = (this.#options = options);
    this.#aroundArea = scrollersAround(area);
    this.#entered = new Set(origin === area ? this.#aroundArea : scrollersAround(origin));
    addEventListener('wheel', (event) => this.#wheel(event), { capture: true, passive: false, signal });
    signal.addEventListener('abort', () => {
      clearTimeout(this.#rest?.timer);
      cancelAnimationFrame(this.#frame);
    });
  }

  pointerMoved(point: Point): void {
    const { autoScroll, signal } = this.#options;
    this.#point = point;
    if (!autoScroll || this.#frame || signal.aborted) return;
    const rest = this.#rest;
    if (rest && Math.hypot(point.x - rest.at.x, point.y - rest.at.y) < REST.distance) return;
    clearTimeout(rest?.timer);
    const timer = window.setTimeout(() => {
      this.#rest = undefined;
      this.#requestFrame();
    }, REST.time);
    this.#rest = { at: point, timer };
  }

  /** What scrolls at a point, the innermost first. A widget's content does not: the gesture only passes over it. */
  #scrollersAt(point: Point): Element[] {
    const { area, source } = this.#options;
    let innermost = this.#options.elementAt(point);
    for (let node = innermost ?? null; node && !flatContains(node, area); node = flatParent(node))
      if (node === source || bindingOf(node)?.kind === 'widget') innermost = flatParent(node) ?? undefined;
    const scrollers = scrollersAround(innermost);
    for (const scroller of scrollers) this.#entered.add(scroller);
    return scrollers;
  }

  /** The browser would scroll what is around the gesture's overlay, which is only the page. */
  #wheel(event: WheelEvent): void {
    const { clientX: x, clientY: y, deltaX, deltaY, deltaMode, shiftKey, ctrlKey, cancelable } = event;
    // With Ctrl, the wheel zooms.
    if (ctrlKey || !cancelable) return;
    event.preventDefault();
    const unit = [1, LINE, innerHeight][deltaMode];
    const delta = shiftKey && !deltaX ? { x: deltaY, y: 0 } : { x: deltaX, y: deltaY };
    const scrollers = this.#scrollersAt({ x, y });
    for (const axis of AXES.filter((axis) => delta[axis])) {
      for (const scroller of scrollers.filter((scroller) => canUserScroll(scroller, axis))) {
        const chaining = getComputedStyle(scroller).getPropertyValue(`overscroll-behavior-${axis}`);
        if (scrollAlong(scroller, axis, delta[axis] * unit) || /contain|none/.test(chaining)) break;
      }
    }
  }

  #requestFrame(previousTime?: number): void {
    this.#frame = requestAnimationFrame((now) => {
      this.#frame = 0;
      // The distance depends on the elapsed time, so the speed is the same at any frame rate.
      const elapsed = previousTime ? Math.min(now - previousTime, LONGEST_FRAME) : 16;
      const under = this.#scrollersAt(this.#point);
      const overshot = this.#aroundArea.filter((each) => this.#entered.has(each) && !under.includes(each));
      const scrollers = under.toSpliced(-1, 0, ...overshot);
      const moving = AXES.filter((axis) => scrollers.some((scroller) => this.#step(scroller, axis, elapsed)));
      if (moving.length) this.#requestFrame(now);
    });
  }

  /** Returns false if the scroller should not move or is at its end, so that the next one out scrolls instead. */
  #step(scroller: Element, axis: ScreenAxis, elapsed: number): boolean {
    const { signal } = this.#options;
    const speed = canUserScroll(scroller, axis) ? this.#speedOf(scroller, axis) : 0;
    if (!speed || !this.#options.wantsScroll(axis, Math.sign(speed), scroller)) return false;

    const remainders = this.#remainders[axis];
    // Snapping would undo each small step.
    if (!remainders.has(scroller)) overrideStyle(scroller, { scrollSnapType: 'none' }, signal);
    const distance = (remainders.get(scroller) ?? 0) + (speed * elapsed) / 1000;
    const least = Math.max(1, scrollScaleOf(scroller, axis));
    remainders.set(scroller, distance);
    if (Math.abs(distance) < least) return true;

    const moved = scrollAlong(scroller, axis, Math.trunc(distance / least) * least);
    // At its end, a scroller keeps one whole step, so the next frame tries it at once and goes on to the outer one.
    remainders.set(scroller, moved ? (distance - moved) % least : Math.sign(distance) * least);
    return moved !== 0;
  }

  /** In screen px a second. It rises from 0 at the start of the edge's zone. */
  #speedOf(scroller: Element, axis: ScreenAxis): number {
    const { scrollEdge, scrollSpeed } = this.#options;
    const [start, end] = visibleExtentOf(scroller, axis);
    const position = this.#point[axis];
    const edge = Math.min(scrollEdge, (end - start) / 3);
    const depth = (distance: number): number => Math.min(1, Math.max(0, 1 - distance / edge));
    return edge > 0 ? scrollSpeed * (depth(end - position) - depth(position - start)) : 0;
  }
}
