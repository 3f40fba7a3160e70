import type { Item } from '../model/item.js';

/** A free grid, for the code that every page loads. */
export interface FreeGrid {
  /** How many shares of a filling dashboard's height it asks for. */
  readonly shares: number;
}

/** The columns that are shown as free grids at present. One that is too narrow is shown in lines. */
export const freeGrids = new WeakMap<Item, FreeGrid>();
