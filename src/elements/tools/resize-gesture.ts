import type { Board } from '../../dom/board.js';
import type { Point } from '../../drag/point.js';

/** How far an arrow key moves an edge, in px; with Shift, four times as far. */
export const KEY_STEP = 10;

/** How far a press may wander and still be a click, in px. */
const CLICK_SLOP = 4;

/** An edge leaves these to the browser, where Alt with an arrow goes back a page. */
export const isShortcut = ({ altKey, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  altKey || ctrlKey || metaKey;

export interface Resizing {
  /** Shows the result of having moved by `offset`. */
  preview(offset: Point): void;
  /** Called once: with the offset at release, or with nothing if the resize was canceled. */
  end(offset?: Point): void;
}

/** Follows a press on an edge. Capturing the pointer keeps iframes from taking it. */
export function trackResize(board: Board, press: PointerEvent, { preview, end }: Resizing): void {
  const edge = press.currentTarget as HTMLElement;
  const listeners = new AbortController();
  const { signal } = listeners;
  const offsetOf = ({ pageX, pageY }: PointerEvent): Point => ({
    x: pageX - press.pageX,
    y: pageY - press.pageY,
  });
  const finish = (offset?: Point): void => {
    listeners.abort();
    board.move = undefined;
    end(offset);
    board.landed.emit();
  };
  const on = (
    name: 'pointermove' | 'pointerup' | 'pointercancel',
    act: (event: PointerEvent) => void,
  ): void =>
    addEventListener(name, (event) => event.pointerId === press.pointerId && act(event), {
      capture: true,
      signal,
    });

  board.move?.cancel();
  board.move = { cancel: () => finish() };
  // What was measured at the press no longer holds once the layout has changed.
  signal.addEventListener(
    'abort',
    board.watch(() => finish()),
  );
  edge.setPointerCapture(press.pointerId);
  let hasMoved = false;
  on('pointermove', (event) => (hasMoved ||= Math.hypot(offsetOf(event).x, offsetOf(event).y) > CLICK_SLOP));
  edge.addEventListener('lostpointercapture', () => hasMoved && swallowClicks(), { once: true });
  // The edge goes when editing ends or the columns stack.
  on('pointermove', (event) => (edge.isConnected ? preview(offsetOf(event)) : finish()));
  on('pointerup', (event) => finish(edge.isConnected ? offsetOf(event) : undefined));
  on('pointercancel', () => finish());
  addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      finish();
    },
    { capture: true, signal },
  );
}

/** The end of a drag is no click. Safari would send one to the row, and a double click would undo the resize. */
function swallowClicks(): void {
  const swallow = (event: Event): void => void (event.isTrusted && event.stopPropagation());
  for (const name of ['click', 'dblclick']) {
    addEventListener(name, swallow, true);
    setTimeout(() => removeEventListener(name, swallow, true));
  }
}
