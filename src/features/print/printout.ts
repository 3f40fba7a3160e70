/**
 * Gives a printout the layout of the screen. Just before printing it measures the dashboard, and adds styles for paper
 * that keep those sizes. The whole is then zoomed to fit, so no chart has to be drawn again.
 */

import type { CSSResult, ReactiveController } from 'lit';
import '../../locales/en.js';
import { elementOf, requireView } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { flatParent } from '../../platform/flat-tree.js';
import { scrollPositionsIn } from '../../platform/move-intact.js';
import { queryShadow, shadowOf } from '../../platform/shadow.js';
import { lazyContent } from '../content/lazy.js';
import type { Services } from '../services.js';
import { iframesIn, scaledStyleOf } from './iframes.js';
import { dashboardSizes, widgetSizes } from './keep-sizes.js';
import { AROUND_MAXIMIZED, isMaximized, rulesWhileMaximized, widthAround } from './maximized.js';
import { PageBreaks } from './page-breaks.js';
import { dashboardStyles, itemStyles, widgetStyles } from './print.styles.js';
import { setStyle } from './set-style.js';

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
    const items = renderedItemsIn(engine.tree.root);
    const widgets = items.filter(isDisplayedWidget);
    for (const widget of widgets) this.#showContent(widget);

    // All is measured before any style is added, which would make the browser lay out again.
    const scrolled = scrollPositionsIn(dashboard);
    const ownWidth = parseFloat(getComputedStyle(queryShadow(dashboard, '.frame')).width) || 0;
    // A dashboard in another is zoomed with that. One that is displayed only on paper has no layout to keep.
    const isZoomed = !!ownWidth && dashboard.checkVisibility() && !isInDashboard(dashboard);
    const maximized = widgets.find(isMaximized);
    const width = maximized && isZoomed ? widthAround(maximized) : ownWidth;
    const breaks = new PageBreaks(width);
    const rules = items.map((item) =>
      maximized ? rulesWhileMaximized(item, maximized, breaks, width) : rulesFor(item, breaks),
    );
    const ownRules = maximized
      ? AROUND_MAXIMIZED
      : breaks.headingRule(dashboard, '.tabs', displayedWidgetsIn(engine.tree.root));
    const iframes = isZoomed ? iframesIn(dashboard).map((it) => [it, scaledStyleOf(it)] as const) : [];

    this.#addStyles(
      dashboard,
      dashboardStyles,
      ownRules + (isZoomed ? dashboardSizes(dashboard, width) : ''),
    );
    items.forEach((item, index) =>
      this.#addStyles(elementOf(item), item.isWidget ? widgetStyles : itemStyles, rules[index]),
    );
    this.#cleanUps.push(...iframes.map(([iframe, style]) => setStyle(iframe, style)));
    // A body that prints whole has nothing to scroll, and Chromium multiplies its position when the zoom ends.
    for (const [node, position] of scrolled) this.#cleanUps.push(() => node.scrollTo(position));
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

  #addStyles(element: HTMLElement, { styleSheet }: CSSResult, measuredRules: string): void {
    const measured = new CSSStyleSheet({ media: 'print' });
    measured.replaceSync(measuredRules);
    const sheets = styleSheet ? [styleSheet, measured] : [measured];
    const root = shadowOf(element);
    root.adoptedStyleSheets.push(...sheets);
    this.#cleanUps.push(() => {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => !sheets.includes(sheet));
    });
  }

  #cleanUp(): void {
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
  }
}

const renderedItemsIn = (container: Item): Item[] =>
  [...container.descendants()].filter((item) => !item.isUnresolved && elementOf(item).shadowRoot);

const isDisplayedWidget = (item: Item): boolean => item.isWidget && elementOf(item).checkVisibility();

const displayedWidgetsIn = (container: Item): HTMLElement[] =>
  renderedItemsIn(container)
    .filter(isDisplayedWidget)
    .map((widget) => elementOf(widget));

function rulesFor(item: Item, breaks: PageBreaks): string {
  const element = elementOf(item);
  if (item.kind === 'row') return breaks.headingRule(element, '.section-header', displayedWidgetsIn(item));
  return isDisplayedWidget(item) ? widgetSizes(element) + breaks.ruleFor(element) : '';
}

function isInDashboard(element: Element): boolean {
  const parent = flatParent(element);
  return !!parent && (parent.localName === 'wi-dashboard' || isInDashboard(parent));
}
