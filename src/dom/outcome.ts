import type { Values } from '../layout/format.js';
import type { Deed } from '../layout/history.js';
import type { Item } from '../layout/item.js';
import { difference } from '../layout/replay.js';
import { isMove, type Revaluation, type Tree } from '../layout/tree.js';
import { formatWidth } from '../layout/widths.js';
import { elementOf, viewOf } from './binding.js';
import { emit, type Action, type Position, type Source } from './events.js';

/** What a deed did, in the terms that events and announcements use. */
export interface Outcome {
  deed: Deed;
  action: Action;
  item: Item;
  source: Source;
  from?: Position;
  /** The keys of an edit. */
  edited: string[];
}

function editedKeys({ change, steps }: Deed): string[] {
  const step = change.kind === 'edit' && steps.find((step): step is Revaluation => !isMove(step));
  return step ? Object.keys(difference(step.from, step.to)) : [];
}

function actionOf(deed: Deed): Action {
  const { kind } = deed.change;
  switch (kind) {
    case 'add':
    case 'restore':
      return deed.reversed ? 'remove' : 'add';
    case 'remove':
      return deed.reversed ? 'add' : 'remove';
    case 'edit':
    case 'resize':
      return editedKeys(deed).join() === 'collapsed' ? 'collapse' : 'edit';
    default:
      return kind;
  }
}

const positionOf = (tree: Tree, item: Item): Position | undefined =>
  tree.isLive(item) && item.parent ? { parent: elementOf(item.parent), index: item.index } : undefined;

/** Call before the deed's steps are applied. */
export function foresee(tree: Tree, deed: Deed, source: Source): Outcome {
  const action = actionOf(deed);
  const { item: named } = deed.change;
  const item = (named.parent ? undefined : tree.get(named.id)) ?? named;
  const from = action === 'move' || action === 'remove' ? positionOf(tree, item) : undefined;
  return { deed, action, item, source, from, edited: editedKeys(deed) };
}

/** Fires the events that tell of an outcome, other than `layoutchange`. */
export function report(tree: Tree, { deed, action, item, source, from, edited }: Outcome): void {
  const dashboard = elementOf(tree.root);
  const element = viewOf(item)?.element;
  if (!element) return;
  const common = { dashboard, source, item: element };
  // A closed widget is outside the DOM, where the dashboard's listeners would not hear it.
  const target = tree.isLive(item) ? element : dashboard;

  if (action === 'add') {
    emit(target, 'add', { ...common, to: positionOf(tree, item) ?? null });
  } else if (action === 'move') {
    emit(target, 'move', { ...common, from: from!, to: positionOf(tree, item)! });
  } else if (action === 'remove') {
    for (const listener of [element, from?.parent ?? dashboard]) {
      emit(listener, 'remove', { ...common, from: from ?? null });
    }
  } else if (deed.change.kind === 'resize') {
    emit(target, 'edit', { ...common, widths: item.children.map(({ width }) => formatWidth(width)) });
  }

  const keys = edited.filter((key) => key !== 'collapsed');
  const values: Values = Object.fromEntries(keys.map((key) => [key, Reflect.get(element, key)]));
  if (keys.length) emit(target, 'edit', { ...common, ...values });
  if (keys.length < edited.length)
    emit(target, 'collapse', { ...common, collapsed: !!item.shown('collapsed') });
}
