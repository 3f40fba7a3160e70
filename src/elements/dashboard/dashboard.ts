import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { Arguments, type Target } from '../../api/arguments.js';
import * as commands from '../../api/commands.js';
import type { Engine } from '../../engine/engine.js';
import { lazyDrafts } from '../../features/drafts/lazy.js';
import { duplication } from '../../features/duplicate/duplicate.js';
import { lazyEditingMode } from '../../features/editing-mode/lazy.js';
import { usesDrafts } from '../../features/persistence/storage-properties.js';
import type { WidgetTypeInfo } from '../../features/widget-types/definition.js';
import type { Kind } from '../../format/kinds.js';
import type { Layout, WidgetValues } from '../../format/layout.js';
import type { Messages } from '../../locales/en.js';
import { advise } from '../../markup/advice/lazy.js';
import { elementOf } from '../../markup/binding.js';
import type { ColumnInit, PageInit, RowInit, WidgetInit } from '../../markup/init.js';
import { overrideParentMethods } from '../../markup/nested/frameworks.js';
import type { Place as PlaceOf } from '../../model/placement.js';
import { toJSON } from '../../model/serialize.js';
import { warnOnce } from '../../platform/warn.js';
import type { DraftState, SaveState } from '../../stores/store.js';
import { property } from '../../ui/property.js';
import type { WidgetDefinition, WiItem } from '../base/public-types.js';
import type { WiColumn } from '../column/column.js';
import type { WiPage } from '../page/page.js';
import type { WiRow } from '../row/row.js';
import type { WiWidget } from '../widget/widget.js';
import { DashboardFeatures } from './dashboard-features.js';
import { DashboardProperties } from './dashboard-properties.js';
import { styles } from './dashboard.styles.js';
import { lazyLaterFeatures } from './lazy.js';

/** Where an item goes. `index` is its index afterwards; past the end means last. */
export type Place = PlaceOf<Target>;

/** `null` overrides the markup's default with no value, and `undefined` drops the override. */
export interface ItemEdit extends Omit<WidgetValues, 'settings'> {
  label?: string | null;
  width?: string | number;
  /** The number of tracks, true for 12, or null for a stack. */
  grid?: number | boolean | null;
  /** Whether a grid is a free grid. */
  free?: boolean | null;
  settings?: Record<string, unknown>;
}

