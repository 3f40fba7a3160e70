/**
 * A forgiving reader of XML. `DOMParser` refuses a whole feed for one bare `&` or `&nbsp;`, and expands the
 * entities that a feed declares. This expands none, makes no DOM, and takes time in proportion to the text.
 */

import { decodeEntities } from './entities.js';

export interface XmlElement {
  /** In lower case, with its prefix. */
  name: string;
  attributes: string;
  children: XmlElement[];
  /** The source between its tags. It is empty if the element is never closed. */
  inner: string;
}

export type Token =
  | { kind: 'text' | 'cdata'; text: string }
  | { kind: 'open' | 'close' | 'empty'; name: string; attributes: string; start: number; end: number };

const MOST_DEPTH = 64;

/** No part of a tag may hold `<`, so a match that fails never reads past the next one. */
const TAG = /<(\/?)([a-z_][\w:.-]*)(?=[\s/>])((?:[^<>"']|"[^<"]*"|'[^<']*'){0,2000})>/iy;

const SECTIONS = [
  ['<![CDATA[', ']]>'],
  ['<!--', '-->'],
  ['<?', '>'],
  ['<!', '>'],
];

/** The tags and text of XML or HTML, without comments and declarations. A stray `<` is text. */
export function* tokens(source: string): Generator<Token> {
  for (let start = 0, end: number; start < source.length; start = end) {
    TAG.lastIndex = start;
    const tag = TAG.exec(source);
    const section = !tag && SECTIONS.find(([opening]) => source.startsWith(opening, start));
    if (tag) {
      const [whole, slash, name, attributes] = tag;
      const kind = slash ? 'close' : attributes.endsWith('/') ? 'empty' : 'open';
      end = start + whole.length;
      yield { kind, name: name.toLowerCase(), attributes, start, end };
    } else if (section) {
      const [opening, closing] = section;
      const stop = indexOrEnd(source, closing, start + opening.length);
      end = stop + closing.length;
      if (section === SECTIONS[0]) yield { kind: 'cdata', text: source.slice(start + opening.length, stop) };
    } else {
      end = indexOrEnd(source, '<', start + 1);
      yield { kind: 'text', text: source.slice(start, end) };
    }
  }
}

function indexOrEnd(source: string, text: string, from: number): number {
  const index = source.indexOf(text, from);
  return index < 0 ? source.length : index;
}

/** Returns the document: a nameless element that holds the root. */
export function parseXml(source: string): XmlElement {
  const top: XmlElement = { name: '', attributes: '', children: [], inner: '' };
  const open = [{ element: top, from: 0 }];
  for (const token of tokens(source)) {
    if ('text' in token) continue;
    const { kind, name, attributes, start, end } = token;
    if (kind === 'close') {
      let depth = open.length - 1;
      while (depth && open[depth].element.name !== name) depth--;
      if (!depth) continue;
      const [{ element, from }] = open.splice(depth);
      element.inner = source.slice(from, start);
    } else {
      const element = { name, attributes, children: [], inner: '' };
      open.at(-1)!.element.children.push(element);
      if (kind === 'open' && open.length < MOST_DEPTH) open.push({ element, from: end });
    }
  }
  return top;
}

export function attribute(element: XmlElement | undefined, name: string): string | undefined {
  const pattern = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s"']+))`, 'i');
  const match = pattern.exec(element?.attributes ?? '');
  return match ? decodeEntities((match[1] ?? match[2] ?? match[3]).slice(0, 4000)) : undefined;
}
