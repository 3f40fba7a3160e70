import type { ReactiveController } from 'lit';
import type Sortable from 'sortablejs/modular/sortable.core.esm.js';
import { positionOf } from '../../engine/outcome.js';
import '../../locales/en.js';
import { elementOf } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { isMoveLocked } from '../../model/locks.js';
import { isRightToLeft } from '../../platform/flat-tree.js';
import { distanceTo } from '../../platform/point.js';
import { screenBoxOf } from '../../platform/screen-pixels.js';
import { causeOf, pointOf, restingBoxOf } from '../../platform/sortable-geometry.js';
import { emitMoveEvent, emitMoveOver } from '../move/move-events.js';
import type { HasDragOptions } from '../move/options.js';
import { Sortables } from '../sorting/sortables.js';
import type { Services } from '../services.js';
import { visiblePages } from './move-to-page.js';

export type TabSortingHost = HasDragOptions &
  Services<'dashboard' | 'engine' | 'gesture' | 'isEditable' | 'commit'>;

/** A drag of one tab. `pages` are in the order that they had when it began. */
interface TabDrag {
  pages: Item[];
  tab: HTMLElement;
  page: Item;
  element: HTMLElement;
  /** The tab that Sortable last saw under the pointer. */
  lastOver?: Element;
}

/** Reorders the tabs by drag, with SortableJS. The move is then committed like any other. */
export class TabSorting implements ReactiveController {
  readonly #host: TabSortingHost;
  readonly #sortables = new Sortables();
  #drag?: TabDrag;

  constructor(host: TabSortingHost) {
    this.#host = host;
    host.dashboard.addController(this);
  }

  hostConnected(): void {
    this.hostUpdated();
  }

  hostUpdated(): void {
    const { dashboard, isEditable } = this.#host;
    const list =
      isEditable &&
      dashboard.isConnected &&
      dashboard.shadowRoot?.querySelector<HTMLElement>('[role=tablist]');
    const [sorted] = this.#sortables.lists;
    if (list !== sorted) {
      this.#release();
      if (list) this.#sort(list);
    }
    this.#sortables.configure(dashboard.dragOptions);
  }

  hostDisconnected(): void {
    this.#release();
  }

  #release(): void {
    this.#sortables.destroy();
    this.#end();
  }

  #sort(list: HTMLElement): void {
    this.#sortables.add(list, {
      // Sortable's horizontal mode assumes that the last item is on the right. Its vertical mode assumes no side.
      direction: () => (isRightToLeft(list) ? 'vertical' : 'horizontal'),
      filter: (_event, tab) =>
        isMoveLocked(visiblePages(this.#host.engine.tree)[[...list.children].indexOf(tab)]),
      preventOnFilter: false,
      onStart: (event) => this.#start(list, event),
      onChange: () => this.#reportPlace(list),
      onMove: ({ related }, event) => {
        const isOver = !distanceTo(screenBoxOf(related), pointOf(event));
        if (this.#drag && isOver) this.#drag.lastOver = related;
        return isOver;
      },
      onEnd: (event) => this.#drop(list, causeOf(event)),
    });
  }

  #start(list: HTMLElement, event: Sortable.SortableEvent): void {
    const { dashboard, engine, gesture } = this.#host;
    gesture.cancel();
    const cancel = (): void => {
      this.#release();
      dashboard.requestUpdate();
    };
    const signal = this.#sortables.startDrag(this.#host, event, 'x', cancel);
    const tab = event.item;
    const pages = visiblePages(engine.tree);
    const page = pages[tabsIn(list).indexOf(tab)];
    const element = elementOf(page);
    this.#drag = { pages, tab, page, element };

    // Once the pages change, the tabs no longer stand for the same pages.
    const stopWatching = engine.watch(() => {
      const now = visiblePages(engine.tree);
      if (now.length !== pages.length || now.some((other, index) => other !== pages[index])) cancel();
    });
    signal.addEventListener('abort', stopWatching);
    list.classList.add('sorting');
    gesture.start(cancel);
    emitMoveEvent(dashboard, element);
  }

  #reportPlace(list: HTMLElement): void {
    if (!this.#drag) return;
    const { pages, tab, element } = this.#drag;
    emitMoveOver(this.#host.dashboard, element, positionOf(pages[tabsIn(list).indexOf(tab)]));
  }

  #drop(list: HTMLElement, release?: Event): void {
    if (!this.#drag || !release || release.type.endsWith('cancel')) return this.#end();
    const { tab, lastOver } = this.#drag;
    const tabs = tabsIn(list);
    // Sortable looks under the pointer only every 50 ms, so a quick drop can be over a tab that it has not seen yet.
    const over = tabs.find((other) => !distanceTo(restingBoxOf(other), pointOf(release)));
    this.#end(tabs.indexOf(over && over !== lastOver ? over : tab));
  }

  /** With no index, the drag is canceled. */
  #end(newIndex?: number): void {
    if (!this.#drag) return;
    const { pages, tab, page, element } = this.#drag;
    const host = this.#host;
    this.#drag = undefined;
    this.#sortables.endDrag();
    tab.parentElement?.classList.remove('sorting');
    host.gesture.end();

    const target = pages[newIndex ?? -1];
    const place =
      target && (pages.indexOf(target) < pages.indexOf(page) ? { before: target } : { after: target });
    emitMoveEvent(host.dashboard, element, {
      canceled: !place || !host.commit({ type: 'move', item: page, place }),
    });
  }
}

const tabsIn = (list: Element): HTMLElement[] => [
  ...list.querySelectorAll<HTMLElement>(':scope > :not([inert])'),
];
