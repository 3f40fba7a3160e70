/** Tells a drag from a click or a scroll, and tracks the pointer until the drag ends. */

import type { Point } from '../../platform/point.js';
import { capturePointer, hasWaited, onSamePointer } from '../../platform/pointer-events.js';
import { swallowClicks } from '../../platform/swallow-clicks.js';
import { TOUCH_TOLERANCE } from '../move/options.js';

export interface GestureOptions {
  /** Where the gesture puts its overlay. */
  root: ShadowRoot;
  distance: number;
  touchDelay: number;
  /** The press has become a drag. Returns false to give it up. Otherwise `overlay` then covers the window. */
  onStart(overlay: HTMLElement): boolean;
  onMove(point: Point): void;
  /** Called once, if `onStart` returned true. */
  onEnd(isDropped: boolean): void;
}

/** A document has one drag at a time, so a new press ends the previous one. */
let stopCurrent: (() => void) | undefined;

/** Tracks a press to its end. Returns the function that cancels it. */
export function trackGesture(press: PointerEvent, options: GestureOptions): () => void {
  stopCurrent?.();
  const listeners = new AbortController();
  const { signal } = listeners;
  const delay = press.pointerType === 'touch' ? options.touchDelay : 0;
  const waited = hasWaited(press) ? performance.now() - press.timeStamp : 0;
  let phase: 'pressed' | 'dragging' | 'ended' = 'pressed';
  let hasStarted = false;
  let overlay: HTMLElement | undefined;

  const start = (): void => {
    clearTimeout(timer);
    hasStarted = true;
    overlay = document.createElement('div');
    if (!options.onStart(overlay)) return endDrag(false);
    // A `movestart` listener has canceled it.
    if (phase === 'ended') return options.onEnd(false);
    showOverlay(overlay, options.root);
    phase = 'dragging';
    capturePointer(overlay, press);
  };
  /** Ends the drag. The pointer may still be down, as after Escape, and its release must then not be a click. */
  const endDrag = (isDropped: boolean): void => {
    const wasDragging = phase === 'dragging';
    phase = 'ended';
    clearTimeout(timer);
    overlay?.remove();
    if (wasDragging) options.onEnd(isDropped);
  };
  const stopTracking = (isDropped = false): void => {
    listeners.abort();
    if (stopCurrent === stopTracking) stopCurrent = undefined;
    endDrag(isDropped);
  };
  const moved = ({ clientX: x, clientY: y, buttons, pointerType, timeStamp }: PointerEvent): void => {
    // The button was released somewhere that the browser could not report.
    if (!buttons && pointerType !== 'touch') return stopTracking(true);
    if (phase === 'pressed') {
      const distance = Math.max(Math.abs(x - press.clientX), Math.abs(y - press.clientY));
      const isHeld = !delay || (!!waited && timeStamp - press.timeStamp >= delay);
      // A finger that moves before the delay is over is scrolling.
      if (!isHeld && distance >= TOUCH_TOLERANCE) stopTracking();
      else if (isHeld && distance >= options.distance) start();
    }
    if (phase === 'dragging') options.onMove({ x, y });
  };
  const released = (): void => {
    if (hasStarted) swallowClicks();
    stopTracking(true);
  };
  const keyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || phase !== 'dragging') return;
    event.preventDefault();
    event.stopPropagation();
    endDrag(false);
  };

  stopCurrent = stopTracking;
  // The item lifts as soon as the delay is over, which tells the user that the finger may now move.
  const timer = delay ? setTimeout(start, delay - waited) : 0;
  // The first move may already be over an iframe, which would get that event and the release. Capturing to the
  // pressed element prevents this, and keeps the target of a plain click.
  capturePointer(press.composedPath()[0], press);

  onSamePointer(press, 'pointermove', moved, signal);
  onSamePointer(press, 'pointerup', released, signal);
  onSamePointer(press, 'pointercancel', () => stopTracking(), signal);
  const captureOptions = { capture: true, passive: false, signal };
  addEventListener('keydown', keyDown, captureOptions);
  // Prevent the browser's own gestures: scrolling, the menu of a long press, selecting text and dragging an image.
  addEventListener(
    'touchmove',
    (event) => phase === 'dragging' && event.cancelable && event.preventDefault(),
    captureOptions,
  );
  addEventListener(
    'contextmenu',
    (event) => (press.pointerType === 'mouse' ? stopTracking() : event.preventDefault()),
    captureOptions,
  );
  for (const name of ['selectstart', 'dragstart'])
    addEventListener(name, (event) => event.preventDefault(), captureOptions);

  return () => (hasStarted ? endDrag(false) : stopTracking());
}

/** Covers the whole viewport from the top layer, so that no iframe takes the pointer and the cursor stays the same. */
function showOverlay(overlay: HTMLElement, root: ShadowRoot): void {
  overlay.className = 'drag-overlay';
  overlay.style.cssText = 'width:auto;height:auto;margin:0;border:0;background:none;cursor:grabbing';
  overlay.popover = 'manual';
  root.append(overlay);
  overlay.showPopover();
}
