/**
 * On paper, Chromium zooms an iframe's box but not its document, which is then cut off. So an iframe gets its size on
 * the screen with no zoom, and a transform scales it. No selector of ours reaches it, so that takes an inline style.
 */

import { flatChildren } from '../../platform/flat-tree.js';
import { ZOOM } from './keep-sizes.js';
import type { Style } from './set-style.js';

export function iframesIn(element: Element): HTMLIFrameElement[] {
  if (element instanceof HTMLIFrameElement) return element.checkVisibility() ? [element] : [];
  return flatChildren(element).flatMap((child) => (child instanceof Element ? iframesIn(child) : []));
}

/** On the screen, where there is no zoom, this style changes nothing. */
export function scaledStyleOf(iframe: HTMLIFrameElement): Style {
  const { offsetWidth: width, offsetHeight: height } = iframe;
  const { direction, marginTop, marginBottom, marginInlineStart, marginInlineEnd } = getComputedStyle(iframe);
  const zoom = `var(${ZOOM}, 1)`;
  // The margin at the end takes back the room that the transform saves.
  const margins = (start: string, size: number, end: string): string =>
    `calc(${start} * ${zoom}) calc((${size}px + ${end}) * ${zoom} - ${size}px)`;
  return {
    zoom: `calc(1 / ${zoom})`,
    scale: zoom,
    'transform-origin': direction === 'rtl' ? 'right top' : 'left top',
    'box-sizing': 'border-box',
    flex: 'none',
    width: `${width}px`,
    height: `${height}px`,
    'max-width': 'none',
    'max-height': 'none',
    'margin-inline': margins(marginInlineStart, width, marginInlineEnd),
    'margin-block': margins(marginTop, height, marginBottom),
  };
}
