/** Reduces the HTML of a feed to the text that a browser would show. */

import { htmlSinks } from '../trusted-html.js';
import { decodeEntities, escapeUnknownEntities } from './entities.js';

/** Only the start of a field is shown. */
const MAX_PARSED_LENGTH = 20_000;
/** The HTML parser needs quadratic time for nested tags. Later ones still separate words. */
const MAX_PARSED_TAGS = 200;

/** These separate words. Every other element is inline, as an unknown one is in a browser. */
const BLOCK =
  /^(address|article|aside|blockquote|br|button|caption|center|d[dlt]|details|dialog|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|hgroup|legend|li|main|menu|nav|[ou]l|p|pre|section|summary|table|t[dhr])$/;
const EMBEDDED = /^(embed|img|input)$/;

/** Elements whose text is a fallback or an annotation, or is not shown at all. */
const UNSHOWN =
  'annotation audio canvas datalist iframe noembed noframes noscript object rp rt select template textarea title video'.split(
    ' ',
  );

/** Matches comments, declarations, and the marks of a CDATA section that was escaped by mistake. */
const COMMENT = /<!--(?:-?>|[^]*?(?:--!?>|$))|<!\[CDATA\[|]]>|<[!?][^>]*>?/;
const CODE = /<(?<code>script|style|svg)(?=[\s>])(?![^<>]*\/>)[^]*?(?:<\/\k<code>\s*>|$)/;
/** It also matches a tag with no end, since a pattern that can fail after a long scan takes quadratic time. */
const TAG =
  /<(?<slash>\/?)(?<name>[a-z][^\s/<>]*)(?<attributes>(?:[^<>=]+|=\s*"[^"]*"|=\s*'[^']*'|=){0,2000})(?<end>>?)/;
const MARKUP = new RegExp([COMMENT, CODE, TAG].map(({ source }) => source).join('|'), 'gi');

export function htmlToText(html: string): string {
  if (!/[<&]/.test(html)) return html;
  const bare = escapeUnknownEntities(withBareTags(html));
  // A tag that is never closed is more likely prose, as in "the <video> element", and must not hide the rest.
  const unclosed = UNSHOWN.filter((name) => !bare.includes(`</${name}>`));
  const source = unclosed.reduce((rest, name) => rest.replaceAll(`<${name}>`, ''), bare);
  // Without the `div`, a leading table tag would change how the rest is parsed.
  return htmlSinks().textOf(`<div>${source}`, UNSHOWN.join());
}

/**
 * Removes attributes, comments and code, which is where the bulk of a field is: an inline image can have megabytes.
 * Chromium also reports a `style` attribute as a CSP violation, even in a template.
 */
function withBareTags(html: string): string {
  let bare = '';
  let from = 0;
  let tags = 0;
  const appendText = (text: string): void => {
    if (text.trim() || !bare.endsWith(' ')) bare += text.replace(/\s+/g, ' ').replaceAll('<', '&lt;');
  };
  for (const { 0: markup, index, groups = {} } of html.matchAll(MARKUP)) {
    if (groups.name && isProse(groups)) continue;
    appendText(html.slice(from, index));
    from = index + markup.length;
    if (bare.length > MAX_PARSED_LENGTH) break;
    if (!groups.name) continue;

    const name = groups.name.replace(/^.*:(?=[a-z])/i, '').toLowerCase();
    if (BLOCK.test(name) || EMBEDDED.test(name)) appendText(' ');
    // In XHTML any element may close itself.
    const isEmpty = EMBEDDED.test(name) || groups.attributes.endsWith('/') || !groups.end;
    if (!isEmpty && tags++ < MAX_PARSED_TAGS) bare += `<${groups.slash}${name}>`;
  }
  appendText(html.slice(from));
  return bare.slice(0, MAX_PARSED_LENGTH);
}

/** `a<b` and `<ann@example.com>` are text. `<img src="ht`, which a generator has cut short, is not. */
const isProse = ({ name, attributes, end }: Record<string, string>): boolean =>
  !/^[\w:.-]+$/.test(name) || (!end && !/=\s*["']/.test(attributes));

/** RSS does not say whether a title is HTML. `<em>New</em>` is treated as HTML, and `The <dialog> element` as text. */
export const titleToText = (title: string): string =>
  /<\/[a-z][a-z\d]*>|<w?br ?\/?>/i.test(title) ? htmlToText(title) : decodeEntities(title);
