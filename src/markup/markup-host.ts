import type { Item } from '../model/item.js';
import type { SavedItems } from '../model/saved-items.js';
import type { Step } from '../model/step.js';
import type { BindingOwner } from './binding.js';
import type { ElementFactory } from './element-factory.js';

/** The dashboard's properties that affect how its markup is read and written. */
export interface MarkupProperties {
  readonly deferHydration: boolean;
  readonly grid?: number | string | boolean | null;
  readonly free: boolean;
  readonly justify: boolean;
  readonly store?: object | null;
  readonly storageKey?: string | null;
  readonly storageUrl?: string | null;
}

/** What an implementation of `Markup` needs of its dashboard. */
export interface MarkupHost extends BindingOwner {
  readonly element: HTMLElement & MarkupProperties;
  readonly factory: ElementFactory;
  readonly savedItems: SavedItems;
  /** Shows steps that have been run on the tree, and places the nodes of the `misplaced` items too. */
  render(steps: Step[], misplaced: Item[]): void;
}
