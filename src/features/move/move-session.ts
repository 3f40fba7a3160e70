import { DropZones } from '../../containers/drop-zones.js';
import { positionOf, type Position } from '../../engine/outcome.js';
import { frameOf, requireBinding, requireView, viewOf, type Binding } from '../../markup/binding.js';
import { isSameTarget, type DropTarget } from '../../model/drop-targets.js';
import type { Item } from '../../model/item.js';
import { isMoveLocked } from '../../model/locks.js';
import type { Place } from '../../model/placement.js';
import { collapsedSectionAround } from '../../model/sections.js';
import { screenBoxOf } from '../../platform/screen-pixels.js';
import type { Services } from '../services.js';
import { DropPreview } from './drop-preview.js';
import { landingPosition } from './landing-position.js';
import { emitMoveEvent, emitMoveOver } from './move-events.js';

export type MoveHost = Services<'dashboard' | 'engine' | 'gesture' | 'isStacked' | 'isFilling'>;

export interface MoveOptions {
  item: Item;
  /** What is lifted: the item's own element, or the drag preview of a widget that comes from outside. */
  element: HTMLElement;
  /** In ms. */
  animation: number;
  /** Narrows the containers that the locks allow. */
  canEnter?: (container: Item) => boolean;
  /** Makes the change. Returns false if it is refused. */
  commit(place: Place): boolean;
  /** Called when the preview has been measured again, with no input from the user. */
  onRemeasure?(): void;
  /** Called when the move cannot go on. It must stop listening to the pointer or the keys, and call `end`. */
  cancel(): void;
}

/** Somewhere to drop that has no placeholder, such as another page's tab or a toolbox. */
export interface OtherTarget {
  /** Where the item would go, if that is in the layout. */
  place?: Place;
  /** The element to highlight. */
  element?: Element;
  /** Makes a change other than going to `place`. Returns whether it did. */
  drop?: () => boolean;
  /** Whether it is in another dashboard, which shows the placeholder. */
  isElsewhere?: boolean;
}

/** How often the preview is measured again. Observing every widget's size would slow down the lift. */
const FOLLOW_CONTENT_MS = 300;

/** One move of one item, by pointer or by keyboard, from lift to drop. The light DOM changes only at the drop. */
export class MoveSession {
  readonly frame: HTMLElement;
  readonly preview: DropPreview;
  target?: DropTarget;
  /** Set only while there is no `target`. */
  otherTarget?: OtherTarget;

  readonly #host: MoveHost;
  readonly #options: MoveOptions;
  readonly #stopWatching: () => void;
  readonly #timer = setInterval(() => this.#followContent(), FOLLOW_CONTENT_MS);
  #zones: DropZones;
  /** These are bindings, not items, so that `:state(droppable)` can be cleared on a container that has been removed. */
  #droppable: Binding[] = [];
  /** The position that `moveover` last reported. At first it is the item's own. */
  #reported?: Position;
  #hasEnded = false;

