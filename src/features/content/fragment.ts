/** Fetches a fragment of HTML from the host page's origin. It is trusted like the page itself, and no layout can set its URL. */

import { render } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { own } from '../../format/json.js';
import type { Params } from '../widget-types/definition.js';

/** Tags that a whole page has, and a fragment does not. */
const PAGE_TAG = /<(?:!doctype|html|head|body)[\s>]/i;
const SIGN_IN_PATH = /\b(?:log|sign)[-_]?[io]n\b|\b(?:o?auth|sso)/i;

/** The paths that have answered with a fragment. A whole page from one of them is not its content. */
const fragmentPaths = new Set<string>();

/**
 * Fills each `{name}` in the query of an address. Anywhere else, a value could choose which page is fetched and trusted.
 * `params` is read only if there is a name to fill.
 */
export const fillParams = (src: string, source: { readonly params: Params }): string =>
  src.replace(
    /^([^?#]*\?)([^#]*)/,
    (_, path: string, query: string) =>
      path + query.replace(/\{([\p{L}\d_.-]+)\}/gu, (_, name: string) => encode(own(source.params, name))),
  );

function encode(value: unknown): string {
  if (Array.isArray(value)) return value.map(encode).join();
  const text = typeof value === 'string' ? value : value == null ? '' : JSON.stringify(value);
  // Half of a surrogate pair would throw.
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));
}

export async function fetchFragment(src: string, signal: AbortSignal): Promise<DocumentFragment> {
  const url = URL.canParse(src, document.baseURI) ? new URL(src, document.baseURI) : undefined;
  if (url?.origin !== location.origin || !/^https?:$/.test(url.protocol)) {
    throw new Error(`${src} is not on this site. Use an iframe for another site’s page.`);
  }
  // The mode also refuses a redirect to another origin.
  const response = await fetch(url, { signal, mode: 'same-origin', cache: 'no-cache' });
  if (!response.ok) throw new Error(`${src} answered ${response.status}.`);
  const type = response.headers.get('Content-Type') ?? 'text/html';
  // An uploaded file or an API response may contain text that a user typed, which must not become markup.
  if (!/^(text\/html|application\/xhtml)/i.test(type)) throw new Error(`${src} is ${type}, not HTML.`);

  const charset = /charset="?([\w-]+)/i.exec(type)?.[1];
  const html = new TextDecoder(charset).decode(await response.arrayBuffer());
  const fragment = parseHtml(html);
  const isPage = PAGE_TAG.test(html);
  const redirect = redirectOf(response, url);
  const isOtherPage = redirect
    ? isPage || SIGN_IN_PATH.test(redirect) || !!fragment.querySelector('form, style')
    : isPage && (fragmentPaths.has(url.pathname) || !!fragment.querySelector('[type=password]'));
  if (isOtherPage) throw new Error(`${src} answered with another page. You may have to sign in again.`);
  if (!isPage) fragmentPaths.add(url.pathname);
  return fragment;
}

/** The path that a request was redirected to, unless that only adds a prefix, such as a language, or an ending. */
function redirectOf({ redirected, url }: Response, requested: URL): string | undefined {
  if (!redirected) return undefined;
  const { pathname } = new URL(url);
  const trim = (path: string): string => path.toLowerCase().replace(/(\/|\/index\.\w+|\.html?)$/, '');
  return trim(pathname).endsWith(trim(requested.pathname) || '/') ? undefined : pathname;
}

/**
 * Parses under Lit's Trusted Types policy. A CSP lets a policy's name be used only once, and the stock widgets, which
 * may be a separate bundle, need the toolkit's own.
 */
function parseHtml(html: string): DocumentFragment {
  const fragment = document.createDocumentFragment();
  render(html ? unsafeHTML(html) : '', fragment);
  // Lit puts a marker comment first.
  fragment.firstChild?.remove();
  return fragment;
}
