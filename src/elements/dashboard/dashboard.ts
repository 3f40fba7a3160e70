import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { WidgetTypeInfo } from '../../content/widget-type.js';
import { Arguments, type Target } from '../../dom/arguments.js';
import { elementOf } from '../../dom/binding.js';
import type { Board } from '../../dom/board.js';
import * as commands from '../../dom/commands.js';
import type { SaveState } from '../../dom/events.js';
import { acceptMovedChildren } from '../../dom/frameworks.js';
import type { ColumnInit, PageInit, RowInit, WidgetInit } from '../../dom/init.js';
import type { DragOptions } from '../../drag/options.js';
import type { Kind, Layout, WidgetEntry, WidgetValues } from '../../layout/format.js';
import type { Place as PlaceOf } from '../../layout/places.js';
import type { Messages } from '../../locales/en.js';
import type { LayoutStore } from '../../stores/store.js';
import type { WiColumn } from '../column/column.js';
import type { WiPage } from '../page/page.js';
import type { WiRow } from '../row/row.js';
import type { WiContainer, WiItem } from '../shared/element-types.js';
import { dragEngine, tabStrip, tools } from '../shared/on-demand.js';
import { WiElement } from '../shared/wi-element.js';
import type { WiWidget } from '../widget/widget.js';
import { DashboardContext } from './dashboard-context.js';
import { styles } from './dashboard.styles.js';

/** Where an item goes. `index` is its index afterwards; past the end means last. */
export type Place = PlaceOf<Target>;

/** `null` overrides the page's default with none, and `undefined` drops the override. */
export interface ItemEdit extends Omit<WidgetValues, 'settings'> {
  label?: string | null;
  width?: string | number;
  settings?: Record<string, unknown>;
}

/**
 * Holds the rows or pages of a dashboard, and makes every change to them.
 *
 * @tag wi-dashboard
 * @slot - The dashboard's `<wi-row>` elements, or its `<wi-page>` elements.
 * @csspart tabs - The strip of tabs.
 * @csspart tab - A page's tab.
 * @csspart active-tab - The tab of the page on show.
 * @csspart page-menu-button - Opens the menu of the page on show.
 * @csspart menu - That menu.
 * @csspart add-page-button - Adds a page.
 * @csspart empty-page - Says that a page has no widgets.
 * @csspart dialog - The dialog that `confirm-remove` opens.
 * @csspart notice - The notice that offers to undo a removal, or says that saving has failed.
 * @csspart add-row-button - Adds a row, in editing mode.
 *
 * @fires {WiEventMap['beforechange']} beforechange - Before a change. Cancel it to refuse, or to render `layout` yourself.
 * @fires {WiEventMap['layoutchange']} layoutchange - Once after each change, batch, load or reset.
 * @fires {WiEventMap['move']} move - An item has moved.
 * @fires {WiEventMap['add']} add - An item has been added or restored.
 * @fires {WiEventMap['remove']} remove - An item has been removed.
 * @fires {WiEventMap['edit']} edit - An item's values, or a row's widths, have changed.
 * @fires {WiEventMap['collapse']} collapse - A widget has been collapsed or expanded.
 * @fires {WiEventMap['maximize']} maximize - A person has maximised or restored a widget.
 * @fires {WiEventMap['select']} select - The selection has changed.
 * @fires {WiEventMap['pagechange']} pagechange - Another page is showing.
 * @fires {WiEventMap['contentload']} contentload - A widget's `src` or `render` has finished.
 * @fires {WiEventMap['contenterror']} contenterror - It has failed.
 * @fires {WiEventMap['movestart']} movestart - A drag or a keyboard move has begun.
 * @fires {WiEventMap['moveend']} moveend - It has ended.
 * @fires {WiEventMap['savestatechange']} savestatechange - `saveState` has changed.
 * @fires {WiEventMap['layouterror']} layouterror - The store has failed, or holds something unreadable.
 *
 * @cssprop [--wi-gap=16px] - The space between widgets, columns and rows.
 * @cssprop [--wi-radius=10px] - The radius of corners.
 * @cssprop [--wi-padding=14px] - The space around a widget's content.
 * @cssprop [--wi-header-height=42px] - The least height of a header.
 * @cssprop [--wi-control-size=24px] - The size of a header's buttons. They are larger on a touch screen.
 * @cssprop [--wi-min-column-width=120px] - The width below which no column shrinks while the row has room.
 * @cssprop [--wi-z-index=1000] - The `z-index` of a maximised widget.
 * @cssprop [--wi-skeleton-height=96px] - The room held for content that has yet to load.
 * @cssprop [--wi-accent=light-dark(#2563eb, #7aa7ff)] - The colour of selection, focus, placeholders and main buttons.
 * @cssprop [--wi-danger=light-dark(#c42b2b, #ff9191)] - The colour of errors and destructive buttons.
 * @cssprop [--wi-widget-background=light-dark(#fff, #1b1f27)] - The background of widgets, menus and dialogs.
 * @cssprop [--wi-widget-color=light-dark(#1a202c, #e6e9ef)] - Their text.
 * @cssprop [--wi-muted-color=light-dark(#5b6577, #a0a9b8)] - Icons and secondary text.
 * @cssprop [--wi-border-color=light-dark(#dde1e8, #333a47)] - Borders and dividers.
 * @cssprop [--wi-shadow=0 1px 2px rgb(16 24 40 / 0.05)] - A widget's `box-shadow`.
 * @cssprop [--wi-header-background=none] - The header of a widget that has no `color`.
 * @cssprop [--wi-header-color=inherit] - Its text and icons. Unset, the icons are muted.
 * @cssprop [--wi-column-background=none] - The background of a column. Unset, it is tinted in editing mode.
 * @cssprop [--wi-drop-background=color-mix(in srgb, var(--wi-accent) 7%, transparent)] - The background of the column under a drag.
 * @cssprop [--wi-column-color=light-dark(#0b7268, #4fd1c0)] - A column's outline and handle in editing mode.
 * @cssprop [--wi-row-color=light-dark(#6d3fd6, #b9a0ff)] - A row's outline and handle in editing mode.
 */
