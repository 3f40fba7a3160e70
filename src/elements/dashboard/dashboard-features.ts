import { freeGrids } from '../../containers/free-grids.js';
import { ActiveGesture } from '../../engine/active-gesture.js';
import type { Engine } from '../../engine/engine.js';
import { animateChanges } from '../../features/animation/lazy.js';
import { announceChanges, LiveRegion } from '../../features/announcements/announcer.js';
import { keepScrollOnCollapse } from '../../features/collapse/keep-scroll.js';
import type { Connection } from '../../features/connect/connection.js';
import { DragController } from '../../features/drag/drag-controller.js';
import { lazyEditingMode } from '../../features/editing-mode/lazy.js';
import { EmptySlot } from '../../features/empty-slot/empty-slot.js';
import { keepFocus } from '../../features/focus/keep-focus.js';
import { nameOf } from '../../features/language/item-names.js';
import { Language } from '../../features/language/language.js';
import { Maximize } from '../../features/maximize/maximize.js';
import { Notices } from '../../features/notices/notices.js';
import { Pages } from '../../features/pages/pages.js';
import { Persistence } from '../../features/persistence/persistence.js';
import { isViewOnly } from '../../features/persistence/storage-properties.js';
import { Selection } from '../../features/selection/selection.js';
import type { DashboardServices } from '../../features/services.js';
import { listenForShortcuts } from '../../features/shortcuts/shortcuts.js';
import { Stacking } from '../../features/stacking/stacking.js';
import { followEditable } from '../../features/user-actions/editable.js';
import { commitAsUser, removeAsUser } from '../../features/user-actions/user-actions.js';
import { noticeKeptUserData } from '../../features/user-data/kept-notices.js';
import { lazyMerge } from '../../features/user-data/lazy.js';
import { WidgetTypes } from '../../features/widget-types/widget-types.js';
import type { Kind } from '../../format/kinds.js';
import type { Messages } from '../../locales/en.js';
import { DomAdapter } from '../../markup/dom-adapter.js';
import type { ElementFactory } from '../../markup/element-factory.js';
import type { Change } from '../../model/change.js';
import type { Item } from '../../model/item.js';
import { itemContexts } from '../base/item-context.js';
import { lazyLaterFeatures } from './lazy.js';
import { preloadAfterPaint } from './preload.js';
import { renderOnChange } from './render-on-change.js';

/** Creates one dashboard's features, and provides their services. Each feature sees only the members that it names. */
export class DashboardFeatures implements DashboardServices {
  readonly adapter: DomAdapter;
  readonly engine: Engine;
  readonly factory: ElementFactory;
  readonly gesture = new ActiveGesture();

  readonly types: WidgetTypes;
  readonly maximize: Maximize;
  readonly pages: Pages;
  readonly selection: Selection;
  readonly drag: DragController;
  readonly notices: Notices;
  readonly language: Language;
  readonly persistence: Persistence;
  readonly emptySlot: EmptySlot;
  /** Set once a dashboard with `connect` has loaded the code for it. */
  declare connection?: Connection;
  readonly #stacking: Stacking;
  readonly #liveRegion: LiveRegion;

  constructor(readonly dashboard: HTMLElementTagNameMap['wi-dashboard']) {
    this.adapter = new DomAdapter(dashboard, {
      canAdd: (widget) => this.types.canAdd(widget),
      fitIn: (widget, sorts) => freeGrids.get(widget.container)?.fitIn?.(this.engine.tree, widget, sorts),
      settingsOf: (type) => this.types.all.get(type),
      mergeValues: (...versions) => lazyMerge.module?.mergeValues(...versions),
    });
    this.engine = this.adapter.engine;
    this.factory = this.adapter.factory;
    itemContexts.set(this.adapter, this);

    // Features hear of a change in this order. A maximised widget is restored before `pagechange` fires, and
    // `pagechange` fires before `select`.
    this.types = new WidgetTypes(this);
    this.maximize = new Maximize(this);
    this.pages = new Pages(this);
    this.selection = new Selection(this);
    this.drag = new DragController(this);
    this.#liveRegion = new LiveRegion(this);
    announceChanges(this);
    this.notices = new Notices(this);
    noticeKeptUserData(this);
    this.language = new Language(this);
    this.#stacking = new Stacking(this);
    this.persistence = new Persistence(this);
    this.emptySlot = new EmptySlot(this);
    lazyLaterFeatures.whenLoaded(({ startLaterFeatures }) => startLaterFeatures(this));
    followEditable(this);
    renderOnChange(this);
    animateChanges(this);
    keepFocus(this);
    keepScrollOnCollapse(this);
    listenForShortcuts(this);
    preloadAfterPaint(this);
  }

  get messages(): Messages {
    return this.language.messages;
  }

  get isHydrating(): boolean {
    return this.dashboard.deferHydration;
  }

  get isEditable(): boolean {
    return !isViewOnly(this.dashboard) && !this.isHydrating;
  }

  get isEditing(): boolean {
    return this.isEditable && this.dashboard.editing && !!lazyEditingMode.module;
  }

  get width(): number {
    return this.#stacking.width;
  }

  get isStacked(): boolean {
    return this.#stacking.isStacked;
  }

  get isFilling(): boolean {
    return this.dashboard.fill && !this.isStacked;
  }

  nameOf(item: Item, number?: number): string {
    return nameOf(this.messages, item, number);
  }

  commit(change: Change): boolean {
    return commitAsUser(this, change);
  }

  remove(item: Item): void {
    removeAsUser(this, item);
  }

  announce(text: string): void {
    this.#liveRegion.announce(text);
  }

  refreshAll(...kinds: Kind[]): void {
    this.adapter.refreshAll(...kinds);
  }
}