/**
 * Holds the rows or pages of a dashboard, and makes every change to them.
 *
 * @tag wi-dashboard
 * @slot - The dashboard's `<wi-row>` elements, or its `<wi-page>` elements. With `flat`, its widgets.
 * @slot empty - Shows in place of the rows while the active page has no widget to show.
 * @csspart tabs - The strip of tabs.
 * @csspart tab - A page's tab.
 * @csspart active-tab - The active page's tab.
 * @csspart page-menu-button - Opens the active page's menu.
 * @csspart menu - That menu.
 * @csspart add-page-button - Adds a page.
 * @csspart empty-page - Says that a page has no widgets.
 * @csspart loading - Says that the layout is loading.
 * @csspart dialog - The dialog that `confirm-remove` opens.
 * @csspart notice - The notice that offers to undo a removal, or says that saving has failed.
 * @csspart add-row-button - Adds a row, in editing mode.
 * @csspart page - With `flat`, a page.
 * @csspart row - With `flat`, a row. It has the states of `<wi-row>`.
 * @csspart row-header - With `flat`, a section's header.
 * @csspart row-heading - With `flat`, a section's heading.
 * @csspart row-collapse-button - With `flat`, the button that collapses and expands a section.
 * @csspart row-edit-button - With `flat`, the button that renames a section.
 * @csspart row-handle - With `flat`, the bar by which a row is dragged, in editing mode.
 * @csspart row-splitter - With `flat`, the edge between two columns, in editing mode.
 * @csspart row-placeholder - With `flat`, where a lifted row would be dropped.
 * @csspart row-grip - With `flat`, the button that moves a row.
 * @csspart row-add-button - With `flat`, the button that adds a column.
 * @csspart row-menu-button - With `flat`, the button that opens a row's menu.
 * @csspart row-menu - With `flat`, a row's menu.
 * @csspart row-remove-button - With `flat`, the button that removes a row.
 * @csspart column - With `flat`, a column. It has the states of `<wi-column>`.
 * @csspart column-handle - With `flat`, the bar by which a column is dragged, in editing mode.
 * @csspart column-width-field - With `flat`, the field for a column's width.
 * @csspart column-placeholder - With `flat`, where a lifted column would be dropped.
 * @csspart column-grip - With `flat`, the button that moves a column.
 * @csspart column-menu-button - With `flat`, the button that opens a column's menu.
 * @csspart column-menu - With `flat`, a column's menu.
 * @csspart column-remove-button - With `flat`, the button that removes a column.
 * @cssstate draft - A draft is open.
 * @cssstate loading - The widgets are hidden, since the stored layout is still being read.
 * @cssstate ready - The stored layout has been applied, or has failed to load, or has taken over 3 seconds.
 *
 * @fires {WiEventMap['beforechange']} beforechange - Before a change. Cancel it to refuse, or to render `layout` yourself.
 * @fires {WiEventMap['layoutchange']} layoutchange - Once after each change, batch, load or reset.
 * @fires {WiEventMap['move']} move - An item has moved.
 * @fires {WiEventMap['add']} add - An item has been added or restored.
 * @fires {WiEventMap['remove']} remove - An item has been removed.
 * @fires {WiEventMap['edit']} edit - An item's values, or a row's widths, have changed.
 * @fires {WiEventMap['collapse']} collapse - A widget or a section has been collapsed or expanded.
 * @fires {WiEventMap['maximize']} maximize - The user has maximised or restored a widget.
 * @fires {WiEventMap['settingstoggle']} settingstoggle - A widget's edit panel has opened or closed.
 * @fires {WiEventMap['select']} select - The selection has changed.
 * @fires {WiEventMap['pagechange']} pagechange - Another page has become active.
 * @fires {WiEventMap['contentload']} contentload - A widget's `src` or `render` has finished.
 * @fires {WiEventMap['contenterror']} contenterror - It has failed.
 * @fires {WiEventMap['movestart']} movestart - A drag or a keyboard move has begun.
 * @fires {WiEventMap['moveover']} moveover - The place where the moving item would be dropped has changed.
 * @fires {WiEventMap['moveend']} moveend - A drag or a keyboard move has ended.
 * @fires {WiEventMap['savestatechange']} savestatechange - `saveState` has changed.
 * @fires {WiEventMap['draftchange']} draftchange - `draftState` has changed.
 * @fires {WiEventMap['layouterror']} layouterror - The store has failed, or a layout or `storage-headers` cannot be read.
 */
export class WiDashboard extends DashboardProperties {
  static override styles = styles;

  static {
    overrideParentMethods(this);
  }

  readonly #features = new DashboardFeatures(this);

  /** Every string that is shown or announced, in the nearest `lang`. Set some to replace them. */
  @property({ attribute: false })
  get messages(): Messages {
    return this.#features.messages;
  }

  set messages(messages: Partial<Messages> | null | undefined) {
    this.#features.language.override(messages);
  }

  /** Types of widget for this dashboard alone. A wrong definition throws a `TypeError` that names it. */
  @property({ attribute: false })
  get types(): readonly WidgetDefinition[] {
    return this.#features.types.own;
  }

  set types(types: readonly WidgetDefinition[] | null | undefined) {
    this.#features.types.own = types ?? [];
  }

  /** Resolves once the stored and the base layout have been applied, or have failed to load. A new store gives a new promise. */
  get ready(): Promise<void> {
    return this.#features.persistence.ready;
  }

  /** Whether every change has reached the store. A draft's changes count from when it is saved. */
  get saveState(): SaveState {
    return this.#features.persistence.state;
  }

  /** Whether a draft is open, and whether it has changes. */
  get draftState(): DraftState {
    return this.#features.persistence.drafts?.state ?? 'none';
  }

  /** Whether `undo()` has a change to undo. */
  get canUndo(): boolean {
    return this.#engine.canUndoOrRedo('undo');
  }

  /** Whether `redo()` has a change to redo. */
  get canRedo(): boolean {
    return this.#engine.canUndoOrRedo('redo');
  }

  /** The active page, or null if there are no pages. Set it to a page or its id. It is saved, but not undone. */
  get activePage(): WiPage | null {
    const { activePage } = this.#engine.tree;
    return activePage ? elementOf<WiPage>(activePage) : null;
  }

  set activePage(target: Target | null | undefined) {
    // Frameworks set a property to null or undefined when they stop passing it.
    if (target == null) return;
    const engine = this.#engine;
    engine.switchPage(new Arguments(engine.tree, 'activePage').itemOfKind(target, 'page'), engine.source);
  }

