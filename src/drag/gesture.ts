/**
 * Tells a drag from a click or a scroll, with SortableJS.
 *
 * Sortable clones what it drags, moves it about and fires bubbling events at it, so it never sees an item. It
 * gets an empty element of its own for the length of one press, and a copy of the press.
 */

import Sortable from 'sortablejs/modular/sortable.core.esm.js';
import { keepCaret } from './keep-caret.js';
import type { Point } from './point.js';
import { passMove, tame } from './tame-sortable.js';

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
  let phase: 'pressed' | 'dragging' | 'over' = 'pressed';
  let dragged = false;
  let isChosen = false;
  const { shield, sortable } = arm(press, options, () => {
    isChosen = true;
    // A finger that has rested lifts the item at once, which tells its owner that it may now move.
    if (delayOf(press, options)) begin();
  });
  restoreCaret();
  // The very first move may be over an iframe, which would keep it and the release to itself. Capturing to what
  // was pressed leaves a click where it would have been.
  capture(press.composedPath()[0], press);

  const begin = (): void => {
    restoreCaret();
    dragged = true;
    if (!options.onStart()) return end(false);
    if (phase === 'over') return options.onEnd(false);
    phase = 'dragging';
    // Above the lifted frame and everything else, so that no iframe takes the pointer.
    shield.showPopover();
    capture(shield, press);
  };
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
  ): void => {
    const ownPointerOnly = (event: WindowEventMap[Name]): void => {
      if (!name.startsWith('pointer') || (event as PointerEvent).pointerId === press.pointerId)
        listener(event);
      // Sortable would take a second finger for the first.
      else if (dragged) event.stopPropagation();
    };
    addEventListener(name, ownPointerOnly, { capture: true, signal: listeners.signal });
  };

  on('pointermove', (event) => {
    // The release happened where the browser could not tell us of it.
    if (!event.buttons && event.pointerType !== 'touch') return stop(true);
    if (phase !== 'over' && isChosen && !Sortable.clone) {
      passMove(sortable, event);
      restoreCaret();
    }
    // Sortable makes its clone at once, and announces the start only after a timeout.
    if (phase === 'pressed' && Sortable.clone) begin();
    if (phase === 'dragging') options.onMove({ x: event.clientX, y: event.clientY });
  });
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

/** A finger is captured from the start, by the browser. */
function capture(target: EventTarget | undefined, { pointerId, pointerType, isTrusted }: PointerEvent): void {
  // A press that a script made has no pointer behind it, and capturing that throws.
  if (isTrusted && pointerType !== 'touch' && target instanceof Element) target.setPointerCapture(pointerId);
}

const delayOf = (press: PointerEvent, { touchDelay }: GestureOptions): number =>
  press.pointerType === 'touch' ? touchDelay : 0;

/** `onChoose` is called once the press has lasted long enough to become a drag: for a mouse, at once. */
function arm(press: PointerEvent, options: GestureOptions, onChoose: () => void) {
  const shield = document.createElement('div');
  const list = shield.appendChild(document.createElement('div'));
  const proxy = list.appendChild(document.createElement('div'));
  shield.className = 'shield';
  shield.popover = 'manual';
  list.hidden = true;
  options.root.append(shield);

  const delay = delayOf(press, options);
  const sortable = new Sortable(list, {
    forceFallback: true,
    sort: false,
    emptyInsertThreshold: 0,
    fallbackTolerance: delay ? 0 : options.distance,
    delay,
    onChoose,
    touchStartThreshold: TOUCH_SLOP,
    ...{ supportPointer: true },
  });
  tame(sortable);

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
