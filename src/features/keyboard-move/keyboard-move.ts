import { awaitsCode } from '../../containers/free-grids.js';
import '../../locales/en.js';
import { elementOf } from '../../markup/binding.js';
import type { DropTarget } from '../../model/drop-targets.js';
import type { Item } from '../../model/item.js';
import { onAncestorScroll } from '../../platform/ancestor-scroll.js';
import { isRightToLeft } from '../../platform/flat-tree.js';
import { screenBoxOf } from '../../platform/screen-pixels.js';
import { describePlace } from '../announcements/describe.js';
import { boxToLift, Lift } from '../move/lift.js';
import { MoveSession, type MoveHost } from '../move/move-session.js';
import { withDefaults, type HasDragOptions } from '../move/options.js';
import type { Services } from '../services.js';
import { focusMoveSlider } from './move-slider.js';

export type KeyboardMoveHost = MoveHost &
  HasDragOptions &
  Services<'messages' | 'nameOf' | 'commit' | 'announce'>;

/** How far the lifted item is offset from its placeholder, in px, so that both are visible. */
const OFFSET = 10;

/** Lifts an item so that the arrow keys move it. Space or Enter drops it. */
export function startKeyboardMove(host: KeyboardMoveHost, item: Item, grip: HTMLElement): void {
  const { dashboard, gesture, messages } = host;
  if (gesture.isActive || !item.isInLayout || !grip.isConnected || awaitsCode(item.parent)) return;
  const element = elementOf(item);
  const name = host.nameOf(item);
  const isReversed = isRightToLeft(element);
  const listeners = new AbortController();
  const { signal } = listeners;

  const end = (isDropped: boolean): void => {
    if (signal.aborted) return;
    listeners.abort();
    slider.remove();
    if (!move.end(isDropped, () => lift.lower())) host.announce(messages.moveCanceled(name));
    if (grip.matches(':focus')) grip.scrollIntoView({ block: 'nearest' });
  };

  grip.focus();
  const box = boxToLift(element);
  const move = new MoveSession(host, {
    item,
    element,
    animation: withDefaults(dashboard.dragOptions).animation,
    commit: (place) => host.commit({ type: 'move', item, place }),
    onRemeasure: () => showAtPlaceholder(),
    cancel: () => end(false),
  });
  const lift = new Lift(move.frame, box, move.preview.lifted.scale, { x: box.left, y: box.top });
  const slider = focusMoveSlider(grip, messages.liftedState);

  const showAtPlaceholder = (): void => {
    move.setTarget(move.target ?? move.zones.start);
    const { left, top, width } = screenBoxOf(move.preview.placeholder);
    // At its own width, an item from a wide column could stick out of the window.
    if (width) lift.setWidth(width);
    lift.moveTo({ x: left + (isReversed ? -OFFSET : OFFSET), y: top + OFFSET });
  };

  const targetFor = (key: string, from: DropTarget): DropTarget | undefined => {
    const { zones } = move;
    if (key === 'Home' || key === 'End') return zones.nearest(from.container, key === 'Home' ? 0 : Infinity);
    const sign = key === 'ArrowUp' || key === (isReversed ? 'ArrowRight' : 'ArrowLeft') ? -1 : 1;
    return zones.step(from, key === 'ArrowUp' || key === 'ArrowDown' ? 'block' : 'inline', sign);
  };

  const keyDown = (event: KeyboardEvent): void => {
    // Tab then goes on from the grip.
    if (event.key === 'Tab') return end(false);
    if (!/^(Arrow.*|Home|End|Escape|Enter| )$/.test(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') return end(false);
    if (event.key === 'Enter' || event.key === ' ') return event.repeat ? undefined : end(true);
    const from = move.target ?? move.zones.start;
    move.setTarget((from && targetFor(event.key, from)) ?? move.target);
    move.preview.placeholder.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    showAtPlaceholder();
    host.announce(describePlace(messages, item, move.target));
    move.reportTarget();
  };

  const drop = (event: Event): void => {
    // A screen reader may send a click in place of a key. The grip's own listener would lift the item again.
    event.stopPropagation();
    end(true);
  };

  addEventListener('keydown', keyDown, { capture: true, signal });
  addEventListener('click', drop, { capture: true, signal });
  addEventListener('pointerdown', () => end(false), { capture: true, signal });
  slider.element.addEventListener('blur', () => queueMicrotask(() => end(false)), { signal });
  onAncestorScroll(element, showAtPlaceholder, signal);

  host.announce(messages.lifted(name, describePlace(messages, item)));
  move.start();
  if (!signal.aborted) showAtPlaceholder();
}
