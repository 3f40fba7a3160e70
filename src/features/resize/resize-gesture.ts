import { rememberScrollIn } from '../../containers/measure.js';
import { elementOf, frameOf, requireBinding } from '../../markup/binding.js';
import { elementAt } from '../../platform/element-at.js';
import { onAncestorScroll } from '../../platform/ancestor-scroll.js';
import type { Point } from '../../platform/point.js';
import { capturePointer, onSamePointer } from '../../platform/pointer-events.js';
import { scaleOf } from '../../platform/screen-pixels.js';
import { swallowClicks } from '../../platform/swallow-clicks.js';
import { withDefaults, type HasDragOptions } from '../move/options.js';
import { GestureScroll } from '../scrolling/gesture-scroll.js';
import { ScrollDistance } from '../scrolling/scroll-distance.js';
import type { ScreenAxis } from '../scrolling/scrollers.js';
import type { Services } from '../services.js';
import { waitForHold } from './touch-hold.js';

export type ResizeGestureHost = HasDragOptions & Services<'dashboard' | 'engine' | 'gesture'>;

/** A resize scrolls in a narrower zone than a drag does, and more slowly, since all that it scrolls adds to the size. */
const SCROLL_SHARE = 1 / 3;

export interface ResizeHandlers {
  /** The directions in which the handle moves. */
  axes: ScreenAxis[];
  /** Shows the result of having moved by `offset`, which is in CSS px. */
  preview(offset: Point): void;
  /** Called once: with the offset at the release, or with nothing after a click or a canceled resize. */
  end(offset?: Point): void;
}

/** Tracks a press on a resize handle. Capturing the pointer keeps iframes from taking its events. */
export function trackResize(
  { dashboard, engine, gesture }: ResizeGestureHost,
  handle: HTMLElement,
  press: PointerEvent,
  { axes, preview, end }: ResizeHandlers,
): void {
  const { host: element } = handle.getRootNode() as ShadowRoot;
  const scale = scaleOf(frameOf(element));
  const options = withDefaults(dashboard.dragOptions);
  // Any widget in the row may grow during the resize and shrink again, which would lose its scroll position.
  const columns = requireBinding(element).item?.closest('row')?.visibleChildren ?? [];
  const widgets = columns.flatMap((column) => column.visibleChildren);
  const restoreScroll = rememberScrollIn(widgets.map((widget) => frameOf(elementOf(widget))));
  const listeners = new AbortController();
  const { signal } = listeners;
  const start: Point = { x: press.clientX, y: press.clientY };
  const scrolled = new ScrollDistance(element, signal);
  const scroll = new GestureScroll(
    {
      area: dashboard,
      autoScroll: options.autoScroll,
      scrollEdge: options.scrollEdge * SCROLL_SHARE,
      scrollSpeed: options.scrollSpeed * SCROLL_SHARE,
      elementAt: (point) => elementAt(point, dashboard),
      // A handle may already be near an edge when it is pressed.
      wantsScroll: (axis, sign) => axes.includes(axis) && sign * (pointer[axis] - start[axis]) > 0,
      signal,
    },
    dashboard,
  );
  const dashboardFrame = frameOf(dashboard);
  let pointer = start;
  let hasMoved = false;
  const isHeld = waitForHold(press, {
    touchDelay: options.touchDelay,
    movesSideways: axes.includes('x'),
    // The preview tells the user that the finger may now move.
    onHold: () => preview({ x: 0, y: 0 }),
    onSwipe: () => finish(),
    signal,
  });

  /** Returns undefined while the press may still be a click or a swipe. */
  const measureOffset = (): Point | undefined => {
    if (!isHeld()) return undefined;
    const distance = scrolled.measure();
    const x = pointer.x - start.x + distance.x;
    const y = pointer.y - start.y + distance.y;
    hasMoved ||= Math.max(Math.abs(x), Math.abs(y)) >= Math.max(1, options.distance);
    return hasMoved ? { x: x / scale.x, y: y / scale.y } : undefined;
  };
  const finish = (offset?: Point): void => {
    listeners.abort();
    dashboardFrame.style.minHeight = '';
    gesture.end();
    end(offset);
    // By the next frame, the widgets have rendered their final sizes.
    requestAnimationFrame(restoreScroll);
  };
  const update = (): void => {
    // The handle is removed when editing mode ends or the columns stack.
    if (!handle.isConnected) return finish();
    const offset = measureOffset();
    if (!offset) return;
    // If the dashboard shrank at the end of the page, the page would scroll, and take the handle from the pointer.
    dashboardFrame.style.minHeight = getComputedStyle(dashboardFrame).height;
    preview(offset);
  };
  const moved = ({ clientX: x, clientY: y }: PointerEvent): void => {
    pointer = { x, y };
    update();
    if (hasMoved) scroll.pointerMoved(pointer);
  };
  const released = ({ clientX: x, clientY: y }: PointerEvent): void => {
    pointer = { x, y };
    finish(handle.isConnected ? measureOffset() : undefined);
  };
  const keyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    finish();
  };

  gesture.cancel();
  gesture.start(() => finish());
  // The sizes that were measured at the press are out of date once the layout changes.
  signal.addEventListener(
    'abort',
    engine.watch(() => finish()),
  );
  capturePointer(handle, press);
  handle.addEventListener('lostpointercapture', () => hasMoved && swallowClicks(), { once: true });
  onSamePointer(press, 'pointermove', moved, signal);
  onSamePointer(press, 'pointerup', released, signal);
  onSamePointer(press, 'pointercancel', () => finish(), signal);
  onAncestorScroll(element, update, signal);
  addEventListener('keydown', keyDown, { capture: true, signal });
}

/** How far the pointer must move up or down before it sets a height, in px. A hand drifts more as it moves sideways. */
export const heightThreshold = (sideways: number): number => Math.min(24, 4 + Math.abs(sideways) / 4);

/** How far an arrow key moves a handle, in px. With Alt, Ctrl or Cmd the key is the browser's, and this is 0. */
export const keyStep = ({ altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): number =>
  altKey || ctrlKey || metaKey ? 0 : shiftKey ? 40 : 10;
