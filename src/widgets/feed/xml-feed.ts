/** Reads RSS 0.9 to 2.0 and Atom, with their common extensions. */

import { webAddress } from '../address.js';
import { parseDate } from './date.js';
import { htmlToText, titleToText } from './html.js';
import { permalink, type FeedItem } from './item.js';
import { newestFirst, unlessOldestFirst } from './order.js';
import { shortened } from './text.js';
import { attribute, childrenNamed, htmlIn, parseXml, textIn, type XmlElement } from './xml.js';

/** The elements that can hold each value, in order of preference. */
const TITLES = 'title atom:title dc:title dcterms:title media:title itunes:title';
const SUMMARIES = `description summary atom:summary content:encoded content atom:content dc:description
  dcterms:abstract dcterms:description media:description itunes:summary itunes:subtitle`;
const DATES = `pubdate published atom:published a10:published dc:date issued atom:issued dcterms:issued dcterms:date
  prism:publicationdate updated atom:updated a10:updated modified atom:modified dcterms:modified
  created atom:created dcterms:created dcterms:available prism:coverdate`;
const AUTHORS = 'dc:creator dcterms:creator author atom:author itunes:author media:credit';

/** Repeated fields are normal, as with links. The limit keeps thousands of them from wasting time. */
const MAX_REPEATS = 100;

export function xmlItems(source: string, address: string, count: number): FeedItem[] | undefined {
  const top = parseXml(source);
  // A server may print warnings before the feed, leaving an unclosed tag such as `<br>` around it.
  const [root] = [top, ...childrenNamed(top, /^(br|b|p)$/)].flatMap((parent) =>
    childrenNamed(parent, /(^|:)(rss|rdf|feed)$/),
  );
  if (!root) return undefined;
  const [channel = root] = childrenNamed(root, /(^|:)channel$/);
  if (channel === root && root.name.endsWith('rdf')) return undefined;
  const base = baseIn(channel, baseIn(root, address));
  const isAtom = root.name.endsWith('feed');
  // In Atom, an entry with no author has the feed's.
  const feedAuthor = isAtom ? authorOf(root) : '';
  // In RSS 1.0 the items are siblings of the channel.
  const items = [...new Set([channel, root])].flatMap((parent) =>
    childrenNamed(parent, /(^|:)(item|entry)$/),
  );
  // Atom gives no meaning to the order of its entries.
  return (isAtom ? newestFirst : unlessOldestFirst)(items, dateOf)
    .slice(0, count)
    .map((item) => ({
      title: first(item, TITLES, (field) => plainText(field, item, titleToText)) ?? '',
      summary: first(item, SUMMARIES, (field) => plainText(field, item, htmlToText)) ?? '',
      author: authorOf(item) || feedAuthor,
      url: linkOf(item, baseIn(item, base)),
      date: dateOf(item),
    }));
}

const dateOf = (item: XmlElement): Date | undefined =>
  first(item, DATES, (field) => parseDate(textIn(field)));

const baseIn = (element: XmlElement, base: string): string =>
  webAddress(attribute(element, 'xml:base'), base) ?? base;

/** Media RSS nests its fields in these. */
const withMediaFields = (parent: XmlElement): XmlElement[] =>
  parent.children.concat(childrenNamed(parent, /^media:(group|content)$/).flatMap(withMediaFields));

/** The item's fields for each of `names`. A name with no prefix is in the item's own namespace, or in none. */
function fieldsOf(item: XmlElement, names: string): XmlElement[][] {
  const prefix = item.name.replace(/[^:]+$/, '');
  const fields = new Map(names.split(/\s+/).map((name) => [name, [] as XmlElement[]]));
  for (const field of withMediaFields(item)) {
    const { tag, name } = field;
    const found =
      fields.get(name.startsWith(prefix) ? name.slice(prefix.length) : name) ??
      fields.get(name) ??
      fields.get(tag);
    if (found && found.length < MAX_REPEATS) found.push(field);
  }
  return [...fields.values()];
}

/** The first value that `read` finds in a field with one of `names`. */
function first<Value>(
  item: XmlElement,
  names: string,
  read: (field: XmlElement) => Value | undefined,
): Value | undefined {
  for (const field of fieldsOf(item, names).flat()) {
    const value = read(field);
    if (value) return value;
  }
  return undefined;
}

/** `fromRss` reads a field that may hold HTML without saying so. Atom's are text unless they have a `type`. */
function plainText(field: XmlElement, item: XmlElement, fromRss: (content: string) => string): string {
  const type = attribute(field, 'type')?.toLowerCase() ?? '';
  if (/^(image|audio|video)\/|pdf|octet/.test(type) || attribute(field, 'mode') === 'base64') return '';
  if (field.children.length || type.includes('html')) return shortened(htmlToText(htmlIn(field)));
  const isAtom = item.name.endsWith('entry') || field.name.startsWith('atom:');
  const isText = isAtom && !/^(content|itunes):/.test(field.name);
  return shortened(isText ? textIn(field) : fromRss(textIn(field)));
}

function authorOf(item: XmlElement): string {
  for (const fields of fieldsOf(item, AUTHORS)) {
    const names = fields.map((field) => {
      const text = textIn(childrenNamed(field, /(^|:)name$/)[0] ?? field);
      // RSS writes `ann@example.com (Ann Lee)`.
      return shortened(titleToText(text)).replace(/^\S+@\S+ \((.+)\)$/, '$1');
    });
    if (names.some(Boolean)) return shortened([...new Set(names)].filter(Boolean).join(', '));
  }
  return '';
}

/** Prefers a web page to the same item in another format, and that to an attached file. */
function linkOf(item: XmlElement, base: string): string | undefined {
  const link = (relation: string, type = /(?:)/): string | undefined =>
    first(item, 'link atom:link a10:link', (field) =>
      relationOf(field) === relation && type.test(attribute(field, 'type') ?? '')
        ? webAddress(
            attribute(field, 'href') || attribute(field, 'rdf:resource') || textIn(field),
            baseIn(field, base),
          )
        : undefined,
    );
  const id = (names: string): string | undefined =>
    first(item, names, (field) =>
      /false/i.test(attribute(field, 'isPermaLink') ?? '') ? undefined : permalink(textIn(field)),
    );
  return (
    link('alternate', /^$|html/i) ??
    id('guid') ??
    link('alternate') ??
    id('id atom:id') ??
    permalink(attribute(item, 'rdf:about')) ??
    id('feedburner:origlink prism:url dc:identifier dcterms:identifier') ??
    first(item, 'enclosure media:player media:content', (file) => webAddress(attribute(file, 'url'), base)) ??
    link('enclosure')
  );
}

/** Atom also allows a relation's full name, such as `http://www.iana.org/assignments/relation/alternate`. */
const relationOf = (link: XmlElement): string =>
  attribute(link, 'rel')?.trim().toLowerCase().split('/relation/').pop() || 'alternate';
