/** Puts results and places into words. They count what a person can see, so hidden items are skipped. */

import type { Outcome } from '../../dom/outcome.js';
import type { Target } from '../../drag/targets.js';
import type { Item } from '../../layout/item.js';
import { formatWidth } from '../../layout/widths.js';
import type { Count } from '../../locales/en.js';
import type { Context } from '../shared/context.js';

function countOf(item: Item): Count {
  const siblings = item.parent!.visibleChildren;
  return { number: siblings.indexOf(item) + 1, of: siblings.length };
}

/** Where an item is, or would be at `target`. */
export function placeInWords({ messages }: Context, item: Item, target?: Target): string {
  const container = target?.container ?? item.parent!;
  const position = target
    ? { number: target.index + 1, of: container.visibleChildren.filter((other) => other !== item).length + 1 }
    : countOf(item);
  if (item.kind === 'widget')
    return messages.widgetPlace(position, countOf(container), countOf(container.parent!));
  return item.kind === 'column'
    ? messages.columnPlace(position, countOf(container))
    : messages.place(position);
}

export function describe(context: Context, outcome: Outcome, name: string): string {
  const { undone, redone } = context.messages;
  const result = resultOf(context, outcome, name);
  return outcome.source === 'history' ? (outcome.deed.reversed ? undone : redone)(result) : result;
}

function resultOf(context: Context, { action, item, deed, edited }: Outcome, name: string): string {
  const { messages, board } = context;
  if (action === 'load') return messages.layoutLoaded;
  if (action === 'reset') return messages.layoutReset;
  if (action === 'remove') return messages.removed(name);
  if (action === 'collapse') return (item.shown('collapsed') ? messages.collapsed : messages.expanded)(name);
  if (!board.tree.isLive(item)) return messages.edited(name);
  const page = item.closest('page');
  if (action === 'move' && page && page !== item && page !== board.tree.activePage)
    return messages.movedToPage(name, context.nameOf(page));
  if (action === 'add') return messages.added(name, placeInWords(context, item));
  if (action === 'move') return messages.moved(name, placeInWords(context, item));

  const row = deed.change.kind === 'resize' || edited.includes('width') ? item.closest('row') : undefined;
  if (row) return messages.widthsSet(row.visibleChildren.map(({ width }) => formatWidth(width)));
  if (edited.join() !== 'height') return messages.edited(name);
  const height = item.shown('height');
  return height ? messages.heightSet(name, Math.round(height)) : messages.heightCleared(name);
}
