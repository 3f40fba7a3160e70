/** For a dashboard's `dragOptions`. */
export interface DragOptions {
  /** How far a mouse or pen moves, in px, before a press becomes a drag. 4 by default. */
  distance?: number;
  /** How long a finger rests on a header, in ms, before it drags and does not scroll. 250 by default. */
  touchDelay?: number;
  /** How long items take to slide, in ms. 150 by default; 0 turns it off, as reduced motion does. */
  animation?: number;
  /** Whether the page or panel scrolls when the pointer nears its edge. True by default. */
  autoScroll?: boolean;
}

export function withDefaults({
  distance = 4,
  touchDelay = 250,
  animation = 150,
  autoScroll = true,
}: DragOptions = {}): Required<DragOptions> {
  const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
  return { distance, touchDelay, animation: still ? 0 : animation, autoScroll };
}
