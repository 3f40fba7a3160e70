/** The two widgets that show a sandboxed frame. */

import type { RenderContext, SettingField, WidgetDefinition } from '../core.js';
import { webAddress } from './address.js';
import { colorSchemeOf, watchColorScheme } from './color-scheme.js';
import { followDashboard, followHeading } from './follow.js';
import { keepsOrigin } from './frame-origins.js';
import { lineIcon } from './line-icon.js';
import { stockName } from './stock-name.js';
import { htmlSinks, SANDBOX } from './trusted-html.js';
import { element, hint, link, updatable, type View } from './view.js';

const heightField = (pixels: number): SettingField => ({
  kind: 'number',
  label: (messages) => messages.frameHeight,
  default: pixels,
  min: 40,
  max: 4000,
});

interface Framed {
  /** What the frame shows: a document or an address. */
  contentOf(context: RenderContext): string;
  /** The message that names a frame whose widget has no heading. */
  name: 'html' | 'frame';
  /** Makes the frame and whatever goes below it, or nothing if `content` cannot be shown. */
  create(content: string, context: RenderContext): [HTMLIFrameElement, ...Node[]] | undefined;
}

const valuesOf = ({ settings, params }: RenderContext): string => JSON.stringify([settings, params]);

/** A frame loads again only for other content, or for a refresh, which is an update that changes nothing. */
function framedView(root: ShadowRoot, first: RenderContext, { contentOf, name, create }: Framed): View {
  let shown: RenderContext | undefined;
  let shownContent: string | undefined;
  let iframe: HTMLIFrameElement | undefined;
  let lifetime: AbortController | undefined;
  first.signal.addEventListener('abort', () => lifetime?.abort());

  function label(): void {
    if (!shown) return;
    const { widget, messages } = shown;
    if (iframe) iframe.title = widget.heading || messages[name];
    root.querySelector('a')?.replaceChildren(messages.openInNewTab);
    root.querySelector('.hint')?.replaceChildren(messages.needsSettings);
  }
  followHeading(first, label);

  function update(context: RenderContext): void {
    const { settings, messages } = context;
    const content = contentOf(context);
    const isRefresh = messages === shown?.messages && valuesOf(context) === valuesOf(shown);
    if (isRefresh || content !== shownContent) {
      lifetime?.abort();
      lifetime = new AbortController();
      const nodes = create(content, { ...context, signal: lifetime.signal });
      iframe = nodes?.[0];
      root.replaceChildren(nodes ? element('div', { className: 'framed' }, ...nodes) : hint(''));
    }
    shown = context;
    shownContent = content;
    if (iframe) iframe.height = (settings.height as number).toString();
    label();
  }
  watchColorScheme(root, first.signal, () => {
    if (shown && contentOf(shown) !== shownContent) update(shown);
  });

  return { update };
}

/** Loads `address`. A new sandbox applies only to the next page that a frame loads. */
function navigate(iframe: HTMLIFrameElement, address: string, withOrigin: boolean): void {
  const more = withOrigin ? ' allow-same-origin allow-storage-access-by-user-activation' : '';
  iframe.setAttribute('sandbox', SANDBOX + more);
  iframe.setAttribute('allow', withOrigin ? 'fullscreen; encrypted-media' : '');
  // Video players check which site embeds them, so a named origin gets the host page's own referrer policy.
  iframe.referrerPolicy = withOrigin ? '' : 'no-referrer';
  // Setting `src` would not load a page again if the address has a fragment, but inserting the frame does.
  const { parentNode, nextSibling } = iframe;
  iframe.remove();
  iframe.src = address;
  parentNode?.insertBefore(iframe, nextSibling);
}

/** Gives an unstyled fragment the host page's colour scheme and a plain font, without CSS that a CSP could block. */
function documentOf({ settings, widget }: RenderContext): string {
  const source = settings.html as string;
  if (!source.trim()) return '';
  const isStyled = /<(html|body|style|link)\b/i.test(source);
  const look = `<meta name="color-scheme" content="${colorSchemeOf(widget)}"><font face="system-ui, sans-serif">`;
  return `<base target="_blank">${isStyled ? '' : look}${source}`;
}

export const html: WidgetDefinition = {
  type: 'html',
  label: stockName('html'),
  description: stockName('htmlExplained'),
  category: stockName('basics'),
  icon: lineIcon('M7.5 7.5L3 12l4.5 4.5M16.5 7.5L21 12l-4.5 4.5M13.5 5l-3 14'),
  settings: {
    html: { kind: 'longtext', label: (messages) => messages.html },
    height: heightField(200),
  },
  userData: ['html'],
  ...updatable((root, context) =>
    framedView(root, context, { contentOf: documentOf, name: 'html', create: htmlFrame }),
  ),
};

export const frame: WidgetDefinition = {
  type: 'frame',
  label: stockName('frame'),
  description: stockName('frameExplained'),
  category: stockName('fromTheWeb'),
  icon: lineIcon('M3 12a9 9 0 0 0 18 0 9 9 0 0 0-18 0h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18'),
  settings: {
    url: { kind: 'url', label: (messages) => messages.address, required: true },
    height: heightField(320),
  },
  userData: [],
  ...updatable((root, context) =>
    framedView(root, context, {
      contentOf: ({ settings }) => settings.url as string,
      name: 'frame',
      create: pageFrame,
    }),
  ),
};

function htmlFrame(source: string): ReturnType<Framed['create']> {
  if (!source) return undefined;
  const iframe = htmlSinks().frameOf(source);
  iframe.referrerPolicy = 'no-referrer';
  return [iframe];
}

function pageFrame(url: string, context: RenderContext): ReturnType<Framed['create']> {
  const address = webAddress(url);
  if (!address) return undefined;
  const iframe = element('iframe', {
    // A sandbox cannot name an origin, so a redirect can lead to the host page's. Only then is the document readable.
    onload() {
      const page = iframe.contentDocument;
      if (page && page.URL !== 'about:blank') navigate(iframe, address, false);
    },
  });
  followDashboard(
    context,
    'frame-origins',
    (dashboard) => keepsOrigin(address, dashboard),
    (withOrigin) => navigate(iframe, address, withOrigin),
  );
  // Many sites refuse to be framed, and a page cannot tell when one has.
  return [iframe, element('p', { className: 'detail' }, link(address, ''))];
}
