import type { Board } from '../../dom/board.js';
import type { Point } from '../../drag/gesture.js';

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
  edge.setPointerCapture(press.pointerId);
  on('pointermove', (event) => preview(offsetOf(event)));
  on('pointerup', (event) => finish(offsetOf(event)));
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
