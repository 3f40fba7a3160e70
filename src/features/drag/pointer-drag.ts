import { awaitsCode } from '../../containers/free-grids.js';
import type { Grab, LiftedItem } from '../../containers/geometry.js';
import { elementOf } from '../../markup/binding.js';
import { isSameTarget } from '../../model/drop-targets.js';
import type { Item } from '../../model/item.js';
import { isMoveLocked } from '../../model/locks.js';
import type { Place } from '../../model/placement.js';
import { elementAt } from '../../platform/element-at.js';
import { onAncestorScroll } from '../../platform/ancestor-scroll.js';
import type { Point } from '../../platform/point.js';
import { shadowOf } from '../../platform/shadow.js';
import { boxToLift, Lift } from '../move/lift.js';
import { MoveSession, type MoveHost, type OtherTarget } from '../move/move-session.js';
import { withDefaults, type DragOptions } from '../move/options.js';
import { GestureScroll } from '../scrolling/gesture-scroll.js';
import type { Services } from '../services.js';
import { closeTargetAt } from './close-target.js';
import { DragLimits } from './drag-limits.js';
import { createDragPreview } from './drag-preview.js';
import { isInDropArea, isOver } from './drop-area.js';
import { trackGesture } from './gesture.js';
import { SectionOpener } from './section-opener.js';

export type DragHost = MoveHost &
  Services<'commit' | 'remove'> & {
    readonly connection?: { dragAway(drag: DragInProgress): DragAway | undefined };
  };

/** What a connected dashboard is told of the drag of one of its widgets. */
export interface DragInProgress {
  item: Item;
  lifted: LiftedItem;
  grab: Grab;
  overlay: HTMLElement;
  /** In ms. */
  animation: number;
  elementAt: (point: Point) => Element | undefined;
  /** Finds the target again, though the pointer has not moved. */
  refresh: () => void;
}

/** Follows a drag over other dashboards. */
export interface DragAway {
  /** Call for every move. It gives nothing unless the point is over another dashboard. */
  targetAt(point: Point, hasScrolled: boolean): OtherTarget | undefined;
  end(): void;
}

export interface DragRequest {
  item: Item;
  press: PointerEvent;
  options?: DragOptions;
  /** The label of the widget's type. A new widget cannot look that up until it is in the dashboard. */
  typeLabel?: string;
  /** The element that a widget from outside is dragged from. Releasing it there cancels the drag. */
  source?: Element;
  commit(place: Place): boolean;
  placeTargetAt(point: Point): OtherTarget | undefined;
}

/** Drags an item, or a widget from outside, if the press becomes a drag. Returns the function that cancels it. */
export function dragItem(host: DragHost, request: DragRequest): () => void {
  const { item, press, typeLabel, source, commit } = request;
  const { dashboard, engine } = host;
  const options = withDefaults(request.options);
  const { distance, touchDelay, animation } = options;
  const isFromOutside = !item.isInLayout;
  const whileDragging = new AbortController();
  const { signal } = whileDragging;
  const refresh = (): void => update(true);
  const sectionOpener = new SectionOpener(host, refresh);
  let pointer: Point = { x: press.clientX, y: press.clientY };
  let move: MoveSession;
  let lift: Lift;
  let grab: Grab;
  let limits: DragLimits;
  let scroll: GestureScroll;
  let overlay: HTMLElement;
  let dragPreview: HTMLElement | undefined;
  let away: DragAway | undefined;

  const elementUnder = (point: Point): Element | undefined => elementAt(point, dashboard, [overlay]);

  const otherTargetAt = (point: Point): OtherTarget | undefined => {
    const target = request.placeTargetAt(point) ?? closeTargetAt(host, item, point, elementUnder);
    if (target || !isFromOutside) return target;
    if (!isInDropArea(engine.tree, point) || (source && isOver(source, point))) return {};
    // A drop on a dashboard that has no columns yet creates one.
    return move.zones.containers.length ? undefined : { place: { in: move.zones.scope } };
  };
  const highlight = (element: Element | undefined): void => {
    move.otherTarget?.element?.removeAttribute('data-drop-target');
    element?.setAttribute('data-drop-target', '');
    // An opaque frame would hide the highlighted element.
    move.frame.style.opacity = element ? '0.35' : '';
  };
  /** After a scroll, the preview must be updated even if the target is the same. */
  const update = (hasScrolled = false): void => {
    const point = limits.aim(pointer);
    const { zones, preview } = move;
    const other = away?.targetAt(point, hasScrolled) ?? otherTargetAt(point);
    // A listener on another dashboard may have ended the drag.
    if (signal.aborted) return away?.end();
    const aim = preview.sourceGap.aim(point);
    const target = other ? undefined : zones.targetAt(aim, preview.restingBox, move.target, grab);
    sectionOpener.update(target || other ? undefined : zones.collapsedSectionAt(aim, preview.restingBox));
    const hasChanged = !isSameTarget(target, move.target);
    const hasNewElement = other?.element !== move.otherTarget?.element;
    const hasCrossed = other?.isElsewhere !== move.otherTarget?.isElsewhere;
    if (hasNewElement) highlight(other?.element);
    move.otherTarget = other;
    if (hasScrolled || hasChanged || hasNewElement || hasCrossed) move.setTarget(target);
    if (hasScrolled) preview.sourceGap.resetAim();
    lift.moveTo(limits.follow(pointer));
    if (hasChanged || !target) move.reportTarget();
  };

  const cancel = trackGesture(press, {
    root: shadowOf(dashboard),
    distance,
    touchDelay,
    onStart(gestureOverlay) {
      host.gesture.cancel();
      const wasAddedOrRemoved = item.isInLayout === isFromOutside || item.isUnresolved;
      if (wasAddedOrRemoved || (!isFromOutside && isMoveLocked(item)) || awaitsCode(item.parent))
        return false;

      overlay = gestureOverlay;
      if (isFromOutside)
        dragPreview = createDragPreview(elementOf(item), typeLabel, shadowOf(dashboard), pointer);
      const element = dragPreview ?? elementOf(item);
      const box = boxToLift(element);
      grab = { across: (pointer.x - box.left) / box.width, down: pointer.y - box.top };
      const { canEnter, wantsScroll } = (limits = new DragLimits(dashboard, item, options, box, pointer));
      scroll = new GestureScroll(
        { ...options, area: dashboard, source, elementAt: elementUnder, wantsScroll, signal },
        isFromOutside ? source : dashboard,
      );
      move = new MoveSession(host, { item, element, animation, canEnter, commit, cancel: () => cancel() });
      // The lifted frame is always under the pointer, so `elementUnder` would find nothing else.
      move.frame.style.pointerEvents = 'none';
      lift = new Lift(move.frame, box, move.preview.lifted.scale, pointer);
      // Start at the item's element, to include the containers that scroll in the dashboard's shadow tree.
      onAncestorScroll(element, refresh, signal);
      if (item.isWidget && !isFromOutside) {
        const { lifted } = move.preview;
        away = host.connection?.dragAway({
          item,
          lifted,
          grab,
          overlay,
          animation,
          elementAt: elementUnder,
          refresh,
        });
      }
      move.start();
      return true;
    },
    onMove(to) {
      scroll.pointerMoved((pointer = to));
      update();
    },
    onEnd(isDropped) {
      whileDragging.abort();
      sectionOpener.update(undefined);
      highlight(undefined);
      move.frame.style.pointerEvents = '';
      move.end(isDropped, () => {
        lift.lower();
        dragPreview?.remove();
      });
      away?.end();
    },
  });
  return cancel;
}
