/** Measures the screen, and writes the CSS rules that keep its sizes on paper. All sizes are in CSS px. */

import { frameOf } from '../../markup/binding.js';
import { flatChildren } from '../../platform/flat-tree.js';
import { queryShadow } from '../../platform/shadow.js';
import { setStyle } from './set-style.js';

const LEAST_ZOOM_PERCENT = 10;

/** A box of a definite height does not grow when a line moves to the next sheet, so it gets this share to spare. */
const LOST_AT_BREAKS = 0.1;

/** A scroller that has this share of its widget's width counts as filling it. */
const FULL_WIDTH = 0.8;

/** The property that holds the dashboard's zoom. It is set only on paper. */
export const ZOOM = '--_wi-print-zoom';

/**
 * Keeps a dashboard's width, and zooms it out to fit. A script cannot learn the paper's width, and not every browser
 * can divide by a length, so there is a container query for each percent. Unlike a transform, `zoom` breaks into pages.
 */
export function dashboardSizes(dashboard: HTMLElement, width: number): string {
  // Any other box would take this as its least width, and so run off the sheet beside a sidebar.
  const ownWidth = takesWidthFromContent(dashboard) ? `min(${width}px, 100vw)` : '0px';
  let rules = `
    :host {
      container: wi-paper / inline-size !important;
      contain-intrinsic-inline-size: ${ownWidth};
    }
    .frame { width: ${width}px; zoom: var(${ZOOM}, 1) }`;
  for (let percent = 100; percent > LEAST_ZOOM_PERCENT; percent--)
    rules += `@container wi-paper (width < ${(width * percent) / 100 - 0.5}px) { .frame { ${ZOOM}: ${(percent - 1) / 100} } }`;
  return rules;
}

function takesWidthFromContent(element: HTMLElement): boolean {
  const width = element.offsetWidth;
  const restore = setStyle(element, { contain: 'inline-size' });
  const isNarrower = element.offsetWidth < width;
  restore();
  return isNarrower;
}

/** Keeps a widget's height, unless it needs more to show all of its content. */
export function widgetSizes(widget: HTMLElement): string {
  const frame = frameOf(widget);
  const body = queryShadow(widget, '.body');
  if (body.hidden) return '';
  const rules = [heightRule(frame, body)];

  const cutOff = scrolledOutWidthIn(body, contentWidthOf(body));
  if (cutOff) rules.push(`.content { zoom: ${contentWidthOf(body) / (contentWidthOf(body) + cutOff)} }`);
  return rules.join('');
}

function heightRule(frame: HTMLElement, body: HTMLElement): string {
  const height = body.offsetHeight;
  const overflow = scrolledOut(body, 'y');
  const hasDefiniteHeight = overflow
    ? whileTaller(body, overflow, () => scrolledOut(body, 'y') > 0)
    : frame.matches('.sized, .fills, .has-ratio, .maximized');
  // A body with size containment could not be split between sheets.
  if (!hasDefiniteHeight) return `.frame > .body { min-height: ${height}px; contain: none }`;
  const growth = innerGrowthOf(body);
  // The basis is a definite height, so content that fills the body still does. What is below that gets the margin.
  return `.frame > .body {
    flex-basis: ${height + growth * (1 + LOST_AT_BREAKS)}px;
    min-height: ${growth ? 'auto' : 0};
    margin-bottom: ${overflow * (1 + LOST_AT_BREAKS)}px;
    contain: none;
  }`;
}

/** How much taller a body must be for nothing in it to scroll. */
export const growthOf = (body: HTMLElement): number => scrolledOut(body, 'y') + innerGrowthOf(body);

/** How much taller a body must be for the scrollers that fill it. A scroller that has its own height does not count. */
function innerGrowthOf(body: HTMLElement): number {
  const before = scrolledOutHeightIn(body);
  return before && Math.max(0, before - whileTaller(body, before, () => scrolledOutHeightIn(body)));
}

function whileTaller<Result>(body: HTMLElement, extra: number, measure: () => Result): Result {
  body.style.minHeight = `${body.offsetHeight + extra}px`;
  const result = measure();
  body.style.minHeight = '';
  return result;
}

/** How much of its content a scroller does not show. */
function scrolledOut(element: Element, axis: 'x' | 'y'): number {
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = element;
  const hidden = axis === 'x' ? scrollWidth - clientWidth : scrollHeight - clientHeight;
  const scrolls =
    hidden > 1 && /auto|scroll/.test(getComputedStyle(element).getPropertyValue(`overflow-${axis}`));
  return scrolls ? hidden : 0;
}

const childrenOf = (element: Element): Element[] =>
  flatChildren(element).filter((child) => child instanceof Element);

/** The height that the scrollers inside an element hide, in all. */
const scrolledOutHeightIn = (element: Element): number =>
  childrenOf(element).reduce((sum, child) => sum + scrolledOut(child, 'y') + scrolledOutHeightIn(child), 0);

/** The greatest width that an element, or a scroller in it, hides. Only those about `width` wide count, since they can widen. */
const scrolledOutWidthIn = (element: Element, width: number): number =>
  childrenOf(element).reduce(
    (most, child) =>
      Math.max(most, child.localName === 'wi-dashboard' ? 0 : scrolledOutWidthIn(child, width)),
    element.clientWidth >= width * FULL_WIDTH ? scrolledOut(element, 'x') : 0,
  );

function contentWidthOf(body: HTMLElement): number {
  const { paddingLeft, paddingRight } = getComputedStyle(body);
  return body.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
}
