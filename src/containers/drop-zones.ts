import { DropTargets, isSameTarget, type DropTarget, type FreePlan } from '../model/drop-targets.js';
import type { Item } from '../model/item.js';
import type { DropPlace } from '../model/placement.js';
import { collapsedSectionAround } from '../model/sections.js';
import type { Tree } from '../model/tree.js';
import { distanceTo, type Point } from '../platform/point.js';
import { usesCssGrid, type LayoutMode } from './column-layout.js';
import { awaitsCode, freeGrids } from './free-grids.js';
import type { Axis, ContainerGeometry, Grab, PlanningGeometry, RestingBox, Sign } from './geometry.js';
import { GridGeometry } from './grid.js';
import { RowGeometry } from './row.js';
import { StackGeometry } from './stack.js';

/** For an item that is not held by its own frame: by the middle of its header. */
const DEFAULT_GRAB: Grab = { across: 0.5, down: 20 };

/** An item's drop targets with their geometry: the target under a pointer, and the target one step from another. */
export class DropZones extends DropTargets {
  readonly mode: LayoutMode;

  readonly #canEnter?: (container: Item) => boolean;
  readonly #geometries = new Map<Item, ContainerGeometry | PlanningGeometry>();

  /** `canEnter` narrows the containers that the locks allow. */
  constructor(
    tree: Tree,
    item: Item,
    { isStacked, isFilling }: LayoutMode,
    canEnter?: (container: Item) => boolean,
  ) {
    super(tree, item);
    this.mode = { isStacked, isFilling };
    this.#canEnter = canEnter;
  }

  override isAcceptedBy(container: Item): boolean {
    return !awaitsCode(container) && (this.#canEnter?.(container) ?? true) && super.isAcceptedBy(container);
  }

  /** The one place that chooses a container's geometry. */
  geometryOf(container: Item): ContainerGeometry | PlanningGeometry {
    const free = freeGrids.get(container);
    let geometry = this.#geometries.get(container);
    // A free grid changes to lines and back with the window's width.
    if (!geometry || 'targetAt' in geometry !== !!free) {
      const { item, start, mode } = this;
      const startIndex = start?.container === container ? start.index : undefined;
      const Geometry =
        container.kind === 'row' ? RowGeometry : usesCssGrid(container, mode) ? GridGeometry : StackGeometry;
      const view = { container, item, siblings: this.siblingsIn(container), startIndex, mode };
      geometry = free?.geometryFor?.(view) ?? new Geometry(view);
      this.#geometries.set(container, geometry);
    }
    return geometry;
  }

  /** The target under a point, or nearest to it. `last` is the previous answer, which saves most of the search. */
  targetAt(point: Point, boxOf: RestingBox, last?: DropTarget, grab = DEFAULT_GRAB): DropTarget | undefined {
    const isInLast = last && !distanceTo(boxOf(last.container), point);
    let container: Item | undefined = isInLast ? last.container : this.scope;
    while (container && container.childKind !== this.item.kind && !collapsedSectionAround(container))
      container = this.geometryOf(container).childAt(point, boxOf);
    if (!container || !this.isAcceptedBy(container)) return undefined;
    const geometry = this.geometryOf(container);
    if ('targetAt' in geometry) return geometry.targetAt(point, boxOf, grab);
    return this.nearest(container, geometry.indexAt(point, boxOf, isInLast ? last.index : undefined));
  }

  /** `plan` is that of an earlier target, which a free grid keeps to as well as it can. */
  override nearest(container: Item, index: number, plan?: FreePlan): DropTarget | undefined {
    const target = super.nearest(container, index);
    const geometry = this.geometryOf(container);
    return target && 'targetAt' in geometry ? geometry.targetNear(target.index, plan) : target;
  }

  override placeOf(target: DropTarget): DropPlace {
    const place = super.placeOf(target);
    const from = this.start?.container;
    const left = from && from !== target.container ? this.geometryOf(from) : undefined;
    const arrangeLeft = left && 'targetAt' in left ? left.arrangeWithout() : undefined;
    if (!arrangeLeft && !target.plan) return place;
    const arrange = (tree: Tree): void => {
      arrangeLeft?.(tree);
      target.plan?.arrange(tree);
    };
    return { ...place, arrange };
  }

  /** The collapsed section under a point, if the item could go in it once it is open. */
  collapsedSectionAt(point: Point, boxOf: RestingBox): Item | undefined {
    const row = this.scope.childKind !== this.item.kind && this.geometryOf(this.scope).childAt(point, boxOf);
    return row && !distanceTo(boxOf(row), point) ? collapsedSectionAround(row) : undefined;
  }

  /** Where an arrow key leads: to the next place on screen in that direction. */
  step(from: DropTarget, axis: Axis, sign: Sign): DropTarget | undefined {
    const within = this.stepWithin(from, axis, sign);
    if (axis === 'inline') return within ?? this.inNextColumn(from, sign);
    const inStackedColumn = (): DropTarget | undefined =>
      this.mode.isStacked ? this.inNextColumn(from, sign, entryIndex(sign)) : undefined;
    return within ?? inStackedColumn() ?? this.inNextRow(from, sign);
  }

  /** The next target in the same container. */
  stepWithin(from: DropTarget, axis: Axis, sign: Sign): DropTarget | undefined {
    const geometry = this.geometryOf(from.container);
    if ('targetAt' in geometry)
      return this.isAcceptedBy(from.container) ? geometry.stepFrom(from, axis, sign) : undefined;
    const index = geometry.step(from.index, axis, sign);
    const target = index === undefined ? undefined : this.nearest(from.container, index);
    return isSameTarget(target, from) ? undefined : target;
  }

  /** For a widget: a target in the row's next column that accepts it. */
  inNextColumn(from: DropTarget, sign: Sign, index = from.index): DropTarget | undefined {
    const column = siblingsBeyond(from.container.closest('column'), sign).find((other) =>
      this.isAcceptedBy(other),
    );
    return column && this.nearest(column, index);
  }

  /** For a widget or a column: a target in the next row that has one. A widget keeps its column number if it can. */
  inNextRow(from: DropTarget, sign: Sign): DropTarget | undefined {
    const row = from.container.closest('row');
    if (!row) return undefined;
    const wantedColumn = this.mode.isStacked
      ? Math.min(entryIndex(sign), Number.MAX_SAFE_INTEGER)
      : row.visibleChildren.indexOf(from.container);

    for (const other of siblingsBeyond(row, sign)) {
      if (from.container === row) {
        if (this.isAcceptedBy(other))
          return this.nearest(other, this.mode.isStacked ? entryIndex(sign) : from.index);
        continue;
      }
      const [nearest] = other.visibleChildren
        .map((column, index) => ({ column, distance: Math.abs(index - wantedColumn) }))
        .filter(({ column }) => this.isAcceptedBy(column))
        .sort((a, b) => a.distance - b.distance);
      if (nearest) return this.nearest(nearest.column, entryIndex(sign));
    }
    return undefined;
  }
}

/** The index at which an item enters a container when it moves in a direction. */
const entryIndex = (sign: Sign): number => (sign > 0 ? 0 : Infinity);

/** An item's visible siblings on one side, the nearest first. */
function siblingsBeyond(item: Item | undefined, sign: Sign): Item[] {
  const siblings = item?.parent?.visibleChildren ?? [];
  const index = siblings.findIndex((sibling) => sibling === item);
  return sign > 0 ? siblings.slice(index + 1) : siblings.slice(0, index).reverse();
}
