import { rememberAnnouncements } from './announcements.js';
import { afterTest } from './clean-up.js';
import { isFlatSuite } from './features.js';
import { flatten } from './flatten.js';
import { markupOf } from './sketch.js';
import type { Dashboard } from './tags.js';
import { settled } from './waiting.js';

/** The dashboards that `dashboard()` made for this test, attached or not. */
export const dashboards = new Set<Dashboard>();

/** Puts one element on the page until the test is over. */
export function mount<T extends Element = HTMLElement>(html: string, parent: ParentNode = document.body) {
  const wrapper = document.createElement('div');
  wrapper.innerHTML = isFlatSuite ? flatten(html) : html;
  const element = wrapper.firstElementChild as T;
  parent.append(element);
  afterTest(() => element.remove());
  return element;
}

/** A rendered dashboard, from a sketch or from its inner HTML. */
export async function dashboard(sketchOrHtml: string, attributes = '', parent?: ParentNode) {
  const content = sketchOrHtml.trimStart().startsWith('<') ? sketchOrHtml : markupOf(sketchOrHtml);
  const board = mount<Dashboard>(`<wi-dashboard ${attributes}>${content}</wi-dashboard>`, parent);
  dashboards.add(board);
  afterTest(() => dashboards.delete(board));
  await settled();
  rememberAnnouncements(board);
  return board;
}
