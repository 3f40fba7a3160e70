/** An item's menu. It offers every move and resize, so that none needs a drag. */

import { elementOf } from '../../dom/binding.js';
import { isRightToLeft } from '../../dom/flat-tree.js';
import { alongside, inNextColumn, inNextRow, type Way } from '../../drag/neighbours.js';
import { Targets, type Target } from '../../drag/targets.js';
import type { Item } from '../../layout/item.js';
import { isPinned } from '../../layout/locks.js';
import type { Context } from '../shared/context.js';
import { toggleMenu, type MenuGroup } from '../shared/menu.js';
import { movesToPages } from '../tabs/tabs.js';
import { addContainer } from './add-container.js';
import { ColumnSizes } from './column-sizes.js';
import { resizeBy, setHeight } from './height-resizer.js';

/** How much Wider and Taller add, in px. */
const STEP = 40;

const WAYS: Way[] = [-1, 1];

export function toggleItemMenu(context: Context, item: Item, button: HTMLElement): void {
  context.board.markup.follow();
  if (!context.board.tree.isLive(item) || !button.isConnected) return;
  const toPages = item.kind === 'widget' && context.board.tree.activePage ? movesToPages(context, item) : [];
  const editing = context.isEditing ? [sizes(context, item), additions(context, item)] : [];
  const menu = toggleMenu(button, [
    moves(context, item, button),
    toPages,
    ...editing,
    [selection(context, item)],
  ]);
  if (!menu) return;
  // Its moves were worked out for the arrangement as it was.
  const stop = context.board.changed.listen(({ action }) => {
    if (action !== 'edit') menu.abort();
  });
  menu.signal.addEventListener('abort', stop);
}

function moves(context: Context, item: Item, button: HTMLElement): MenuGroup {
  const { messages, isStacked } = context;
  const targets = new Targets(context.board.tree, item);
  const from = targets.home!;
  const upDown = [messages.moveUp, messages.moveDown];
  const leftRight = [messages.moveLeft, messages.moveRight];
  if (isRightToLeft(elementOf(item))) leftRight.reverse();

  const pair = (labels: string[], targetFor: (way: Way) => Target | undefined): MenuGroup =>
    WAYS.map((way, index) => {
      const target = targetFor(way);
      const act = (): void => {
        context.commit({ kind: 'move', item, place: targets.placeOf(target!) });
        button.scrollIntoView({ block: 'nearest' });
      };
      return target && { label: labels[index], act };
    });

  const isWidget = item.kind === 'widget';
  const columnLabels = isStacked ? [messages.moveToPreviousColumn, messages.moveToNextColumn] : leftRight;
  return [
    ...pair(item.kind === 'column' && !isStacked ? leftRight : upDown, (way) =>
      alongside(targets, from, way),
    ),
    ...(isWidget ? pair(columnLabels, (way) => inNextColumn(targets, from, way)) : []),
    ...(isWidget || item.kind === 'column'
      ? pair([messages.moveToRowAbove, messages.moveToRowBelow], (way) =>
          inNextRow(targets, from, way, isStacked),
        )
      : []),
  ];
}

function sizes(context: Context, item: Item): MenuGroup {
  const { messages } = context;
  if (item.kind === 'widget') {
    if (item.shown('collapsed')) return [];
    return [
      { label: messages.taller, act: () => resizeBy(context, item, STEP) },
      { label: messages.shorter, act: () => resizeBy(context, item, -STEP) },
      !!item.shown('height') && {
        label: messages.automaticHeight,
        act: () => setHeight(context, item, null),
      },
    ];
  }

  const row = item.closest('row')!;
  if (context.isStacked || row.visibleChildren.length < 2) return [];
  const resize = (widthsFrom: (sizes: ColumnSizes) => Parameters<ColumnSizes['commit']>[0]) => (): void => {
    const sizes = new ColumnSizes(context, row);
    sizes.commit(widthsFrom(sizes));
  };
  return [
    item !== row && { label: messages.wider, act: resize((sizes) => sizes.widening(item, STEP)) },
    item !== row && { label: messages.narrower, act: resize((sizes) => sizes.widening(item, -STEP)) },
    { label: messages.evenOut, act: resize((sizes) => sizes.evened()) },
  ];
}

function additions(context: Context, item: Item): MenuGroup {
  const { messages } = context;
  const { kind } = item;
  if ((kind !== 'row' && kind !== 'column') || isPinned(item.parent)) return [];
  const [before, after] =
    kind === 'row'
      ? [messages.addRowAbove, messages.addRowBelow]
      : [messages.addColumnBefore, messages.addColumnAfter];
  return [
    { label: before, act: () => addContainer(context, kind, { before: item }) },
    { label: after, act: () => addContainer(context, kind, { after: item }) },
  ];
}

function selection(context: Context, item: Item): MenuGroup[number] {
  const { messages, selection } = context;
  const isSelected = selection.item === item;
  const act = (): void => {
    selection.select(isSelected ? undefined : item, 'user');
    context.announce((isSelected ? messages.deselected : messages.selected)(context.nameOf(item)));
  };
  return { label: isSelected ? messages.deselect : messages.select, act };
}
