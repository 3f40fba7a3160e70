import type { WidgetDefinition } from '../../core.js';
import { webAddress } from '../address.js';
import { lineIcon } from '../line-icon.js';
import { stockName } from '../stock-name.js';
import { element, hint, link, styledRoot } from '../view.js';
import { decode } from './decode.js';
import { download, MAX_MEGABYTES } from './download.js';
import type { FeedItem } from './item.js';
import { parseFeed } from './parse.js';

export const feed: WidgetDefinition = {
  type: 'feed',
  label: stockName('feed'),
  description: stockName('feedExplained'),
  category: stockName('fromTheWeb'),
  icon: lineIcon('M5 4.5A14.5 14.5 0 0 1 19.5 19M5 10.5a8.5 8.5 0 0 1 8.5 8.5M5 17.5a1.5 1.5 0 1 0 0-.01'),
  refresh: 900,
  settings: {
    url: { kind: 'url', label: (messages) => messages.address, required: true },
    count: { kind: 'number', label: (messages) => messages.itemCount, default: 5, min: 1, max: 50, step: 1 },
    summaries: { kind: 'boolean', label: (messages) => messages.showSummaries },
    authors: { kind: 'boolean', label: (messages) => messages.showAuthors },
  },
  userData: [],
  async render(body, { settings, messages, signal, widget }) {
    const root = styledRoot(body);
    const address = webAddress(settings.url);
    if (!address) return root.append(hint(messages.needsSettings));

    const { bytes, isCutShort, contentType, base } = await download(address, signal, messages);
    const source = await decode(bytes, contentType);
    const count = settings.count as number;
    const parsed = parseFeed(source, base, count);
    const tooLarge = messages.feedTooLarge(MAX_MEGABYTES);
    // The limit may have cut JSON, or a long prologue, before it could be recognised as a feed.
    if (!parsed)
      throw new Error(isCutShort && /^\s*(\{|<\?xml|<!--)/.test(source) ? tooLarge : messages.notAFeed);
    const items = isCutShort ? parsed.filter(hasText) : parsed;
    if (isCutShort && !items.length) throw new Error(tooLarge);
    if (!items.length) return root.append(hint(messages.emptyFeed));

    const dates = dateFormat(widget);
    const rows = items.map(({ title, url, date, summary, author }) => {
      // A microblog's posts have text but no title.
      const headline = title || summary || messages.untitled;
      const hasSummary = !!(settings.summaries && title && summary) && summary !== title;
      return element(
        'li',
        {},
        url ? link(url, headline) : element('span', { dir: 'auto' }, headline),
        hasSummary && element('p', { className: 'summary', dir: 'auto' }, summary),
        !!settings.authors && author && element('p', { className: 'detail', dir: 'auto' }, author),
        date && element('time', { className: 'detail', dateTime: date.toISOString() }, dates.format(date)),
      );
    });
    root.append(element('ul', { className: 'feed' }, ...rows));
    if (isCutShort && items.length < count) root.append(element('p', { className: 'detail' }, tooLarge));
  },
};

const hasText = ({ title, summary }: FeedItem): boolean => !!(title || summary);

/** Uses the widget's `lang`, or the browser's language if that is missing or invalid. */
function dateFormat(widget: Element): Intl.DateTimeFormat {
  const language = widget.closest('[lang]')?.getAttribute('lang') ?? document.documentElement.lang;
  try {
    return new Intl.DateTimeFormat(language, { dateStyle: 'medium' });
  } catch {
    return new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
  }
}
