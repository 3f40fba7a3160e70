import { elementOf } from '../../dom/binding.js';
import { isRightToLeft, onScrollAround } from '../../dom/flat-tree.js';
import { boxToLift, Lift } from '../../drag/lift.js';
import { Move } from '../../drag/move.js';
import { sideways, vertically } from '../../drag/neighbours.js';
import { withDefaults } from '../../drag/options.js';
import type { Target } from '../../drag/targets.js';
import type { Item } from '../../layout/item.js';
import type { Context } from '../shared/context.js';
import { placeInWords } from './describe.js';

/** How far the lifted item hovers from its placeholder, in px, so that both can be seen. */
const HOVER = 10;

/** Lifts an item for the arrow keys to move. The next press of its grip drops it. */
export function liftByKeyboard(context: Context, item: Item, grip: HTMLElement): void {
  const { board, dashboard, messages } = context;
  if (board.move || !board.tree.isLive(item) || !grip.isConnected) return;
  const element = elementOf(item);
  const name = context.nameOf(item);
  const rightToLeft = isRightToLeft(element);
  const listeners = new AbortController();
  const { signal } = listeners;

  const end = (dropped: boolean): void => {
    if (signal.aborted) return;
    listeners.abort();
    if (!move.end(dropped, () => lift.lower())) context.announce(messages.moveCanceled(name));
    if (grip.matches(':focus')) grip.scrollIntoView({ block: 'nearest' });
  };

  grip.focus();
  const box = boxToLift(element);
  const move = new Move({
    board,
    item,
    element,
    animation: withDefaults(dashboard.dragOptions).animation,
    commit: (place) => context.commit({ kind: 'move', item, place }),
    interrupt: () => end(false),
  });
  const lift = new Lift(move.frame, box, { x: box.left, y: box.top });

  const hover = (): void => {
    move.aim(move.target ?? move.targets.home);
    const { left, top, width } = move.preview.placeholder.getBoundingClientRect();
    // At its own width, an item from a wide column would hang out of the window.
    if (width) move.frame.style.width = `${width}px`;
    lift.follow({ x: left + (rightToLeft ? -HOVER : HOVER), y: top + HOVER });
  };

  const targetFor = (key: string, from: Target): Target | undefined => {
    const { targets } = move;
    const way = key === 'ArrowUp' || key === (rightToLeft ? 'ArrowRight' : 'ArrowLeft') ? -1 : 1;
    if (key === 'ArrowUp' || key === 'ArrowDown')
      return vertically(targets, item, from, way, context.isStacked);
    if (key === 'ArrowLeft' || key === 'ArrowRight') return sideways(targets, item, from, way);
    return targets.nearest(from.container, key === 'Home' ? 0 : Infinity);
  };

  const keyDown = (event: KeyboardEvent): void => {
    if (!/^(Arrow.*|Home|End|Escape)$/.test(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') return end(false);
    move.aim(targetFor(event.key, move.target ?? move.targets.home!) ?? move.target);
    move.preview.placeholder.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    hover();
    context.announce(placeInWords(context, item, move.target));
  };

  const drop = (event: Event): void => {
    // The grip's own listener would lift the item again.
    event.stopPropagation();
    end(true);
  };

  addEventListener('keydown', keyDown, { capture: true, signal });
  addEventListener('click', drop, { capture: true, signal });
  addEventListener('pointerdown', () => end(false), { capture: true, signal });
  grip.addEventListener('blur', () => queueMicrotask(() => end(false)), { signal });
  onScrollAround(element, hover, signal);

  context.announce(messages.lifted(name, placeInWords(context, item)));
  move.begin();
  if (!signal.aborted) hover();
}
