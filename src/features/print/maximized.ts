/** A maximised widget is all that the screen shows of its dashboard, so it is printed alone. */

import { elementOf, frameOf } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { widgetSizes } from './keep-sizes.js';
import { SHEET, type PageBreaks } from './page-breaks.js';

/** The rules for the dashboard, and for the containers that the widget is in. Their other content is inert by now. */
export const AROUND_MAXIMIZED = `
  .tabs, .section-header, ::slotted([inert]) { display: none !important }
  .items { display: block !important }`;

export const isMaximized = (widget: Item): boolean => frameOf(elementOf(widget)).matches('.maximized');

/** The width to scale to the paper's, in CSS px. For a tall window it is more than the widget's, so that one sheet holds it. */
export function widthAround(maximized: Item): number {
  const { offsetWidth, offsetHeight } = frameOf(elementOf(maximized));
  return Math.max(offsetWidth, Math.ceil((offsetHeight * SHEET.width) / SHEET.height));
}

export function rulesWhileMaximized(
  item: Item,
  maximized: Item,
  breaks: PageBreaks,
  dashboardWidth: number,
): string {
  if (item !== maximized)
    return maximized.closest(item.kind) === item ? AROUND_MAXIMIZED : ':host { display: none !important }';
  const widget = elementOf(item);
  // Its content is drawn for the window, and a dashboard in another is narrower than that.
  const width = frameOf(widget).offsetWidth;
  return `${widgetSizes(widget)} ${breaks.ruleFor(widget)}
    :host { width: auto !important; margin: 0 !important }
    .frame { width: ${width}px; zoom: ${Math.min(1, dashboardWidth / width)} }`;
}
