import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { Arguments, type Target } from '../../dom/arguments.js';
import { elementOf } from '../../dom/binding.js';
import type { Board } from '../../dom/board.js';
import * as commands from '../../dom/commands.js';
import type { SaveState } from '../../dom/events.js';
import { acceptMovedChildren } from '../../dom/frameworks.js';
import type { ColumnInit, RowInit, WidgetInit } from '../../dom/init.js';
import type { DragOptions } from '../../drag/options.js';
import type { Kind, Layout, WidgetEntry, WidgetValues } from '../../layout/format.js';
import type { Place as PlaceOf } from '../../layout/places.js';
import type { Messages } from '../../locales/en.js';
import type { LayoutStore } from '../../stores/store.js';
import type { WiColumn } from '../column/column.js';
import type { WiRow } from '../row/row.js';
import type { WiContainer, WiItem } from '../shared/element-types.js';
import { dragEngine, tools } from '../shared/on-demand.js';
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
 * Holds the rows of a dashboard, and makes every change to them.
 *
 * @tag wi-dashboard
 * @slot - The dashboard's `<wi-row>` elements.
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
 * @fires {WiEventMap['movestart']} movestart - A drag or a keyboard move has begun.
 * @fires {WiEventMap['moveend']} moveend - It has ended.
 * @fires {WiEventMap['savestatechange']} savestatechange - `saveState` has changed.
 * @fires {WiEventMap['layouterror']} layouterror - The store has failed, or holds something unreadable.
 *
 * @cssprop [--wi-gap=16px] - The space between widgets, columns and rows.
 * @cssprop [--wi-radius=10px] - The radius of corners.
 * @cssprop [--wi-padding=14px] - The space around a widget's content.
 * @cssprop [--wi-header-height=42px] - The least height of a header.
 * @cssprop [--wi-control-size=26px] - The size of a header's buttons. They are larger on a touch screen.
 * @cssprop [--wi-min-column-width=120px] - The width below which no column shrinks while the row has room.
 * @cssprop [--wi-z-index=1000] - The `z-index` of a maximised widget.
 * @cssprop --wi-accent - The colour of selection, focus, placeholders and main buttons.
 * @cssprop --wi-danger - The colour of errors and destructive buttons.
 * @cssprop --wi-widget-background - The background of widgets, menus and dialogs.
 * @cssprop --wi-widget-color - Their text.
 * @cssprop --wi-muted-color - Icons and secondary text.
 * @cssprop --wi-border-color - Borders and dividers.
 * @cssprop --wi-shadow - A widget's `box-shadow`.
 * @cssprop --wi-header-background - The header of a widget that has no `color`.
 * @cssprop --wi-header-color - Its text and icons.
 * @cssprop --wi-column-background - The background of a column.
 * @cssprop --wi-drop-background - The background of the column under a drag.
 * @cssprop --wi-column-color - A column's outline and handle in editing mode.
 * @cssprop --wi-row-color - A row's outline and handle in editing mode.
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

  /** Makes the changes in a synchronous function one undo step and one `layoutchange`. A throw rolls them back. */
  batch(changes: () => void): boolean {
    if (typeof changes !== 'function') throw new TypeError('batch: changes must be a function');
    this.#board.changes.batch(changes);
    return true;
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
    return html`<div class="ruler"></div>
      <div class="frame">
        <div class="stack">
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