export class WiDashboard extends WiElement {
  static override styles = styles;

  static {
    acceptMovedChildren(this);
  }

  /** Shows rows and columns with their handles, so that a person can reshape the page. */
  @property({ type: Boolean, reflect: true }) editing = false;

  /** People may still collapse and maximise widgets and switch pages, and methods work. Nothing is saved. */
  @property({ type: Boolean, reflect: true }) readonly = false;

  /** Saves the layout in `localStorage` under this key, and keeps tabs in step. */
  @property({ attribute: 'storage-key' }) storageKey?: string | null;

  /** Saves the layout on a server, by `GET` and `PUT` of this address. It wins over `storage-key`. */
  @property({ attribute: 'storage-url' }) storageUrl?: string | null;

  /** Saves the layout in any store. It wins over the attributes. Changing the store starts again from the markup. */
  @property({ attribute: false }) store?: LayoutStore | null;

  /** Asks in a dialog before a person removes an item. */
  @property({ type: Boolean, attribute: 'confirm-remove' }) confirmRemove = false;

  /** The level of the widgets' headings, from 1 to 6. */
  @property({ type: Number, attribute: 'heading-level' }) headingLevel = 2;

  /** Columns stack when the dashboard is narrower than this, in px. */
  @property({ type: Number, attribute: 'stack-below' }) stackBelow = 640;

  /** Leaves the light DOM untouched until a framework has hydrated it and taken this off. */
  @property({ type: Boolean, attribute: 'defer-hydration' }) deferHydration = false;

  /** Tunes dragging. */
  @property({ attribute: false }) dragOptions?: DragOptions;

  /** Return false to keep an item out of a container. It binds methods as well as people. */
  @property({ attribute: false }) accepts?: (item: WiItem, container: WiContainer) => boolean;

