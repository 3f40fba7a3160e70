import type { ReactiveControllerHost } from 'lit';
import type { ActiveGesture } from '../engine/active-gesture.js';
import type { Engine } from '../engine/engine.js';
import type { Kind } from '../format/kinds.js';
import type { Messages } from '../locales/en.js';
import type { ElementFactory } from '../markup/element-factory.js';
import type { Change } from '../model/change.js';
import type { Item } from '../model/item.js';

/** What a dashboard offers to its features. No feature is listed here: one that needs another imports its type. */
export interface DashboardServices {
  readonly dashboard: HTMLElement & ReactiveControllerHost & { readonly hasUpdated: boolean };
  readonly engine: Engine;
  readonly gesture: ActiveGesture;
  readonly factory: ElementFactory;
  readonly messages: Messages;

  /** Whether a framework has yet to hydrate the markup. Until then, the light DOM must not change. */
  readonly isHydrating: boolean;
  /** Whether the user may rearrange things. */
  readonly isEditable: boolean;
  /** Whether rows and columns show their handles. */
  readonly isEditing: boolean;
  /** The dashboard's width, in CSS px. */
  readonly width: number;
  /** Whether the dashboard is so narrow that columns are one above another. */
  readonly isStacked: boolean;
  /** Whether the content fills the dashboard's height. */
  readonly isFilling: boolean;

  /** The name that the user knows an item by. Passing its `number` among its siblings saves counting them. */
  nameOf(item: Item, number?: number): string;
  /** Makes a change for the user. Returns false if it is refused. */
  commit(change: Change): boolean;
  /** Removes an item for the user, after a confirmation if the dashboard asks for one. */
  remove(item: Item): void;
  /** Tells a screen reader. */
  announce(text: string): void;
  /** Renders all items again, or those of some kinds. */
  refreshAll(...kinds: Kind[]): void;
}

/** The services that a feature names, and no others: `Services<'engine' | 'announce'>`. */
export type Services<Name extends keyof DashboardServices> = Pick<DashboardServices, Name>;
