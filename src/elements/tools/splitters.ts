/** The edges between a row's columns, after the ARIA window splitter pattern. */

import { html, type TemplateResult } from 'lit';
import { elementOf } from '../../dom/binding.js';
import { isRightToLeft } from '../../dom/flat-tree.js';
import type { Item } from '../../layout/item.js';
import { formatWidth } from '../../layout/widths.js';
import type { Context } from '../shared/context.js';
import { ColumnSizes } from './column-sizes.js';
import { isShortcut, KEY_STEP, trackResize } from './resize-gesture.js';

export function splitters(context: Context, row: Item): TemplateResult[] {
  const columns = context.isStacked ? [] : row.visibleChildren;
  const towardsEnd = (distance: number): number => (isRightToLeft(elementOf(row)) ? -distance : distance);

  return columns.slice(0, -1).map((column, index) => {
    const pressed = (press: PointerEvent): void => {
      if (press.button) return;
      const sizes = new ColumnSizes(context, row);
      trackResize(context.board, press, {
        preview: ({ x }) => sizes.preview(sizes.shifting(index, towardsEnd(x))),
        end: (offset) =>
          offset?.x ? sizes.commit(sizes.shifting(index, towardsEnd(offset.x))) : sizes.preview(),
      });
    };
    const evenOut = (): void => {
      const sizes = new ColumnSizes(context, row);
      sizes.commit(sizes.evened(index));
    };
    const keyDown = (event: KeyboardEvent): void => {
      if (isShortcut(event)) return;
      const step = towardsEnd(KEY_STEP * (event.shiftKey ? 4 : 1));
      const distance = { ArrowLeft: -step, ArrowRight: step, Home: -Infinity, End: Infinity }[event.key];
      if (!distance && event.key !== 'Enter') return;
      event.preventDefault();
      if (!distance) return evenOut();
      const sizes = new ColumnSizes(context, row);
      sizes.commit(sizes.shifting(index, distance));
    };

    return html`<div
      class="edge splitter"
      part="splitter"
      role="separator"
      tabindex="0"
      aria-orientation="vertical"
      aria-label=${context.messages.resizeItem(context.nameOf(column))}
      aria-valuetext=${[column, columns[index + 1]].map(({ width }) => formatWidth(width)).join(', ')}
      @pointerdown=${pressed}
      @dblclick=${evenOut}
      @keydown=${keyDown}
      @focus=${() => updateSplitters(context, row)}
    ></div>`;
  });
}

/** Puts each splitter in its place in the grid, and gives it the values that only measuring can tell. */
export function updateSplitters(context: Context, row: Item): void {
  const edges = elementOf(row).shadowRoot!.querySelectorAll<HTMLElement>('.splitter');
  if (!edges.length) return;
  const sizes = new ColumnSizes(context, row);
  edges.forEach((edge, index) => {
    const { min, now, max } = sizes.range(index);
    edge.style.gridColumn = `${index + 1} / ${index + 2}`;
    Object.assign(edge, { ariaValueMin: min, ariaValueNow: now, ariaValueMax: max });
  });
}
