import type { SizedWidget } from '../../containers/column-layout.js';
import { MIN_HEIGHT } from '../../format/sizes.js';
import { elementOf, frameOf, requireView } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import type { Services } from '../services.js';
import type { WidgetTypes } from '../widget-types/widget-types.js';

/** The greatest height that the user can choose, in px. */
export const MAX_HEIGHT = 10_000;

/** How much Taller and Shorter change a height, in px. */
export const HEIGHT_STEP = 40;

export const minHeightOf = (widget: Item): number => elementOf<SizedWidget>(widget).minHeight ?? MIN_HEIGHT;

export const clampHeight = (widget: Item, height: number): number =>
  Math.round(Math.max(minHeightOf(widget), Math.min(height, MAX_HEIGHT)));

export const measureHeight = (widget: Item): number => frameOf(elementOf(widget)).offsetHeight;

export type HeightHost = Services<'commit'> & { readonly types: Pick<WidgetTypes, 'sizeOf'> };

/** Whether the widget has its default height: the markup's, else its type's, else its content's. */
export function hasAutomaticHeight({ types }: HeightHost, widget: Item): boolean {
  const height = requireView(widget).defaultValue('height');
  const automatic = height === undefined && widget.type ? types.sizeOf(widget.type).height : height;
  return elementOf<SizedWidget>(widget).height === (automatic ?? null);
}

/** With null, the height becomes automatic. */
export function setHeight(host: HeightHost, widget: Item, height: number | null): void {
  const patch = { height: height === null ? undefined : clampHeight(widget, height) };
  host.commit({ type: 'edit', item: widget, patch });
}

export function changeHeightBy(host: HeightHost, widget: Item, distance: number): void {
  setHeight(host, widget, measureHeight(widget) + distance);
}
