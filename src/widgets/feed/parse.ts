/** Reads RSS 0.9 to 2.0, Atom and JSON Feed into one shape. */

import { webAddress } from '../address.js';
import { parseDate } from './date.js';
import { contentOf, htmlToText, shortened, titleToText } from './text.js';
import { attribute, parseXml, type XmlElement } from './xml.js';

export interface FeedItem {
  /** Plain text, like `summary`. Either may be empty. */
  title: string;
  summary: string;
  /** Absolute, and http or https. */
  url?: string;
  date?: Date;
}

/** The first `count` items, in the feed's order. Gives nothing for text that is not a feed. */
export function parseFeed(source: string, base: string, count: number): FeedItem[] | undefined {
  return (source.trimStart().startsWith('{') ? jsonItems : xmlItems)(source.trim(), base, count);
}

const string = (value: unknown): string => (typeof value === 'string' ? value : '');

function jsonItems(source: string, base: string, count: number): FeedItem[] | undefined {
  let feed: Record<string, unknown>;
  try {
    feed = JSON.parse(source);
  } catch {
    return undefined;
  }
  if (!Array.isArray(feed.items) || !/jsonfeed/i.test(string(feed.version))) return undefined;
  return feed.items
    .filter((item) => item && typeof item === 'object')
    .slice(0, count)
    .map((item: Record<string, unknown>) => ({
      title: shortened(titleToText(string(item.title))),
      summary: shortened(
        string(item.summary) || string(item.content_text) || htmlToText(string(item.content_html)),
      ),
      url: webAddress(item.url, base) ?? webAddress(item.external_url, base) ?? permalink(string(item.id)),
      date: parseDate(string(item.date_published)) ?? parseDate(string(item.date_modified)),
    }));
}

/** An id is a link only when it is a whole address. */
const permalink = (id = ''): string | undefined => (/^https?:\/\//i.test(id) ? webAddress(id) : undefined);

const named = (parent: XmlElement, pattern: RegExp): XmlElement[] =>
  parent.children.filter(({ name }) => pattern.test(name));

const baseIn = (element: XmlElement, base: string): string =>
  webAddress(attribute(element, 'xml:base'), base) ?? base;

function xmlItems(source: string, address: string, count: number): FeedItem[] | undefined {
  const top = parseXml(source);
  // A server's warnings may come first, and leave a tag such as `<br>` open around the feed.
  const [root] = named(top, /(^|:)(rss|rdf|feed)$/).concat(
    named(top, /^(br|b|p)$/).flatMap((stray) => named(stray, /^(rss|feed)$/)),
  );
  if (!root) return undefined;
  const [channel = root] = named(root, /(^|:)channel$/);
  if (channel === root && root.name.endsWith('rdf')) return undefined;
  const base = baseIn(channel, baseIn(root, address));
  // RSS 1.0 has its items beside the channel.
  return [...new Set([channel, root])]
    .flatMap((parent) => named(parent, /(^|:)(item|entry)$/))
    .slice(0, count)
    .map((item) => xmlItem(item, baseIn(item, base)));
}

function xmlItem(item: XmlElement, base: string): FeedItem {
  const isAtom = item.name.endsWith('entry');
  const prefix = item.name.replace(/[^:]+$/, '');
  const children = [...item.children, ...named(item, /^media:group$/).flatMap((group) => group.children)];

  /** The first answer that `read` gives for the children of these names, which are in order of preference. */
  function first<Value>(names: string, read: (field: XmlElement) => Value | undefined): Value | undefined {
    for (const wanted of names.split(' ')) {
      const fields = children.filter(({ name }) => name === wanted || name === prefix + wanted);
      // A few repeats are normal, as with links. Thousands would only cost time.
      for (const field of fields.slice(0, 20)) {
        const value = read(field);
        if (value) return value;
      }
    }
    return undefined;
  }

  const text = (fromRss: (content: string) => string) => (field: XmlElement) => {
    const content = contentOf(field);
    if (field.children.length || /html/.test(attribute(field, 'type') ?? ''))
      return shortened(htmlToText(content));
    return shortened(isAtom ? content : fromRss(content));
  };
  const alternate = (field: XmlElement): string | undefined =>
    (attribute(field, 'rel') ?? 'alternate') === 'alternate'
      ? webAddress(attribute(field, 'href') ?? contentOf(field), baseIn(field, base))
      : undefined;

  return {
    title: first('title dc:title media:title', text(titleToText)) ?? '',
    summary:
      first(
        'description summary content:encoded content dc:description media:description',
        text(htmlToText),
      ) ?? '',
    url:
      first('link atom:link', alternate) ??
      first('guid id', (id) =>
        attribute(id, 'isPermaLink') === 'false' ? undefined : permalink(contentOf(id)),
      ) ??
      permalink(attribute(item, 'rdf:about')) ??
      first('enclosure', (file) => webAddress(attribute(file, 'url'), base)),
    date: first('pubdate published dc:date issued updated atom:updated a10:updated modified', (field) =>
      parseDate(contentOf(field)),
    ),
  };
}
