/**
 * Tells a drag from a click or a scroll, with SortableJS.
 *
 * Sortable clones what it drags, moves it about and fires bubbling events at it, so it never sees an item. It
 * gets an empty element of its own for the length of one press, and a copy of the press.
 */

import Sortable from 'sortablejs/modular/sortable.core.esm.js';
import { keepCaret } from './keep-caret.js';

export interface Point {
  x: number;
  y: number;
}

export interface GestureOptions {
  /** Where the gesture keeps its own elements. */
  root: ShadowRoot;
  distance: number;
  touchDelay: number;
  /** The press has become a drag. Returns false to give it up. */
  onStart(): boolean;
  onMove(point: Point): void;
  /** Called once, if `onStart` returned true. */
  onEnd(dropped: boolean): void;
}

/** How far a resting finger may wander, in px. */
const TOUCH_SLOP = 8;

/** Sortable keeps its state in module variables, so there is one gesture at a time on a page. */
let abandonCurrent: (() => void) | undefined;

/** Follows a press to its end. Returns the function that cancels it. */
export function trackGesture(press: PointerEvent, options: GestureOptions): () => void {
  abandonCurrent?.();
  const listeners = new AbortController();
  const restoreCaret = keepCaret();
  const { shield, sortable } = arm(press, options);
  restoreCaret();
  let phase: 'pressed' | 'dragging' | 'over' = 'pressed';
  let dragged = false;

  const end = (dropped: boolean): void => {
    if (phase === 'over') return;
    const wasDragging = phase === 'dragging';
    phase = 'over';
    disarm(sortable);
    shield.remove();
    if (wasDragging) options.onEnd(dropped);
  };
  const stop = (dropped = false): void => {
    listeners.abort();
    abandonCurrent = undefined;
    end(dropped);
  };
  const release = (): void => {
    if (dragged) swallowClick();
    stop(true);
  };
  abandonCurrent = stop;

  const on = <Name extends keyof WindowEventMap>(
    name: Name,
    listener: (event: WindowEventMap[Name]) => void,
    capture = true,
  ): void => {
    const ownPointerOnly = (event: WindowEventMap[Name]): void => {
      if (!name.startsWith('pointer') || (event as PointerEvent).pointerId === press.pointerId)
        listener(event);
      // Sortable would take a second finger for the first.
      else if (dragged) event.stopPropagation();
    };
    addEventListener(name, ownPointerOnly, { capture, signal: listeners.signal });
  };

  // Not in the capture phase: Sortable listens on the document, and must have its say first.
  on(
    'pointermove',
    (event) => {
      // The release happened where the browser could not tell us of it.
      if (!event.buttons && event.pointerType === 'mouse') return stop(true);
      // Sortable makes its clone at once, and announces the start only after a timeout.
      if (phase === 'pressed' && Sortable.clone) {
        restoreCaret();
        dragged = true;
        if (!options.onStart()) return end(false);
        if ((phase as string) === 'over') return options.onEnd(false);
        phase = 'dragging';
        // Above the lifted frame and everything else, so that no iframe takes the pointer.
        shield.showPopover();
      }
      if (phase === 'dragging') options.onMove({ x: event.clientX, y: event.clientY });
    },
    false,
  );
  on('pointerup', release);
  on('pointercancel', () => stop());
  on('keydown', (event) => {
    if (event.key !== 'Escape' || phase !== 'dragging') return;
    event.preventDefault();
    event.stopPropagation();
    end(false);
  });
  // A resting finger would otherwise open the browser's menu, and a dragged image would start a native drag.
  on('contextmenu', (event) => (press.pointerType === 'mouse' ? stop() : event.preventDefault()));
  on('dragstart', (event) => event.preventDefault());

  return () => (dragged ? end(false) : stop());
}

function arm(press: PointerEvent, { root, distance, touchDelay }: GestureOptions) {
  const shield = document.createElement('div');
  const list = shield.appendChild(document.createElement('div'));
  const proxy = list.appendChild(document.createElement('div'));
  shield.className = 'shield';
  shield.popover = 'manual';
  list.hidden = true;
  root.append(shield);

  const isTouch = press.pointerType === 'touch';
  const sortable = new Sortable(list, {
    forceFallback: true,
    sort: false,
    emptyInsertThreshold: 0,
    fallbackTolerance: isTouch && touchDelay ? 0 : distance,
    delay: isTouch ? touchDelay : 0,
    touchStartThreshold: TOUCH_SLOP,
    ...{ supportPointer: true },
  });
  // Sortable looks for a list under the pointer twenty times a second, by a walk up the tree that never ends in
  // a form with a field named `host`. We find the target ourselves.
  Object.assign(sortable, { _emulateDragOver: () => {} });

  const { clientX, clientY, pointerType } = press;
  proxy.dispatchEvent(
    new PointerEvent('pointerdown', { clientX, clientY, pointerType, bubbles: true, cancelable: true }),
  );
  return { shield, sortable };
}

function disarm(sortable: Sortable): void {
  // After a drag Sortable swallows the page's next click, however much later, unless it has seen a `dragover`.
  const dragover = { type: 'dragover', target: sortable.el, rootEl: sortable.el };
  if (sortable.el.contains(Sortable.dragged))
    (sortable as unknown as EventListenerObject).handleEvent(dragover as never);
  sortable.destroy();
}

/** The browser follows a release with a click, in the same task, on whatever the press and release share. */
function swallowClick(): void {
  const swallow = (event: Event): void => {
    if (!event.isTrusted) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('click', swallow, true);
  setTimeout(() => removeEventListener('click', swallow, true));
}
