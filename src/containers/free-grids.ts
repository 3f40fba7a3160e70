import type { FreePosition } from '../model/drop-targets.js';
import type { Item } from '../model/item.js';
import type { Tree } from '../model/tree.js';
import type { ContainerView, PlanningGeometry } from './geometry.js';

/** A free grid, for the code that every page loads. Its methods are missing until its own code has loaded. */
export interface FreeGrid {
  /** How many shares of a filling dashboard's height it asks for. */
  readonly shares?: number;
  positionOf?(widget: Item): FreePosition | undefined;
  geometryFor?(view: ContainerView): PlanningGeometry;
  /** See `TreeHost.fitIn`. */
  fitIn?(tree: Tree, widget: Item, sorts: boolean): void;
  /** Whether two of its widgets would be shown the same in either order. */
  areSideBySide?(a: Item, b: Item): boolean;
}

/** The columns that are shown as free grids at present. One that is too narrow is shown in lines. */
export const freeGrids = new WeakMap<Item, FreeGrid>();

/** Whether nothing can move in, into or out of a container yet. */
export function awaitsCode(container: Item | null): boolean {
  const grid = container && freeGrids.get(container);
  return !!grid && !grid.geometryFor;
}
