import { elementOf, frameOf, requireView } from '../markup/binding.js';
import type { DropTarget, FreePlan } from '../model/drop-targets.js';
import { FreeMoves, type Spot } from '../model/free-grid/moves.js';
import { bottomOf, FreePlacer, type FreeBox } from '../model/free-grid/place.js';
import { saveOrder } from '../model/free-grid/save.js';
import type { Placed } from '../model/free-grid/settle.js';
import type { Item } from '../model/item.js';
import type { Tree } from '../model/tree.js';
import { isRightToLeft } from '../platform/flat-tree.js';
import type { Point } from '../platform/point.js';
import { scaleOf, screenBoxOf, type Scale } from '../platform/screen-pixels.js';
import { sharesHeight } from './column-layout.js';
import { newEntryFor } from './free-arrival.js';
import { boxesFor, placedIn, positionIn, type FreeEntry, type FreeLayout } from './free-layout.js';
import type {
  Axis,
  ContainerView,
  Grab,
  LiftedItem,
  Placeholder,
  PlanningGeometry,
  RestingBox,
  Room,
  Sign,
  Slide,
} from './geometry.js';
import { boxOf, nearestTo } from './measure.js';

/** A free grid on the page. Its boxes are measured from the upper edge of `extent`. */
interface Shown {
  readonly layout: FreeLayout;
  readonly extent: HTMLElement;
}

type Outcome = Pick<FreeLayout, 'entries' | 'boxes'>;

interface Plan extends FreePlan, Outcome {
  spot: Spot;
}

/** What is known of the moves in one layout. */
interface Known {
  layout: FreeLayout;
  moves: FreeMoves<FreeEntry>;
  /** A spot always gives the same target, so that a caller can tell when it changes. */
  targets: Map<string, DropTarget>;
  without?: Outcome;
}

/** Widgets that each have tracks and a height of their own. */
export class FreeGeometry implements PlanningGeometry {
  readonly axes: Axis[] = ['inline', 'block'];

  readonly #view: ContainerView;
  readonly #shown: Shown;
  readonly #isReversed: boolean;
  readonly #scale: Scale;
  #cache?: Known;
  /** A series of steps sideways aims at the height that it began at, so that opposite steps cancel out. */
  #lastSidestep?: { to?: Spot; top: number };

  constructor(view: ContainerView, shown: Shown) {
    this.#view = view;
    this.#shown = shown;
    this.#isReversed = isRightToLeft(elementOf(view.container));
    this.#scale = scaleOf(elementOf(view.container));
  }

