/** Measures the screen, and writes the CSS rules that keep its sizes on paper. All sizes are in CSS px. */

import { frameOf } from '../../markup/binding.js';
import { flatChildren } from '../../platform/flat-tree.js';
import { queryShadow } from '../../platform/shadow.js';

const LEAST_ZOOM_PERCENT = 10;

/** A box of a definite height does not grow when a line moves to the next sheet, so it gets this share to spare. */
const LOST_AT_BREAKS = 0.1;

/** The property that holds the dashboard's zoom. It is set only on paper. */
export const ZOOM = '--_wi-print-zoom';

/**
 * Keeps a dashboard's width, and zooms it out to fit. A script cannot learn the paper's width, and not every browser
 * can divide by a length, so there is a container query for each percent. Unlike a transform, `zoom` breaks into pages.
 */
export function dashboardSizes(width: number): string {
  let rules = `
    :host {
      container: wi-paper / inline-size !important;
      contain-intrinsic-inline-size: min(${width}px, 100vw);
    }
    .frame { width: ${width}px; zoom: var(${ZOOM}, 1) }`;
  for (let percent = 100; percent > LEAST_ZOOM_PERCENT; percent--)
    rules += `@container wi-paper (width < ${(width * percent) / 100 - 0.5}px) { .frame { ${ZOOM}: ${(percent - 1) / 100} } }`;
  return rules;
}

/** Keeps a widget's height, unless it needs more to show all of its content. */
export function widgetSizes(widget: HTMLElement): string {
  const frame = frameOf(widget);
  const body = queryShadow(widget, '.body');
  if (body.hidden) return '';
  const rules = [heightRule(frame, body)];

  if (scrolls(body, 'x')) rules.push(`.content { zoom: ${body.clientWidth / body.scrollWidth} }`);
  // Its content is drawn for the whole window, and has to fit the widget's place in its column.
  if (frame.matches('.maximized'))
    rules.push(`.frame { width: ${frame.offsetWidth}px; zoom: ${widget.offsetWidth / frame.offsetWidth} }`);
  return rules.join('');
}

function heightRule(frame: HTMLElement, body: HTMLElement): string {
  const height = `${body.offsetHeight}px`;
  if (scrolls(body, 'y')) return `.frame > .body { min-height: ${height}; contain: none }`;
  if (!frame.matches('.sized, .fills, .has-ratio, .maximized'))
    return `.frame > .body { min-height: ${height} }`;
  const growth = growthOf(body);
  const basis = body.offsetHeight + growth * (1 + LOST_AT_BREAKS);
  // The basis is a definite height, so content that fills the body still does. Without containment it can ask for more.
  const containment = scrolledOutHeightIn(body) ? 'contain: none' : '';
  return `.frame > .body { flex-basis: ${basis}px; min-height: auto; ${containment} }`;
}

/** How much taller a body must be for nothing in it to scroll. A scroller that has its own height does not count. */
export function growthOf(body: HTMLElement): number {
  const scrolledOut = scrolledOutHeightIn(body);
  if (!scrolledOut || scrolls(body, 'y')) return scrolledOut;
  body.style.minHeight = `${body.offsetHeight + scrolledOut}px`;
  const rest = scrolledOutHeightIn(body);
  body.style.minHeight = '';
  return Math.max(0, scrolledOut - rest);
}

function scrolls(element: Element, axis: 'x' | 'y'): boolean {
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = element;
  const hidden = axis === 'x' ? scrollWidth - clientWidth : scrollHeight - clientHeight;
  return hidden > 1 && /auto|scroll/.test(getComputedStyle(element).getPropertyValue(`overflow-${axis}`));
}

/** How much of its content an element does not show, since it or an element in it scrolls. */
const scrolledOutHeightIn = (element: Element): number =>
  flatChildren(element).reduce(
    (sum, child) => sum + (child instanceof Element ? scrolledOutHeightIn(child) : 0),
    scrolls(element, 'y') ? element.scrollHeight - element.clientHeight : 0,
  );