  /** The types of widget that can be added, in the dashboard's language. */
  get widgetTypes(): WidgetTypeInfo[] {
    return this.#features.types.list;
  }

  /** The selected item. */
  get selectedItem(): WiItem | null {
    this.#features.engine.sync();
    const { item } = this.#features.selection;
    return item ? elementOf<WiItem>(item) : null;
  }

  /** The widgets that have been closed, oldest first, without those whose type is not available. */
  get closedWidgets(): WiWidget[] {
    const { types } = this.#features;
    return this.#engine.tree.closed.children
      .filter((widget) => types.isAvailable(widget))
      .map(elementOf<WiWidget>);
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

  /** Adds a widget: by default to the selection's column, else the first that accepts it. Returns null if refused. */
  addWidget(init: WidgetInit, place?: Place): WiWidget | null {
    return this.#add('widget', init, place) as WiWidget | null;
  }

  /** Adds a copy of a widget after it, with its settings. It needs a `type` or `resolveWidget`. Returns null if refused. */
  duplicateItem(target: Target): WiWidget | null {
    const engine = this.#engine;
    const args: Arguments = new Arguments(engine.tree, 'duplicateItem');
    const widget = args.openItem(target);
    const change = widget.isWidget && duplication(this.#features, widget);
    if (!change) args.fail(`"${widget.id}" is not a widget with a type, and resolveWidget does not build it`);
    return engine.commit(change) ? elementOf<WiWidget>(change.item) : null;
  }

  /** Moves an item. Like the methods below, it returns false if a lock or a listener refuses. */
  moveItem(target: Target, place: Place): boolean {
    return commands.moveItem(this.#engine, target, place);
  }

  /** Removes an item. A widget joins `closedWidgets`, unless `delete-on-close` applies. One that is closed already is deleted. */
  removeItem(target: Target): boolean {
    return commands.removeItem(this.#engine, target);
  }

  /** Brings a closed widget back, by default to where it was. */
  restoreItem(target: Target, place?: Place): boolean {
    return commands.restoreItem(this.#engine, target, place);
  }

  /** Overrides an item's values. `settings` is merged by its top-level keys. */
  editItem(target: Target, values: ItemEdit): boolean {
    return commands.editItem(this.#engine, target, values);
  }

  /** Sets the widths of all of a row's columns. */
  setWidths(row: Target, widths: (string | number)[]): boolean {
    return commands.setWidths(this.#engine, row, widths);
  }

  /** Selects an item, or with null clears the selection. */
  selectItem(target: Target | null): boolean {
    const args = new Arguments(this.#engine.tree, 'selectItem');
    this.#features.selection.select(target === null ? undefined : args.openItem(target), this.#engine.source);
    return true;
  }

  /**
   * Makes the changes in a synchronous function one undo step and one `layoutchange`. A throw rolls them back.
   * With `source: 'user'` they count as the user's, and are announced. Use that in controls of your own.
   */
  batch(changes: () => void, options?: { source?: 'api' | 'user' }): boolean {
    if (typeof changes !== 'function') throw new TypeError('batch: changes must be a function');
    this.#engine.batch(changes, options?.source);
    return true;
  }

  /** Call on `pointerdown` to drag a new or a closed widget in from outside, if the press becomes a drag. */
  startDrag(pointerEvent: PointerEvent, widget: WidgetInit | Target): void {
    this.#features.drag.startFromOutside(pointerEvent, widget);
  }

  /** Undoes the last change. Returns false if there is none. */
  undo(): boolean {
    return this.#engine.undoOrRedo('undo');
  }

  /** Redoes the last undone change. Returns false if there is none. */
  redo(): boolean {
    return this.#engine.undoOrRedo('redo');
  }

  /** Opens a draft, unless one is open. It needs `manual-save`, or a base layout to publish. Call it after `ready`. */
  startDraft(): void {
    const { persistence } = this.#features;
    persistence.updateStore();
    if (usesDrafts(this)) lazyDrafts.use(() => persistence.drafts?.start());
    else warnOnce(this, 'startDraft() needs manual-save.');
  }

  /** Saves the draft and closes it. Resolves to true once the store has it. After a failure the draft stays open. */
  async saveDraft(): Promise<boolean> {
    const { persistence } = this.#features;
    persistence.updateStore();
    return persistence.drafts?.save() ?? false;
  }

  /** Takes back every change of the draft, and closes it. */
  discardDraft(): void {
    const { persistence } = this.#features;
    persistence.updateStore();
    persistence.drafts?.discard();
  }

  /** The layout as it is now. */
  toJSON(): Layout {
    return toJSON(this.#engine.tree);
  }

  /**
   * Merges a layout, or its JSON text, with the markup. A bad one throws a `LayoutError` and changes nothing.
   * It replaces user data too, unless you pass `{ erase: false }`.
   */
  load(layout: Layout | string, options?: { erase?: boolean }): boolean {
    return commands.load(this.#engine, layout, options);
  }

  /** Returns to the markup, or to the base layout if there is one. User data stays, unless you pass `{ erase: true }`. */
  reset(options?: { erase?: boolean }): boolean {
    return commands.reset(this.#engine, options);
  }

  /**
   * Loads the content of the active page's widgets, however far from the screen they are. Call it before printing.
   * It resolves once each has loaded or failed. What is collapsed or hidden is left out.
   */
  async loadAll(): Promise<void> {
    const { loadAll } = await lazyLaterFeatures.load();
    await loadAll(this.#features);
  }

  /** @internal */
  override connectedMoveCallback(): void {
    this.#features.language.hostMoved();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const slotAssignment = this.#features.adapter.markup.isFlat ? 'manual' : 'named';
    const { shadowRootOptions } = this.constructor as typeof WiDashboard;
    if (!this.shadowRoot) this.attachShadow({ ...shadowRootOptions, slotAssignment });
    return super.createRenderRoot();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { adapter, engine } = this.#features;
    adapter.checkProperties();
    if (!!this.flat !== adapter.markup.isFlat) advise(({ warnAboutLateFlat }) => warnAboutLateFlat(this));
    engine.sync();
    // A base layout applies at once, and the features must see it in this update.
    this.#features.persistence.updateStore();
    if (changed.has('resolveWidget') && this.resolveWidget) adapter.resolveAgain();
    if (!RENDERED_BY_ITEMS.some((name) => changed.has(name))) {
      // The handles of rows and columns show numbers, which any change may have shifted.
      if (this.editing) adapter.refreshAll('row', 'column');
      return;
    }
    if (this.hasUpdated || this.editing) adapter.refreshAll();
    if (this.editing && !lazyEditingMode.module) lazyEditingMode.require(() => adapter.refreshAll());
  }

  protected override render(): TemplateResult {
    const features = this.#features;
    const { tabs } = features.pages;
    const { isShown: isEmpty, hidesRows } = features.emptySlot;
    const page = features.engine.tree.activePage;

    return html`<div class="ruler"></div>
      <div class="frame dashboard-frame ${features.isFilling ? 'fills' : ''}">
        <div class="loading" part="loading">${features.messages.loading}</div>
        ${page ? html`<div class="tabs" part="tabs">${tabs?.render(page)}</div>` : nothing}
        <div
          class="stack ${isEmpty ? 'is-empty' : ''} ${hidesRows ? 'hides-rows' : ''}"
          id="panel"
          role=${page ? 'tabpanel' : nothing}
          aria-label=${page ? features.nameOf(page) : nothing}
        >
          <div class="items ${features.isFilling ? 'filling-rows' : ''}" @select=${stopTextSelect}>
            ${features.adapter.markup.outlet}
          </div>
          ${page && !isEmpty ? tabs?.renderEmptyPageHint(page) : nothing}
        </div>
        ${features.isEditing ? lazyEditingMode.module?.addRowButton(features) : nothing}
      </div>
      <div class="live" role="status"></div>`;
  }

  protected override updated(): void {
    const { adapter, isFilling } = this.#features;
    adapter.markup.flattenWrappers(adapter.tree.root, isFilling);
  }

  /** A store that was set a moment ago must take effect before a method runs, not at the next render. */
  get #engine(): Engine {
    this.#features.persistence.updateStore();
    return this.#features.engine;
  }

  #add(kind: Kind, init: unknown, place: unknown): HTMLElement | null {
    const { factory, selection } = this.#features;
    return commands.addItem({ engine: this.#engine, factory }, kind, init, place, selection.item);
  }
}

/** The dashboard's properties that its items' templates depend on. */
const RENDERED_BY_ITEMS = [
  'editing',
  'readonly',
  'fill',
  'headingLevel',
  'deferHydration',
  'controls',
  'menuItems',
  'params',
] as const;

/** A text field fires a native `select` event, which would reach the listeners for our event of that name. */
function stopTextSelect(event: Event): void {
  if (!(event instanceof CustomEvent) && (event.target as Element).matches('input, textarea'))
    event.stopPropagation();
}
