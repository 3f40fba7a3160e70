/** Puts results and places into words. Positions count only the items that the user can see. */

import { colspanOf, isFree, isGrid, layOutColumn, type SizedWidget } from '../../containers/column-layout.js';
import { freeGrids } from '../../containers/free-grids.js';
import type { Outcome } from '../../engine/outcome.js';
import { DEFAULT_TRACKS, MAX_ROWSPAN } from '../../format/sizes.js';
import { formatWidth } from '../../format/widths.js';
import '../../locales/en.js';
import type { Count, Messages } from '../../locales/en.js';
import { elementOf } from '../../markup/binding.js';
import type { DropTarget, FreePosition } from '../../model/drop-targets.js';
import type { Item } from '../../model/item.js';
import { SIZE_KEYS } from '../../model/locks.js';
import { focusedElement } from '../../platform/flat-tree.js';
import type { Services } from '../services.js';
import { describeRemoval } from './user-changes.js';

type Host = Services<'engine' | 'messages' | 'nameOf'>;

function countOf(item: Item): Count {
  const siblings = item.container.visibleChildren;
  return { number: siblings.indexOf(item) + 1, of: siblings.length };
}

/** Where an item is, or where it would be at `target`. */
export function describePlace(messages: Messages, item: Item, target?: DropTarget): string {
  const container = target?.container ?? item.container;
  const position = target
    ? { number: target.index + 1, of: container.visibleChildren.filter((other) => other !== item).length + 1 }
    : countOf(item);
  const [column, row] = [container.closest('column'), container.closest('row')];
  if (!row) return messages.place(position);
  const place = column
    ? messages.widgetPlace(position, countOf(column), countOf(row))
    : messages.columnPlace(position, countOf(row));
  const section = row.value('heading');
  // The outline's targets have no plan, so their tracks are not known before the drop.
  const isWhereItIs = container === item.parent && position.number === countOf(item).number;
  const free = target?.plan?.position ?? (isWhereItIs && freeGrids.get(container)?.positionOf?.(item));
  const whole = section ? messages.inSection(place, section) : place;
  return free ? describeTracks(messages, whole, free) : whole;
}

function describeTracks(
  messages: Messages,
  place: string,
  { first, last, tracks, under }: FreePosition,
): string {
  const withTracks = messages.onTracks(place, first, { number: last, of: tracks });
  if (!under) return messages.atTop(withTracks);
  const { heading } = elementOf<HTMLElement & { heading: string }>(under);
  return heading ? messages.under(withTracks, heading) : withTracks;
}

export function describeChange(host: Host, outcome: Outcome, name: string): string {
  const { undone, redone } = host.messages;
  if (outcome.source !== 'history') return describeAction(host, outcome, name);
  return (outcome.transaction.isInverse ? undone : redone)(describeState(host, outcome, name));
}

/** What the user has just done. */
function describeAction(host: Host, outcome: Outcome, name: string): string {
  const { messages } = host;
  const { action, item, transaction } = outcome;
  if (action === 'load') return messages.layoutLoaded;
  if (action === 'reset') return messages.layoutReset;
  if (action === 'remove') return messages.withUndoHint(describeRemoval(messages, outcome, name));
  if (action === 'collapse') return (item.value('collapsed') ? messages.collapsed : messages.expanded)(name);
  if (!item.isInLayout) return messages.edited(name);
  if (action === 'edit') return describeGeometry(messages, outcome, name) ?? messages.edited(name);

  const place = describePlace(messages, item);
  if (action === 'add')
    return messages[transaction.change.type === 'add' ? 'added' : 'reopened'](name, place);
  const page = inactivePageOf(host, item);
  const isNewPage = page !== outcome.from?.parent.closest('page');
  return page && isNewPage ? messages.movedToPage(name, host.nameOf(page)) : messages.moved(name, place);
}

