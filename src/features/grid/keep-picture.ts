/** The values that keep a column's widgets where they are on screen, when it becomes another kind of column. */

import { isGrid } from '../../containers/column-layout.js';
import { boxOf, itemsAreaOf, withoutStretch } from '../../containers/measure.js';
import { shownCellOf } from '../../containers/shown-cells.js';
import type { Values } from '../../format/layout.js';
import { MAX_ROWSPAN } from '../../format/sizes.js';
import { requireView } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { isRightToLeft } from '../../platform/flat-tree.js';
import { scaleOf, screenBoxOf } from '../../platform/screen-pixels.js';

export type ColumnKind = 'stack' | 'lines' | 'free';

export function valuesKeepingPicture(column: Item, to: ColumnKind, tracks: number): Map<Item, Values> {
  const widgets = column.visibleChildren;
  if (to === 'stack') return new Map();
  // A widget that has a span was in a grid before, and gets its place there back.
  if (!isGrid(column))
    return new Map(
      widgets.filter((widget) => !widget.value('colspan')).map((widget) => [widget, { colspan: tracks }]),
    );
  // The picture on a narrow screen must not change that of a wide one.
  if (widgets.some((widget) => shownCellOf(requireView(widget))[0]?.isBroken)) return new Map();
  const values = to === 'free' ? tracksAndHeights(column, tracks) : rowspans(widgets.map(boxOf));
  return new Map(widgets.map((widget, index) => [widget, values[index]]));
}

/** Nothing stretches in a free grid, so a widget that is stretched now gets that height. */
function tracksAndHeights(column: Item, tracks: number): Values[] {
  const area = itemsAreaOf(column);
  const { left, right, width } = screenBoxOf(area);
  const scale = scaleOf(area);
  const step = (width + parseFloat(getComputedStyle(area).rowGap) * scale.x) / tracks;
  const isReversed = isRightToLeft(area);
  const boxes = column.visibleChildren.map(boxOf);
  const unstretched = withoutStretch(column, () => column.visibleChildren.map(boxOf));

  return column.visibleChildren.map((widget, index) => {
    const box = boxes[index];
    const isStretched = !widget.value('collapsed') && box.height - unstretched[index].height >= 1;
    return {
      colstart: Math.round((isReversed ? right - box.right : box.left - left) / step) + 1,
      colspan: Math.max(1, Math.round((box.width + step * tracks - width) / step)),
      ...(isStretched && { height: Math.round(box.height / scale.y) }),
    };
  });
}

/** There is a line wherever a widget starts, and each spans those that start beside it. */
function rowspans(boxes: DOMRect[]): Values[] {
  const lines = [...new Set(boxes.map(({ top }) => Math.round(top)))];
  return boxes.map(({ top, bottom }) => ({
    rowspan: Math.min(lines.filter((line) => line >= Math.round(top) && line < bottom).length, MAX_ROWSPAN),
  }));
}
