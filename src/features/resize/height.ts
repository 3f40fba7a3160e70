/** What every way of changing a widget's height shares: its limits, and the key that it is saved under. */

import { isNarrow, type LayoutMode, type SizedWidget } from '../../containers/column-layout.js';
import { shownCellOf } from '../../containers/shown-cells.js';
import type { Values } from '../../format/layout.js';
import { MIN_HEIGHT } from '../../format/sizes.js';
import { elementOf, frameOf, requireView } from '../../markup/binding.js';
import { savedHeight } from '../../model/grid/cell.js';
import type { Item } from '../../model/item.js';
import type { Services } from '../services.js';
import type { WidgetTypes } from '../widget-types/widget-types.js';

/** The greatest height that the user can choose by default, in px. */
const MAX_HEIGHT = 10_000;

/** How much Taller and Shorter change a height, in px. */
export const HEIGHT_STEP = 40;

export function minHeightOf(widget: Item): number {
  const { minHeight, maxHeight } = elementOf<SizedWidget>(widget);
  return minHeight ?? Math.min(MIN_HEIGHT, maxHeight ?? Infinity);
}

export const maxHeightOf = (widget: Item): number =>
  Math.max(minHeightOf(widget), elementOf<SizedWidget>(widget).maxHeight ?? MAX_HEIGHT);

export const clampHeight = (widget: Item, height: number): number =>
  Math.round(Math.max(minHeightOf(widget), Math.min(height, maxHeightOf(widget))));

/** False if a height would not show. */
export const takesHeight = (widget: Item): boolean =>
  !widget.value('collapsed') && !elementOf<SizedWidget>(widget).aspectRatio;

export const measureHeight = (widget: Item): number => frameOf(elementOf(widget)).offsetHeight;

export type HeightHost = Services<'commit' | 'isStacked' | 'isFilling'> & {
  readonly types: Pick<WidgetTypes, 'sizeOf'>;
};

export const heightKeyOf = (mode: LayoutMode, widget: Item): 'height' | 'narrowHeight' =>
  isNarrow(mode, shownCellOf(requireView(widget))[0]) ? 'narrowHeight' : 'height';

/** The values with which a widget shows a height where it is now. With no height, it goes back to its default. */
export function heightPatch(mode: LayoutMode, widget: Item, shown?: number): Values {
  const view = requireView(widget);
  const key = heightKeyOf(mode, widget);
  if (shown === undefined) return { [key]: undefined };
  const [cell, gap = 0] = shownCellOf(view);
  const height = Math.round(clampHeight(widget, shown) / view.heightScale);
  return { [key]: key === 'height' ? savedHeight(height, cell?.droppedRowspan, gap) : height };
}

/** Whether the widget has its default height: the markup's, else its type's, else its content's. */
export function hasAutomaticHeight(host: HeightHost, widget: Item): boolean {
  const key = heightKeyOf(host, widget);
  const height = requireView(widget).defaultValue(key);
  if (key === 'narrowHeight') return (widget.value(key) ?? null) === (height ?? null);
  const automatic = height === undefined && widget.type ? host.types.sizeOf(widget.type, key) : height;
  return elementOf<SizedWidget>(widget).height === (automatic ?? null);
}

/** With null, the height becomes automatic. */
export function setHeight(host: HeightHost, widget: Item, height: number | null): void {
  host.commit({ type: 'edit', item: widget, patch: heightPatch(host, widget, height ?? undefined) });
}

export function changeHeightBy(host: HeightHost, widget: Item, distance: number): void {
  setHeight(host, widget, measureHeight(widget) + distance);
}

export const canBeTaller = (widget: Item): boolean =>
  takesHeight(widget) && measureHeight(widget) < maxHeightOf(widget);