  childAt(point: Point, boxOf: RestingBox): Item | undefined {
    return nearestTo(point, this.#view.siblings, boxOf);
  }

  targetAt(point: Point, restingBoxOf: RestingBox, grab: Grab): DropTarget {
    const { container } = this.#view;
    const { moves } = this.#known;
    const origin = screenBoxOf(this.#shown.extent);
    const restingTop = origin.top + restingBoxOf(container).top - boxOf(container).top;
    const { width } = this.#onScreen({ start: 0, end: moves.span, top: 0, bottom: 0 }, origin);
    const left = point.x - grab.across * width;
    const fromStart = this.#isReversed ? origin.right - left - width : left - origin.left;
    const top = (point.y - grab.down - restingTop) / this.#scale.y;
    return this.#targetFor(moves.spotAt(Math.round(fromStart / this.#stepIn(origin)), top));
  }

  targetNear(index: number, plan?: FreePlan): DropTarget {
    const { siblings, startIndex } = this.#view;
    const { moves, layout } = this.#known;
    if (plan) return this.#targetFor(this.#spotLike(plan as Plan));
    if (moves.home && index === startIndex) return this.#targetFor(moves.home);
    const next = placedIn(layout).find(({ widget }) => widget.item === siblings[index]);
    const start = moves.home?.start ?? next?.box.start ?? this.#highestStart();
    return this.#targetFor(moves.spotAt(start, index ? (next?.box.top ?? Infinity) : 0));
  }

  stepFrom({ plan }: DropTarget, axis: Axis, sign: Sign): DropTarget | undefined {
    const { moves } = this.#known;
    const from = (plan as Plan | undefined)?.spot ?? moves.home;
    if (!from) return undefined;
    const top = this.#lastSidestep?.to === from ? this.#lastSidestep.top : from.top;
    const to = axis === 'block' ? moves.spotBeyond(from, sign) : moves.spotAt(from.start + sign, top);
    if (!to || (axis === 'inline' && to.start === from.start)) return undefined;
    const target = this.#targetFor(to);
    this.#lastSidestep = axis === 'inline' ? { to: (target.plan as Plan | undefined)?.spot, top } : undefined;
    return target;
  }

  arrangeWithout(): (tree: Tree) => void {
    const { entries } = this.#outcomeAt();
    return (tree) => saveOrder(tree, this.#view.container, entries);
  }

  roomFor(_: LiftedItem, index: number, plan?: FreePlan): Room | undefined {
    const { container, mode } = this.#view;
    const height = this.#growthOf(this.#outcomeAt(index, plan));
    if (mode.isFilling || height < 1) return undefined;
    // In a stretched row the room goes below the row, or it would stretch the other columns.
    const item = sharesHeight(container, mode) ? container.container : container;
    return { item, parent: elementOf(item).shadowRoot, height };
  }

  heightFreedBy(): number {
    return this.#view.mode.isFilling ? 0 : -this.#growthOf(this.#outcomeAt());
  }

  placeholderAt(_: LiftedItem, index: number, plan?: FreePlan): Placeholder {
    const { entries, boxes } = this.#outcomeAt(index, plan);
    const box = boxes[entries.findIndex(({ item }) => item === this.#view.item)];
    return { box: this.#onScreen(box, screenBoxOf(this.#shown.extent)) };
  }

  /** Widgets that are off screen, and will stay so, do not slide. */
  slidesAt(_: LiftedItem, index?: number, plan?: FreePlan): Map<Element, Slide> {
    const { container, item } = this.#view;
    const outcome = this.#outcomeAt(index, plan);
    const origin = screenBoxOf(this.#shown.extent);
    const resting = new Map(placedIn(this.#known.layout).map(({ widget, box }) => [widget.item, box]));
    const slides = new Map<Element, Slide>();

    outcome.entries.forEach(({ item: sibling }, position) => {
      const box = resting.get(sibling);
      if (!box || sibling === item) return;
      const [from, to] = [box, outcome.boxes[position]].map((box) => this.#onScreen(box, origin));
      if ([from, to].every(({ top, bottom }) => bottom < 0 || top > innerHeight)) return;
      // A sibling that was added a moment ago has not rendered its frame yet.
      requireView(sibling).flush();
      const { width, height } = to;
      const isScaled = Math.abs(height - from.height) >= 1;
      slides.set(frameOf(elementOf(sibling)), {
        x: Math.round(to.x - from.x),
        y: Math.round(to.y - from.y),
        size: isScaled
          ? { width, height, restingHeight: from.height, naturalHeight: from.height }
          : undefined,
      });
    });
    for (const footer of requireView(container).owner?.markup.staticChildrenOf(container).below ?? [])
      slides.set(footer, { x: 0, y: Math.round(this.#growthOf(outcome)) });
    return slides;
  }

  /** It is worked out again when the layout changes, as it does when content loads. */
  get #known(): Known {
    const { layout } = this.#shown;
    if (this.#cache?.layout === layout) return this.#cache;
    const placed = placedIn(layout);
    const moving = placed.find(({ widget }) => widget.item === this.#view.item) ?? this.#newcomer(layout);
    return (this.#cache = { layout, moves: new FreeMoves(placed, moving, layout), targets: new Map() });
  }

  /** Heights may have changed since the plan was made. The widget stays under the same neighbour, if that is still there. */
  #spotLike({ spot, position: { under } }: Plan): Spot {
    const { moves, layout } = this.#known;
    const isGone = under && !layout.entries.some(({ item }) => item === under);
    return spot.swaps || isGone
      ? moves.spotAt(spot.start, spot.top)
      : moves.spotUnder(spot.start, ({ item }) => item === under);
  }

  #newcomer(layout: FreeLayout): Placed<FreeEntry> {
    const widget = newEntryFor(this.#view.item, layout);
    return { widget, box: { start: 0, end: widget.colspan, top: 0, bottom: widget.height } };
  }

  #highestStart(): number {
    const { layout, moves } = this.#known;
    const placer = new FreePlacer(layout);
    for (const entry of layout.entries) placer.add(entry);
    return placer.boxFor({ colspan: moves.span, height: 0 }).start;
  }

  #targetFor(spot: Spot): DropTarget {
    const { container, item, startIndex = 0 } = this.#view;
    const { moves, layout, targets } = this.#known;
    if (spot === moves.home) return { container, index: startIndex };
    const key = [spot.start, spot.index, spot.swaps].join();
    const known = targets.get(key);
    if (known) return known;

    const entries = moves.arrange(spot);
    const boxes = boxesFor(entries, layout);
    const index = entries.findIndex((entry) => entry.item === item);
    const plan: Plan = {
      spot,
      entries,
      boxes,
      position: positionIn({ ...layout, entries, boxes }, index),
      arrange: (tree) => saveOrder(tree, container, entries),
    };
    const target = { container, index, plan };
    targets.set(key, target);
    return target;
  }

  /** The grid with the moving widget at a target, or with no index, without it. */
  #outcomeAt(index?: number, plan?: FreePlan): Outcome {
    const known = this.#known;
    if (index !== undefined)
      return ((plan ?? this.targetNear(index).plan) as Plan | undefined) ?? known.layout;
    const entries = known.without?.entries ?? known.moves.arrange();
    return (known.without ??= { entries, boxes: boxesFor(entries, known.layout) });
  }

  #growthOf({ boxes }: Outcome): number {
    return (bottomOf(boxes) - bottomOf(this.#known.layout.boxes)) * this.#scale.y;
  }

  /** From one track to the next, in screen px. */
  #stepIn(origin: DOMRect): number {
    const { gap, tracks } = this.#known.layout;
    return (origin.width + gap * this.#scale.x) / tracks;
  }

  #onScreen({ start, end, top, bottom }: FreeBox, origin: DOMRect): DOMRect {
    const step = this.#stepIn(origin);
    const width = (end - start) * step - this.#known.layout.gap * this.#scale.x;
    const left = this.#isReversed ? origin.right - start * step - width : origin.left + start * step;
    return new DOMRect(left, origin.top + top * this.#scale.y, width, (bottom - top) * this.#scale.y);
  }
}
