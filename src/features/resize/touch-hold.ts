import { onSamePointer } from '../../platform/pointer-events.js';
import { TOUCH_TOLERANCE } from '../move/options.js';

export interface HoldOptions {
  /** In ms. */
  touchDelay: number;
  /** Whether the handle moves sideways. The page does not scroll that way from a handle, so such a move need not wait. */
  movesSideways: boolean;
  /** The finger has taken hold of the handle. */
  onHold(): void;
  /** The finger is scrolling. */
  onSwipe(): void;
  signal: AbortSignal;
}

/**
 * Tells a resize from a swipe that happens to start on a handle. As on a header, a finger must first rest there.
 * Returns a function that says whether the press is a resize.
 */
export function waitForHold(press: PointerEvent, options: HoldOptions): () => boolean {
  const { touchDelay, movesSideways, onHold, onSwipe, signal } = options;
  let isHeld = press.pointerType !== 'touch' || !touchDelay;
  if (press.pointerType === 'mouse') return () => true;

  const hold = (): void => {
    if (isHeld || signal.aborted) return;
    isHeld = true;
    onHold();
  };
  const moved = ({ clientX, clientY }: PointerEvent): void => {
    const [across, down] = [clientX - press.clientX, clientY - press.clientY].map(Math.abs);
    if (isHeld || Math.max(across, down) < TOUCH_TOLERANCE) return;
    if (movesSideways && across > down) hold();
    else onSwipe();
  };

  const timer = setTimeout(hold, touchDelay);
  signal.addEventListener('abort', () => clearTimeout(timer));
  onSamePointer(press, 'pointermove', moved, signal);
  // Prevent the browser's own gestures: scrolling, and the menu of a long press.
  const captureOptions = { capture: true, passive: false, signal };
  addEventListener(
    'touchmove',
    (event) => isHeld && event.cancelable && event.preventDefault(),
    captureOptions,
  );
  addEventListener('contextmenu', (event) => event.preventDefault(), captureOptions);
  return () => isHeld;
}
