/** Reads RSS 0.9 to 2.0, Atom and JSON Feed into one shape. */

import type { FeedItem } from './item.js';
import { jsonItems } from './json-feed.js';
import { xmlItems } from './xml-feed.js';

/** The first `count` items, in the order of `order.ts`. Returns `undefined` for text that is not a feed. */
export function parseFeed(source: string, base: string, count: number): FeedItem[] | undefined {
  return (source.trimStart().startsWith('{') ? jsonItems : xmlItems)(source.trim(), base, count);
}