  /** Builds a saved widget that is not in the markup and has no `type`. Return nothing to leave it absent. */
  @property({ attribute: false }) resolveWidget?: (
    entry: WidgetEntry,
  ) => WidgetInit | null | undefined | void;

  readonly #context = new DashboardContext(this);

  /** Every string that is shown or announced, in the nearest `lang`. Set some to replace them. */
  @property({ attribute: false })
  get messages(): Messages {
    return this.#context.messages;
  }

  set messages(messages: Partial<Messages> | null | undefined) {
    this.#context.language.override(messages);
  }

  /** Resolves once the stored layout has been applied, or has failed to be. A new store brings a new promise. */
  get ready(): Promise<void> {
    return this.#context.persistence.ready;
  }

  /** Whether every change has reached the store. */
  get saveState(): SaveState {
    return this.#context.persistence.state;
  }

  /** Whether `undo()` has a change to take back. */
  get canUndo(): boolean {
    return this.#board.changes.canTravel('undo');
  }

  /** Whether `redo()` has a change to make again. */
  get canRedo(): boolean {
    return this.#board.changes.canTravel('redo');
  }

  /** The page on show, or null if there are no pages. Set it to a page or its id. It is saved, but not undone. */
  get activePage(): WiPage | null {
    const { activePage } = this.#board.tree;
    return activePage ? (elementOf(activePage) as WiPage) : null;
  }

