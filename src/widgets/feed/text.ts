/** Turns the fields of a feed into plain text. */

import { decodeEntities } from './entities.js';
import { tokens, type XmlElement } from './xml.js';

/** Only the start of a field is shown, so only this much of it is read. */
const MOST_READ = 20_000;
const MOST_SHOWN = 240;

const INLINE = /^(a|abbr|b|cite|code|del|em|font|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|u)$/;
const UNSEEN = /^(script|style|template|iframe|svg)$/;

/** What an element holds, with XML's escaping undone. Tags inside it make it HTML, and then it stays escaped. */
export function contentOf(element: XmlElement | undefined): string {
  const source = element?.inner.slice(0, MOST_READ) ?? '';
  if (element?.children.length) return source;
  let content = '';
  for (const token of tokens(source)) {
    if ('text' in token) content += token.kind === 'cdata' ? token.text : decodeEntities(token.text);
  }
  return content.trim();
}

export function htmlToText(html: string): string {
  // The limit may fall inside a tag, such as an image with its data in it.
  const source = html.length < MOST_READ / 2 ? html : html.slice(0, MOST_READ).replace(/<[a-z][^<>]*$/i, '');
  let text = '';
  let unseen: string | undefined;
  for (const token of tokens(source)) {
    if ('text' in token) {
      if (!unseen) text += decodeEntities(token.text);
    } else if (unseen) {
      if (token.kind === 'close' && token.name === unseen) unseen = undefined;
    } else if (token.kind === 'open' && UNSEEN.test(token.name)) unseen = token.name;
    else if (!INLINE.test(token.name)) text += ' ';
  }
  return text;
}

/** RSS does not say whether a title is HTML. `<em>New</em>` is taken to be, and `The <dialog> element` is not. */
export const titleToText = (title: string): string =>
  /<\/[a-z]+>|<br ?\/?>/i.test(title) ? htmlToText(title) : decodeEntities(title.slice(0, MOST_READ));

/** One line, cut at a word if it is long. */
export function shortened(text: string): string {
  const characters = [
    ...text
      .slice(0, MOST_READ)
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim(),
  ];
  const line = characters.slice(0, MOST_SHOWN).join('');
  return characters.length > MOST_SHOWN ? `${line.replace(/ \S{0,24}$/, '')}…` : line;
}
