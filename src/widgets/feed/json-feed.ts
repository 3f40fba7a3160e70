/** Reads JSON Feed 1.0 and 1.1. */

import { webAddress } from '../address.js';
import { parseDate } from './date.js';
import { decodeEntities } from './entities.js';
import { htmlToText } from './html.js';
import { permalink, type FeedItem } from './item.js';
import { unlessOldestFirst } from './order.js';
import { shortened } from './text.js';

type Fields = Record<string, unknown>;

const string = (value: unknown): string => (typeof value === 'string' ? value : '');
const objects = (values: unknown[]): Fields[] =>
  values.filter((value): value is Fields => !!value && typeof value === 'object');
const readDate = (value: unknown): Date | undefined =>
  parseDate(typeof value === 'number' ? `${value}` : string(value));
const dateOf = (item: Fields): Date | undefined =>
  readDate(item.date_published) ?? readDate(item.date_modified);

export function jsonItems(source: string, base: string, count: number): FeedItem[] | undefined {
  let feed: Fields;
  try {
    feed = JSON.parse(source);
  } catch {
    return undefined;
  }
  if (!Array.isArray(feed.items) || !/jsonfeed/i.test(string(feed.version))) return undefined;
  const feedAuthor = authorOf(feed);
  return unlessOldestFirst(objects(feed.items), dateOf)
    .slice(0, count)
    .map((item) => ({
      // A title is plain text, but some generators write entities in it.
      title: shortened(decodeEntities(string(item.title))),
      summary:
        shortened(string(item.summary)) ||
        shortened(string(item.content_text)) ||
        shortened(htmlToText(string(item.content_html))),
      author: authorOf(item) || feedAuthor,
      url:
        webAddress(item.url, base) ??
        webAddress(item.external_url, base) ??
        permalink(string(item.id)) ??
        webAddress(objects([item.attachments].flat())[0]?.url, base),
      date: dateOf(item),
    }));
}

function authorOf({ authors, author }: Fields): string {
  const names = objects([authors ?? author].flat()).map(({ name }) => string(name));
  return shortened(names.filter(Boolean).join(', '));
}
