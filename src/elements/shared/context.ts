import type { Binding } from '../../dom/binding.js';
import type { Board } from '../../dom/board.js';
import type { Change } from '../../layout/change.js';
import type { Item } from '../../layout/item.js';
import type { Messages } from '../../locales/en.js';
import type { WiDashboard } from '../dashboard/dashboard.js';
import type { Maximizing } from '../dashboard/maximizing.js';
import type { Pages } from '../dashboard/pages.js';
import type { Selection } from '../dashboard/selection.js';
import type { Types } from '../dashboard/types.js';

/** What an item may ask of the dashboard that it is in. None of it is public. */
export interface Context {
  readonly dashboard: WiDashboard;
  readonly board: Board;
  readonly selection: Selection;
  readonly maximizing: Maximizing;
  readonly pages: Pages;
  readonly types: Types;
  readonly messages: Messages;
  /** Whether people may rearrange things. */
  readonly isEditable: boolean;
  /** Whether rows and columns show their handles. */
  readonly isEditing: boolean;
  /** Whether the dashboard is so narrow that columns stand one above another. */
  readonly isStacked: boolean;
  /** What a person knows an item as. A caller that has its `number` among its siblings saves counting them. */
  nameOf(item: Item, number?: number): string;
  /** Makes a change for a person. */
  commit(change: Change): boolean;
  /** Removes an item for a person, asking first if the dashboard says so. */
  remove(item: Item): void;
  /** Tells a screen reader. */
  announce(text: string): void;
}

export const contexts = new WeakMap<Board, Context>();

export const contextOf = ({ board }: Binding): Context | undefined => board && contexts.get(board);
