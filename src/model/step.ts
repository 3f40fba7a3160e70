/** Every change comes down to two kinds of step. Swapping `from` and `to` inverts either. */

import type { Values } from '../format/layout.js';
import type { FormerPlace, Item } from './item.js';
import { difference } from './patch.js';

/** A position in the tree. It names the neighbours, not an index, so it still applies after other changes. */
export interface TreePosition {
  parent: Item | null;
  after: Item | null;
  before: Item | null;
  formerPlace?: FormerPlace;
}

export interface MoveStep {
  type: 'move';
  item: Item;
  from: TreePosition;
  to: TreePosition;
  /** The item's values at the time: those that it is added with, or that the user saw as they deleted it. */
  values: Values;
}

export interface ValuesStep {
  type: 'values';
  item: Item;
  from: Values;
  to: Values;
}

export type Step = MoveStep | ValuesStep;

export const isMove = (step: Step): step is MoveStep => step.type === 'move';

/** Whether the steps change nothing but the settings of open widgets, which nothing around a widget shows. */
export const editsOnlySettings = (steps: Step[]): boolean =>
  steps.length > 0 &&
  steps.every(
    (step) =>
      !isMove(step) &&
      step.item.isWidget &&
      step.item.isInLayout &&
      Object.keys(difference(step.from, step.to)).join() === 'settings',
  );

export const movedItems = (steps: Step[]): Set<Item> => new Set(steps.filter(isMove).map(({ item }) => item));

export const invert = (steps: Step[]): Step[] =>
  steps.map((step) => ({ ...step, from: step.to, to: step.from }) as Step).reverse();