  constructor(host: MoveHost, options: MoveOptions) {
    const { item, element } = (this.#options = options);
    this.#host = host;
    this.#reported = positionOf(item);
    this.frame = frameOf(element);
    this.#zones = this.#createZones();
    this.preview = new DropPreview(element, options.animation);
    this.#setStates(true);

    const { parent } = item;
    this.#stopWatching = host.engine.watch(() => this.#treeChanged(parent));
    host.gesture.start(options.cancel);
  }

  get zones(): DropZones {
    // The window may have been resized since they were created.
    const { isStacked, isFilling } = this.#zones.mode;
    if (isStacked !== this.#host.isStacked || isFilling !== this.#host.isFilling)
      this.#zones = this.#createZones();
    return this.#zones;
  }

  /** Call once the frame has been lifted. A `movestart` listener may cancel the move before this returns. */
  start(): void {
    this.setTarget(undefined);
    this.#emit();
  }

  /** Previews a drop at a target. With none, the item would go back to where it was. */
  setTarget(target: DropTarget | undefined): void {
    this.target = target;
    const { zones, preview } = this;
    const shown = target ?? zones.start;
    const { element, isElsewhere } = this.otherTarget ?? {};
    preview.highlight(element || isElsewhere ? undefined : shown?.container);
    preview.placeholder.style.visibility = isElsewhere ? 'hidden' : '';
    preview.sourceGap.update(zones, preview.lifted, target);
    preview.show(zones, shown);
  }

  /** Fires `moveover` if a drop would now have another result. Call it last, since a listener may cancel the move. */
  reportTarget(): void {
    if (this.#hasEnded) return;
    const { dashboard, engine } = this.#host;
    const { item } = this.#options;
    const place = this.target ? this.zones.placeOf(this.target) : this.otherTarget?.place;
    const isAtStart = !!this.target && isSameTarget(this.target, this.zones.start);
    const position = isAtStart ? positionOf(item) : place && landingPosition(engine.tree, item, place);
    if (position?.parent === this.#reported?.parent && position?.index === this.#reported?.index) return;
    this.#reported = position;
    emitMoveOver(dashboard, this.#eventItem, position);
  }

  /** `lower` puts the frame back in the flow. Returns whether the layout has changed. */
  end(isDropped: boolean, lower: () => void): boolean {
    const { target, otherTarget, zones } = this;
    this.#hasEnded = true;
    const releasedAt = screenBoxOf(this.frame);
    this.#stopWatching();
    clearInterval(this.#timer);
    this.#setStates(false);
    this.preview.remove();
    lower();
    this.#host.gesture.end();

    const isAtStart = !!target && isSameTarget(target, zones.start);
    let hasMoved = false;
    try {
      const place = target && !isAtStart ? zones.placeOf(target) : otherTarget?.place;
      hasMoved = isDropped && (place ? this.#options.commit(place) : !!otherTarget?.drop?.());
    } finally {
      if (!hasMoved || !otherTarget?.isElsewhere) this.#slideIntoPlace(releasedAt);
      this.#emit({ canceled: !hasMoved && !(isDropped && isAtStart) });
    }
    return hasMoved;
  }

  #createZones(): DropZones {
    return new DropZones(this.#host.engine.tree, this.#options.item, this.#host, this.#options.canEnter);
  }

  #treeChanged(parentAtLift: Item | null): void {
    const { item, cancel } = this.#options;
    const isLockedOrHidden =
      this.#zones.start &&
      (isMoveLocked(item) || collapsedSectionAround(item.parent) || !this.frame.checkVisibility());
    if (item.parent !== parentAtLift || item.isUnresolved || isLockedOrHidden) return cancel();

    this.#renderContainers();
    const zones = (this.#zones = this.#createZones());
    this.#setStates(true);
    const { target } = this;
    const isStillVisible = target && zones.containers.includes(target.container);
    this.setTarget(isStillVisible ? zones.nearest(target.container, target.index, target.plan) : undefined);
    if (target) this.reportTarget();
  }

  /** Content may load or grow while the item is held still. */
  #followContent(): void {
    const { target } = this;
    if (!target) return;
    this.setTarget(this.zones.nearest(target.container, target.index, target.plan));
    this.#options.onRemeasure?.();
    this.reportTarget();
  }

  /** A grid places its widgets when it renders, which must come before they are measured. */
  #renderContainers(): void {
    const { item } = this.#options;
    for (const changed of [item, item.parent, this.#zones.start?.container, this.target?.container])
      if (changed?.isInLayout) viewOf(changed)?.flush();
  }

  #setStates(isLifted: boolean): void {
    const zones = this.#zones;
    const accepting = isLifted ? zones.containers.filter((container) => zones.isAcceptedBy(container)) : [];
    requireBinding(this.#options.element).setState('lifted', isLifted);
    for (const view of this.#droppable) view.setState('droppable', false);
    this.#droppable = accepting.map(requireView);
    for (const view of this.#droppable) view.setState('droppable', true);
  }

  #slideIntoPlace(from: DOMRect): void {
    const { animation } = this.#options;
    if (!animation || !this.frame.checkVisibility()) return;
    this.#renderContainers();
    const { scale } = this.preview.lifted;
    const to = screenBoxOf(this.frame);
    this.frame.animate(
      { translate: [`${(from.x - to.x) / scale.x}px ${(from.y - to.y) / scale.y}px`, '0 0'] },
      { duration: animation, easing: 'ease-out' },
    );
  }

  get #eventItem(): HTMLElement {
    const { item, element } = this.#options;
    return viewOf(item)?.element ?? element;
  }

  #emit(end?: { canceled: boolean }): void {
    emitMoveEvent(this.#host.dashboard, this.#eventItem, end);
  }
}