/** The state after an undo or a redo. "Undone: Mail added" would sound as if Mail had gone. */
function describeState(host: Host, outcome: Outcome, name: string): string {
  const { messages } = host;
  const { action, item, editedKeys } = outcome;
  const { isInverse } = outcome.transaction;
  if (action === 'load' || action === 'reset')
    return isInverse ? messages.layoutIsBack : describeAction(host, outcome, name);
  if (action === 'collapse') return messages[item.value('collapsed') ? 'isCollapsed' : 'isExpanded'](name);
  if (action === 'edit') {
    if (editedKeys.every((key) => key === 'heading' || key === 'label') && editedKeys.length)
      return messages.isNamed(name);
    const geometry = item.isInLayout && describeGeometry(messages, outcome, name);
    return geometry || messages[isInverse ? 'hasOldSettings' : 'hasNewSettings'](name);
  }

  if (item.parent === host.engine.tree.closed) return messages.isClosed(name);
  if (!item.isInLayout) return messages.isGone(name);
  const page = inactivePageOf(host, item);
  if (page) return messages.isOnPage(name, host.nameOf(page));
  return messages[action === 'add' ? 'isBack' : 'isAt'](name, describePlace(messages, item));
}

function inactivePageOf({ engine }: Host, item: Item): Item | undefined {
  const page = item.container.closest('page');
  return page && page !== engine.tree.activePage ? page : undefined;
}

/** The new widths or sizes, if an edit changes only those. */
function describeGeometry(
  messages: Messages,
  { item, transaction, editedKeys }: Outcome,
  name: string,
): string | undefined {
  const setsWidths = transaction.change.type === 'setWidths' || editedKeys.includes('width');
  const row = setsWidths && item.closest('row');
  if (row) return messages.widthsSet(row.visibleChildren.map(({ width }) => formatWidth(width)));
  if (editedKeys.length && editedKeys.every((key) => key === 'grid' || key === 'free'))
    return describeKind(messages, item, name);
  if (editedKeys.join() === 'colstart') return messages.isAt(name, describePlace(messages, item));
  const isResize =
    editedKeys.length &&
    editedKeys.every((key) => key === 'colstart' || SIZE_KEYS.some((sizeKey) => sizeKey === key));
  return isResize ? describeSize(messages, item, name, editedKeys) : undefined;
}

/** Says whether a column is a stack, a line grid or a free grid. */
const describeKind = (messages: Messages, column: Item, name: string): string =>
  messages[isFree(column) ? 'freeGridSet' : isGrid(column) ? 'gridSet' : 'stackSet'](name);

/** With the tracks that `justify` adds, on a screen that is wide enough to break no line. */
function shownTracksOf(widget: Item, tracks: number): number {
  const widgets = isGrid(widget.parent) && !isFree(widget.parent) ? widget.container.visibleChildren : [];
  if (!widgets.includes(widget)) return colspanOf(widget, tracks);
  const mode = { isStacked: false, isFilling: false };
  const { cells } = layOutColumn(widget.container, widgets, mode, { width: Infinity, gap: 0 });
  const { start, end } = cells[widgets.indexOf(widget)];
  return Math.round((end - start) * tracks);
}

/** Says what some of a widget's spans and heights now are. */
export function describeSize(messages: Messages, widget: Item, name: string, keys: string[]): string {
  const tracks = widget.parent?.value('grid') || DEFAULT_TRACKS;
  const { height, maxHeight } = elementOf<SizedWidget>(widget);
  const describeHeight = (pixels: number | null | undefined): string =>
    pixels
      ? messages.heightSet(name, Math.round(Math.min(pixels, maxHeight ?? Infinity)))
      : messages.heightCleared(name);
  const sentences = {
    colspan: messages.colspanSet(name, {
      number: shownTracksOf(widget, tracks),
      of: tracks,
    }),
    rowspan: messages.rowspanSet(name, Math.min(widget.value('rowspan') || 1, MAX_ROWSPAN)),
    height: describeHeight(height),
    narrowHeight: describeHeight(widget.value('narrowHeight') ?? height),
  };
  return SIZE_KEYS.flatMap((key) => (keys.includes(key) ? sentences[key] : [])).join('. ');
}

/**
 * The name of the control that has the focus, if a change to `item` took the former one away. Orca often moves to
 * it without a word, since it learns of the removal first.
 */
export function nameOfNewFocus(former: Element, item: Item): string | undefined {
  const focused = focusedElement();
  if (!focused?.matches('button, input, [part~=heading]')) return undefined;
  // When the pages change, a tab stays where it is and stands for another page.
  const isNew = !former.checkVisibility() || (item.kind === 'page' && focused.role === 'tab');
  if (!isNew) return undefined;
  const name = focused.ariaLabel ?? focused.textContent.trim();
  const toolbar = focused.closest('[role=toolbar]')?.ariaLabel;
  return toolbar && !name.includes(toolbar) ? `${toolbar}, ${name}` : name;
}
