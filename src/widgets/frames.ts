/** The two widgets that show a sandboxed frame. */

import { trustedHtml } from '../content/trusted-html.js';
import type { RenderContext, SettingField, WidgetDefinition } from '../core.js';
import { webAddress } from './address.js';
import { followName } from './follow.js';
import { lineIcon } from './line-icon.js';
import { element, hint, link, styledRoot } from './view.js';

/** Not even another site gets `allow-same-origin`: it could redirect to a page of ours, which would keep it. */
const SANDBOX = 'allow-scripts allow-forms allow-popups allow-popups-to-escape-sandbox';

const heightField = (pixels: number): SettingField => ({
  kind: 'number',
  label: (messages) => messages.frameHeight,
  default: pixels,
  min: 40,
  max: 4000,
});

function sandboxedFrame(context: RenderContext, fallbackName: string): HTMLIFrameElement {
  const iframe = element('iframe', { referrerPolicy: 'no-referrer', height: `${context.settings.height}` });
  iframe.setAttribute('sandbox', SANDBOX);
  followName(context, fallbackName, (name) => (iframe.title = name));
  return iframe;
}

/** A bare fragment gets the page's colour scheme and a plain font, in a way that no `style-src` forbids. */
function documentOf(source: string): string {
  const isStyled = /<(html|body|style|link)\b/i.test(source);
  const look = '<meta name="color-scheme" content="light dark"><font face="system-ui, sans-serif">';
  return `<base target="_blank">${isStyled ? '' : look}${source}`;
}

export const html: WidgetDefinition = {
  type: 'html',
  label: (messages) => messages.html,
  description: (messages) => messages.htmlExplained,
  category: (messages) => messages.basics,
  icon: lineIcon('M7.5 7.5L3 12l4.5 4.5M16.5 7.5L21 12l-4.5 4.5M13.5 5l-3 14'),
  settings: {
    html: { kind: 'longtext', label: (messages) => messages.html },
    height: heightField(200),
  },
  render(body, context) {
    const { settings, messages } = context;
    const root = styledRoot(body);
    const source = settings.html as string;
    if (!source.trim()) return root.append(hint(messages.needsSettings));
    const iframe = sandboxedFrame(context, messages.html);
    iframe.srcdoc = trustedHtml(documentOf(source));
    root.append(element('div', { className: 'framed' }, iframe));
  },
};

export const frame: WidgetDefinition = {
  type: 'frame',
  label: (messages) => messages.frame,
  description: (messages) => messages.frameExplained,
  category: (messages) => messages.fromTheWeb,
  icon: lineIcon('M3 12a9 9 0 0 0 18 0 9 9 0 0 0-18 0h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18'),
  settings: {
    url: { kind: 'url', label: (messages) => messages.address, required: true },
    height: heightField(320),
  },
  render(body, context) {
    const { settings, messages } = context;
    const root = styledRoot(body);
    const address = webAddress(settings.url);
    if (!address) return root.append(hint(messages.needsSettings));
    const iframe = sandboxedFrame(context, messages.frame);
    iframe.src = address;
    // Many sites refuse to be framed, and a page cannot tell when one has.
    const wayOut = element('p', { className: 'detail' }, link(address, messages.openInNewTab));
    root.append(element('div', { className: 'framed' }, iframe, wayOut));
  },
};
