import type { DropTarget, FreePlan } from '../model/drop-targets.js';
import type { Item } from '../model/item.js';
import type { Arrange } from '../model/placement.js';
import type { Point } from '../platform/point.js';
import type { Scale } from '../platform/screen-pixels.js';
import type { LayoutMode } from './column-layout.js';

/** Up and down, or sideways. */
export type Axis = 'block' | 'inline';

/** Towards the start of the reading order, or towards its end. */
export type Sign = -1 | 1;

/** An item's box as it would be with no preview. Hit tests use these, so that a preview cannot change their result. */
export type RestingBox = (item: Item) => DOMRect;

/** The item that is being moved, as measured when it was lifted. All lengths in this file are in screen px. */
export interface LiftedItem {
  scale: Scale;
  height: number;
  /** The space below it. */
  gap: number;
  /** Whether its height came from its container, and not from its content. */
  isStretched: boolean;
  /** Its height at some width, if it is not stretched. */
  heightAt(width: number): number;
  /** The element that keeps its place in the flow. */
  spacer: HTMLElement;
}

/** Height that a preview adds to `item`, by putting a filler in `parent`. */
export interface Room {
  item: Item;
  parent: ParentNode | null;
  height: number;
}

/** How far an element moves in a preview. In a grid, its size may change too. */
export interface Slide extends Point {
  size?: { width: number; height: number; restingHeight: number; naturalHeight: number };
}

export interface Placeholder {
  box: DOMRect;
  /** Whether it is a thin bar between two items, and not a box of the item's size. */
  isBar?: boolean;
}

/** One container, as seen by an item that is being moved. */
export interface ContainerView {
  container: Item;
  item: Item;
  /** The container's visible children, without that item. Every index counts these. */
  siblings: Item[];
  /** The index that the item is at, if it is in this container. */
  startIndex?: number;
  mode: LayoutMode;
}

/** How a container lays its children out, for all that a move needs to know. */
export interface ContainerGeometry {
  // The hit test.

  /** The child nearest to a point, for an item that goes in a container further down. */
  childAt(point: Point, boxOf: RestingBox): Item | undefined;
  /** The index that a drop at a point would give. `lastIndex` is the previous answer, which is usually still right. */
  indexAt(point: Point, boxOf: RestingBox, lastIndex?: number): number;

  // The preview.

  /** The height that must be added to show the item at `index`, if any. */
  roomFor(lifted: LiftedItem, index: number, plan?: FreePlan): Room | undefined;
  placeholderAt(lifted: LiftedItem, index: number, plan?: FreePlan): Placeholder;
  /** How far each element slides with the item at `index`, or with no index, in another container. */
  slidesAt(lifted: LiftedItem, index?: number, plan?: FreePlan): Map<Element, Slide>;

  /** How much less height a column needs once the item has left it. */
  heightFreedBy?(lifted: LiftedItem): number;

  // Arrow keys and menus.

  /** The directions that a menu offers for moving within this container. */
  readonly axes: Axis[];
  /** The index one step away, which may be out of range. It is undefined if the step leaves the container. */
  step(index: number, axis: Axis, sign: Sign): number | undefined;
}

/** Where the pointer holds a lifted item: at a share of its width from the left, and some px below its top. */
export interface Grab {
  across: number;
  down: number;
}

/** The geometry of a free grid. An index does not say where a widget is there, so it gives targets with a plan. */
export interface PlanningGeometry extends Omit<ContainerGeometry, 'indexAt' | 'step'> {
  targetAt(point: Point, boxOf: RestingBox, grab: Grab): DropTarget;
  /** The target that is most like an earlier plan, or with none, nearest to an index. */
  targetNear(index: number, plan?: FreePlan): DropTarget;
  /** It is undefined if the step leaves the container. */
  stepFrom(target: DropTarget, axis: Axis, sign: Sign): DropTarget | undefined;
  /** Keeps the other widgets as the preview shows them, when the item leaves. */
  arrangeWithout(): Arrange;
}
