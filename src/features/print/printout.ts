/**
 * Gives a printout the layout of the screen. Just before printing it measures the dashboard, and adds styles for paper
 * that keep those sizes. The whole is then zoomed to fit, so no chart has to be drawn again.
 */

import type { CSSResult, ReactiveController } from 'lit';
import '../../locales/en.js';
import { elementOf, requireView } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { flatParent } from '../../platform/flat-tree.js';
import { rememberScroll } from '../../platform/remember-scroll.js';
import { queryShadow, shadowOf } from '../../platform/shadow.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { lazyContent } from '../content/lazy.js';
import type { Services } from '../services.js';
import { iframesIn, scaledStyleOf, setStyle } from './iframes.js';
import { dashboardSizes, widgetSizes } from './keep-sizes.js';
import { dashboardStyles, itemStyles, widgetStyles } from './print.styles.js';

export type PrintoutHost = Services<'dashboard' | 'engine' | 'messages'>;

export class Printout implements ReactiveController {
  readonly #host: PrintoutHost;
  #listening?: AbortController;
  /** What undoes the preparation, in order. It is empty while nothing is being printed. */
  #cleanUps: (() => void)[] = [];

  constructor(host: PrintoutHost) {
    this.#host = host;
    host.dashboard.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    addEventListener('beforeprint', () => this.#prepare(), { signal });
    addEventListener('afterprint', () => this.#cleanUp(), { signal });
    // Developer tools can show a page as printed, and that fires neither event.
    const mediaChanged = ({ matches }: MediaQueryListEvent): void => {
      if (!matches) this.#cleanUp();
      else if (!this.#cleanUps.length) this.#prepare();
    };
    matchMedia('print').addEventListener('change', mediaChanged, { signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#cleanUp();
  }

  #prepare(): void {
    this.#cleanUp();
    const { dashboard, engine } = this.#host;
    if (!dashboard.hasUpdated) return;
    const items = [...engine.tree.root.descendants()].filter(
      (item) => !item.isUnresolved && elementOf(item).shadowRoot,
    );
    const widgets = items.filter((item) => item.isWidget && elementOf(item).checkVisibility());
    for (const widget of widgets) this.#showContent(widget);

    // All is measured before any style is added, so that the browser lays out once.
    const width = parseFloat(getComputedStyle(queryShadow(dashboard, '.frame')).width) || 0;
    const sizes = widgets.map(elementOf).map((element) => [element, widgetSizes(element, width)] as const);
    // A dashboard in another is zoomed with that. One that is displayed only on paper has no layout to keep.
    const isZoomed = !!width && dashboard.checkVisibility() && !isInDashboard(dashboard);
    const iframes = isZoomed ? iframesIn(dashboard).map((it) => [it, scaledStyleOf(it)] as const) : [];
    const restoreScroll = rememberScroll(dashboard);

    for (const item of items) this.#style(elementOf(item), item.isWidget ? widgetStyles : itemStyles);
    for (const [element, rules] of sizes) this.#addRules(element, rules);
    this.#style(dashboard, dashboardStyles);
    if (isZoomed) this.#addRules(dashboard, dashboardSizes(width));
    for (const [iframe, style] of iframes) this.#cleanUps.push(setStyle(iframe, style));
    this.#cleanUps.push(restoreScroll);
  }

  /** Content that renders synchronously is in time for the printout. Any other says that it is missing. */
  #showContent(widget: Item): void {
    const element = elementOf<HTMLElement & { src?: string | null; type: string | null }>(widget);
    if (!element.type && !element.src) return;
    const content = lazyContent.module?.contentOf(element);
    content?.startLoading();
    requireView(widget).flush();
    if (content && !content.isMissing) return;
    const { dataset } = queryShadow(element, '.body');
    dataset.notLoaded = this.#host.messages.contentNotLoaded;
    this.#cleanUps.push(() => delete dataset.notLoaded);
  }

  #style(element: HTMLElement, styles: CSSResult): void {
    adoptStyles(shadowOf(element), styles);
    this.#removeLater(element, styles.styleSheet);
  }

  #addRules(element: HTMLElement, rules: string): void {
    const sheet = new CSSStyleSheet({ media: 'print' });
    sheet.replaceSync(rules);
    shadowOf(element).adoptedStyleSheets.push(sheet);
    this.#removeLater(element, sheet);
  }

  #removeLater(element: HTMLElement, sheet: CSSStyleSheet | undefined): void {
    const root = shadowOf(element);
    this.#cleanUps.push(() => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((it) => it !== sheet)));
  }

  #cleanUp(): void {
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
  }
}

function isInDashboard(element: Element): boolean {
  const parent = flatParent(element);
  return !!parent && (parent.localName === 'wi-dashboard' || isInDashboard(parent));
}
