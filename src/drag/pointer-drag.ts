import { elementOf } from '../dom/binding.js';
import type { Board } from '../dom/board.js';
import { onScrollAround } from '../dom/flat-tree.js';
import type { Item } from '../layout/item.js';
import { isPinned } from '../layout/locks.js';
import type { Place } from '../layout/places.js';
import { AutoScroll } from './autoscroll.js';
import { trackGesture } from './gesture.js';
import { isOverDashboard, targetAt } from './hit-test.js';
import { boxToLift, Lift } from './lift.js';
import { createLikeness } from './likeness.js';
import { Move } from './move.js';
import { withDefaults, type DragOptions } from './options.js';
import type { Point } from './point.js';
import { sameTarget } from './targets.js';

export { dragTab } from './tab-drag.js';

/** A place to drop that has no placeholder, and the element that stands for it: another page's tab. */
export interface Shortcut {
  place: Place;
  element?: Element;
}

export interface DragRequest {
  board: Board;
  item: Item;
  press: PointerEvent;
  options?: DragOptions;
  /** The label of the widget's type. A new widget cannot look that up until it is in the dashboard. */
  label?: string;
  /** What a widget from outside is taken from. Putting it back there is no drop. */
  origin?: Element;
  commit(place: Place): boolean;
  shortcutAt?(point: Point): Shortcut | undefined;
}

/** Drags an item, or a widget from outside, if the press turns out to be a drag. Returns the function that cancels it. */
export function dragItem({
  board,
  item,
  press,
  options,
  label,
  origin,
  commit,
  shortcutAt,
}: DragRequest): () => void {
  const { distance, touchDelay, animation, autoScroll } = withDefaults(options);
  const scrolls = new AbortController();
  let point: Point = { x: press.clientX, y: press.clientY };
  let move: Move;
  let lift: Lift;
  let scroller: AutoScroll | undefined;

  let likeness: HTMLElement | undefined;
  let shortcut: Shortcut | undefined;
  const isFromOutside = !board.tree.isLive(item);

  /** `hasScrolled` says that the preview may be out of date even for the same target. */
  const aim = (hasScrolled = false): void => {
    // From outside, a drop beside the dashboard is no drop. One that has no columns yet makes them.
    const isAstray = isFromOutside && !isOverDashboard(board, point, origin);
    const isBare = isFromOutside && !isAstray && !move.targets.containers.length;
    const next = shortcutAt?.(point) ?? (isBare ? { place: { in: board.tree.surface } } : undefined);
    const target = next || isAstray ? undefined : targetAt(move, point);
    if (hasScrolled || !sameTarget(target, move.target)) move.aim(target);
    if (next?.element !== shortcut?.element) mark(next);
    shortcut = next;
  };
  const mark = (next: Shortcut | undefined): void => {
    shortcut?.element?.removeAttribute('data-drop-target');
    next?.element?.setAttribute('data-drop-target', '');
    // The frame would hide what it is over.
    move.frame.style.opacity = next?.element ? '0.35' : '';
  };

  const cancel = trackGesture(press, {
    root: board.host.shadowRoot!,
    distance,
    touchDelay,
    onStart() {
      board.move?.cancel();
      board.markup.follow();
      if (board.tree.isLive(item) === isFromOutside || item.isGhost || (!isFromOutside && isPinned(item)))
        return false;

      if (isFromOutside)
        likeness = createLikeness(elementOf(item), label, board.host.shadowRoot!, {
          x: press.clientX,
          y: press.clientY,
        });
      const element = likeness ?? elementOf(item);
      const box = boxToLift(element);
      move = new Move({ board, item, element, animation, commit, interrupt: () => cancel() });
      lift = new Lift(move.frame, box, point);
      if (autoScroll) scroller = new AutoScroll(board.host);
      onScrollAround(board.host, () => aim(true), scrolls.signal);
      move.begin();
      return true;
    },
    onMove(to) {
      point = to;
      aim();
      scroller?.follow(point);
      lift.follow(point);
    },
    onEnd(dropped) {
      scrolls.abort();
      scroller?.stop();
      mark(undefined);
      move.end(dropped, () => (likeness ? likeness.remove() : lift.lower()), shortcut?.place);
    },
  });
  return cancel;
}