  set activePage(target: Target | null | undefined) {
    // A framework sets a property that it no longer has a value for.
    if (target == null) return;
    const args = new Arguments(this.#board, 'activePage');
    const page = args.item(target, 'page');
    if (page.kind !== 'page') args.fail(`"${page.id}" is a ${page.kind}, not a page`);
    this.#context.pages.show(page, this.#board.changes.source);
  }

  /** The types of widget that can be added, in the dashboard's language. */
  get widgetTypes(): WidgetTypeInfo[] {
    return this.#context.types.list;
  }

  /** The selected item. */
  get selectedItem(): WiItem | null {
    this.#context.board.markup.follow();
    const { item } = this.#context.selection;
    return item ? (elementOf(item) as WiItem) : null;
  }

  /** The widgets that have been closed, oldest first. */
  get closedWidgets(): WiWidget[] {
    return this.#board.tree.closed.children.map(elementOf) as WiWidget[];
  }

  /** Adds a page, last by default. Rows that were on no page become the first. Returns null if that is refused. */
  addPage(init: PageInit = {}, place?: Place): WiPage | null {
    return this.#add('page', init, place) as WiPage | null;
  }

  /** Adds a row: by default after the selected one, else last. Returns null if that is refused. */
  addRow(init: RowInit = {}, place?: Place): WiRow | null {
    return this.#add('row', init, place) as WiRow | null;
  }

  /** Adds a column: by default after the selected one, else last. Returns null if that is refused. */
  addColumn(init: ColumnInit = {}, place?: Place): WiColumn | null {
    return this.#add('column', init, place) as WiColumn | null;
  }

  /** Adds a widget: by default to the selection's column, else the first that takes it. Returns null if refused. */
  addWidget(init: WidgetInit, place?: Place): WiWidget | null {
    return this.#add('widget', init, place) as WiWidget | null;
  }

  /** Moves an item. Like the methods below, it returns false if a lock or a listener refuses. */
  moveItem(target: Target, place: Place): boolean {
    return commands.moveItem(this.#board, target, place);
  }

  /** Removes an item. A widget joins `closedWidgets`; one that is closed already is dropped for good. */
  removeItem(target: Target): boolean {
    return commands.removeItem(this.#board, target);
  }

  /** Brings a closed widget back, by default to where it was. */
  restoreItem(target: Target, place?: Place): boolean {
    return commands.restoreItem(this.#board, target, place);
  }

  /** Overrides an item's values. `settings` is merged by its top-level keys. */
  editItem(target: Target, values: ItemEdit): boolean {
    return commands.editItem(this.#board, target, values);
  }

  /** Sets the widths of all of a row's columns. */
  setWidths(row: Target, widths: (string | number)[]): boolean {
    return commands.setWidths(this.#board, row, widths);
  }

  /** Selects an item, or with null clears the selection. */
  selectItem(target: Target | null): boolean {
    const args = new Arguments(this.#board, 'selectItem');
    this.#context.selection.select(
      target === null ? undefined : args.openItem(target),
      this.#board.changes.source,
    );
    return true;
  }

  /**
   * Makes the changes in a synchronous function one undo step and one `layoutchange`. A throw rolls them back.
   * With `source: 'user'` they count as a person's, and are announced: that is for controls of your own.
   */
  batch(changes: () => void, options?: { source?: 'api' | 'user' }): boolean {
    if (typeof changes !== 'function') throw new TypeError('batch: changes must be a function');
    this.#board.changes.batch(changes, options?.source);
    return true;
  }

  /** Call on `pointerdown` to drag a new or a closed widget in from outside, should the press become a drag. */
  startDrag(pointerEvent: PointerEvent, widget: WidgetInit | Target): void {
    this.#context.dragging.startFromOutside(pointerEvent, widget);
  }

  /** Takes back the last change. Returns false if there is none. */
  undo(): boolean {
    return this.#board.changes.travel('undo');
  }

  /** Makes the last undone change again. Returns false if there is none. */
  redo(): boolean {
    return this.#board.changes.travel('redo');
  }

  /** The layout as it is now. */
  toJSON(): Layout {
    return this.#board.toJSON();
  }

  /** Merges a layout, or its JSON text, with the markup. A bad one throws a `LayoutError` and changes nothing. */
  load(layout: Layout | string): boolean {
    return commands.load(this.#board, layout);
  }

  /** Returns to the markup. */
  reset(): boolean {
    return commands.reset(this.#board);
  }

  /** @internal */
  override connectedMoveCallback(): void {
    this.#context.language.hostMoved();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { board, isEditable } = this.#context;
    if (changed.get('deferHydration')) board.markup.invalidate();
    board.markup.follow();
    if (changed.has('resolveWidget') && this.resolveWidget) board.builder.retry();
    if (!SHOWN_BY_ITEMS.some((name) => changed.has(name))) {
      // Handles show numbers, which any change may have shifted.
      if (this.editing) board.refreshAll('row', 'column');
      return;
    }
    if (this.hasUpdated || this.editing) board.refreshAll();
    if (isEditable) for (const part of [dragEngine, tools]) part.loadWhenIdle();
    if (this.editing && !tools.module) tools.use(() => board.refreshAll());
  }

  protected override render(): TemplateResult {
    const context = this.#context;
    const page = context.board.tree.activePage;
    const strip = page && tabStrip.module;
    if (page && !strip) tabStrip.use(() => this.requestUpdate());

    return html`<div class="ruler"></div>
      <div class="frame">
        ${page ? html`<div class="tabs" part="tabs">${strip?.tabs(context)}</div>` : nothing}
        <div
          class="stack"
          id="panel"
          role=${page ? 'tabpanel' : nothing}
          aria-label=${page ? context.nameOf(page) : nothing}
        >
          ${strip?.emptyPageHint(context)}
          <div class="items"><slot @select=${stopTextSelect}></slot></div>
        </div>
        ${context.isEditing ? tools.module!.addRowButton(context) : nothing}
      </div>
      <div class="live" role="status"></div>`;
  }

  /** The board, up to date with the page's own edits and its choice of store. */
  get #board(): Board {
    const { board, persistence } = this.#context;
    persistence.follow();
    board.markup.follow();
    return board;
  }

  #add(kind: Kind, init: unknown, place: unknown): HTMLElement | null {
    return commands.addItem(this.#board, kind, init, place, this.#context.selection.item);
  }
}

const SHOWN_BY_ITEMS = ['editing', 'readonly', 'headingLevel', 'deferHydration'] as const;

/** A text field's own `select` would reach listeners that are waiting for ours. */
function stopTextSelect(event: Event): void {
  if (!(event instanceof CustomEvent) && (event.target as Element).matches('input, textarea'))
    event.stopPropagation();
}
