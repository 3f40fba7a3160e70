import { elementOf } from '../dom/binding.js';
import type { Board } from '../dom/board.js';
import { frameOf, onScrollAround } from '../dom/flat-tree.js';
import type { Item } from '../layout/item.js';
import { isPinned } from '../layout/locks.js';
import type { Place } from '../layout/places.js';
import { AutoScroll } from './autoscroll.js';
import { trackGesture, type Point } from './gesture.js';
import { targetAt } from './hit-test.js';
import { Lift } from './lift.js';
import { Move } from './move.js';
import { withDefaults, type DragOptions } from './options.js';

export interface DragRequest {
  board: Board;
  item: Item;
  press: PointerEvent;
  options?: DragOptions;
  commit(place: Place): boolean;
}

/** Drags an item, if the press turns out to be a drag. Returns the function that cancels it. */
export function dragItem({ board, item, press, options, commit }: DragRequest): () => void {
  const { distance, touchDelay, animation, autoScroll } = withDefaults(options);
  const scrolls = new AbortController();
  let point: Point = { x: press.clientX, y: press.clientY };
  let move: Move;
  let lift: Lift;
  let scroller: AutoScroll | undefined;

  const aim = (): void => move.aim(targetAt(move, point));

  const cancel = trackGesture(press, {
    root: board.host.shadowRoot!,
    distance,
    touchDelay,
    onStart() {
      board.move?.cancel();
      board.markup.follow();
      if (!board.tree.isLive(item) || item.isGhost || isPinned(item)) return false;

      const element = elementOf(item);
      for (const glide of frameOf(element).getAnimations()) glide.finish();
      const box = frameOf(element).getBoundingClientRect();
      move = new Move({ board, item, element, animation, commit, interrupt: () => cancel() });
      lift = new Lift(move.frame, box, point);
      if (autoScroll) scroller = new AutoScroll(board.host);
      onScrollAround(board.host, aim, scrolls.signal);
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
      move.end(dropped, () => lift.lower());
    },
  });
  return cancel;
}
