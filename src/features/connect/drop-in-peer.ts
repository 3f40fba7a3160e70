import type { Grab } from '../../containers/geometry.js';
import { elementOf, frameOf, requireBinding, requireView } from '../../markup/binding.js';
import { isSameTarget } from '../../model/drop-targets.js';
import type { Item } from '../../model/item.js';
import type { Place } from '../../model/placement.js';
import { onAncestorScroll } from '../../platform/ancestor-scroll.js';
import type { Point } from '../../platform/point.js';
import { screenBoxOf } from '../../platform/screen-pixels.js';
import { shadowOf } from '../../platform/shadow.js';
import { createDragPreview } from '../drag/drag-preview.js';
import type { DragInProgress } from '../drag/pointer-drag.js';
import { SectionOpener } from '../drag/section-opener.js';
import { MoveSession } from '../move/move-session.js';
import type { Peer } from './peer.js';

/** The part of a drag that is over another dashboard. To that dashboard, the widget comes from outside. */
export class DropInPeer {
  readonly #move: MoveSession;
  /** An unseen widget of the same height, which the preview measures and which holds the placeholder. */
  readonly #standIn: HTMLElement;
  readonly #grab: Grab;
  readonly #sectionOpener: SectionOpener;
  readonly #whileOver = new AbortController();

  constructor(target: Peer, item: Item, drag: DragInProgress, commit: (place: Place) => boolean) {
    const { lifted, animation, refresh } = drag;
    target.gesture.cancel();
    const box = screenBoxOf(frameOf(elementOf(drag.item)));
    const height = (lifted.isStretched ? lifted.heightAt(box.width) : lifted.height) / lifted.scale.y;
    const element = createDragPreview(elementOf(item), undefined, shadowOf(target.dashboard), box);
    this.#standIn = Object.assign(element, { height: item.value('height') ?? height });
    // A free grid's preview asks the widget itself, which has not rendered yet.
    const view = requireView(item);
    view.previewSize({ height: item.value('height') ?? Math.round(height) });
    this.#whileOver.signal.addEventListener('abort', () => view.previewSize(undefined));
    requireBinding(element).flush();
    frameOf(element).style.visibility = 'hidden';

    this.#grab = drag.grab;
    this.#sectionOpener = new SectionOpener(target, refresh);
    this.#move = new MoveSession(target, { item, element, animation, commit, cancel: () => this.end(false) });
    onAncestorScroll(element, refresh, this.#whileOver.signal);
    this.#move.start();
  }

  /** Returns whether the widget has a place at the point, or a section there is about to open. */
  moveTo(point: Point, hasScrolled: boolean): boolean {
    if (this.#whileOver.signal.aborted) return false;
    const move = this.#move;
    const { zones, preview } = move;
    const target = zones.targetAt(point, preview.restingBox, move.target, this.#grab);
    const section = target ? undefined : zones.collapsedSectionAt(point, preview.restingBox);
    this.#sectionOpener.update(section);
    // A drop on a dashboard that has no columns yet creates one.
    move.otherTarget = zones.containers.length ? undefined : { place: { in: zones.scope } };
    const hasChanged = !isSameTarget(target, move.target);
    if (hasChanged || hasScrolled) move.setTarget(target);
    if (hasChanged || !target) move.reportTarget();
    return !!(target ?? section ?? move.otherTarget);
  }

  /** Returns whether the dashboard has got the widget. */
  end(isDropped: boolean): boolean {
    if (this.#whileOver.signal.aborted) return false;
    this.#whileOver.abort();
    this.#sectionOpener.update(undefined);
    return this.#move.end(isDropped, () => this.#standIn.remove());
  }
}
