import { TOUCH_DELAY } from './touch-delay.js';

/** For a dashboard's `dragOptions`. */
export interface DragOptions {
  /** How far a mouse or pen moves, in px, before a press becomes a drag. 4 by default. */
  distance?: number;
  /** How long a finger must stay on a header, in ms, before it drags and does not scroll. 250 by default. */
  touchDelay?: number;
  /** How long items take to slide, in ms. 150 by default; 0 turns it off, as reduced motion does. */
  animation?: number;
  /** Whether the page or panel scrolls when the pointer nears its edge. True by default. */
  autoScroll?: boolean;
  /** How near the edge that scrolling begins, in px. 56 by default. */
  scrollEdge?: number;
  /** Its speed at the very edge, in px a second. 1100 by default. */
  scrollSpeed?: number;
  /** Lets an item be dragged only sideways (`x`), or only up and down (`y`). */
  axis?: 'x' | 'y' | null;
  /** Keeps a dragged item within the dashboard, within its own container, or within an element's box. */
  containment?: 'dashboard' | 'parent' | Element | null;
}

export interface HasDragOptions {
  readonly dashboard: { readonly dragOptions?: DragOptions };
}

/** How far a finger may move during `touchDelay`, in px. */
export const TOUCH_TOLERANCE = 8;

export function withDefaults(options: DragOptions | null | undefined): Required<DragOptions> {
  const prefersReducedMotion = matchMedia('(prefers-reduced-motion: reduce)').matches;
  return {
    distance: options?.distance ?? 4,
    touchDelay: options?.touchDelay ?? TOUCH_DELAY,
    animation: prefersReducedMotion ? 0 : (options?.animation ?? 150),
    autoScroll: options?.autoScroll ?? true,
    scrollEdge: options?.scrollEdge ?? 56,
    scrollSpeed: options?.scrollSpeed ?? 1100,
    axis: options?.axis ?? null,
    containment: options?.containment ?? null,
  };
}
