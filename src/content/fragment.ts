/** Fetches a fragment of HTML from the page's own origin. It is as trusted as the page; no layout can name it. */

import { trustedHtml } from './trusted-html.js';

export async function fetchFragment(src: string, signal: AbortSignal): Promise<DocumentFragment> {
  const url = URL.parse(src, document.baseURI);
  if (url?.origin !== location.origin || !/^https?:$/.test(url.protocol)) {
    throw new Error(`${src} is not on this site. Use an iframe for another site’s page.`);
  }
  // The mode also refuses a redirect to another origin.
  const response = await fetch(url, { signal, mode: 'same-origin', cache: 'no-cache' });
  if (!response.ok) throw new Error(`${src} answered ${response.status}.`);
  const type = response.headers.get('Content-Type') ?? 'text/html';
  // An upload or an API's answer may hold what a user typed, which must not become markup.
  if (!/^(text\/html|application\/xhtml)/i.test(type)) throw new Error(`${src} is ${type}, not HTML.`);

  const charset = /charset="?([\w-]+)/i.exec(type)?.[1];
  const template = document.createElement('template');
  template.innerHTML = trustedHtml(new TextDecoder(charset).decode(await response.arrayBuffer()));
  return document.importNode(template.content, true);
}
