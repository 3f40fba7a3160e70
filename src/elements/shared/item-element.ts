import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { Binding, boardAround, nameOf } from '../../dom/binding.js';
import { acceptBeingMoved } from '../../dom/frameworks.js';
import type { Kind } from '../../layout/format.js';
import { contextOf, type Context } from './context.js';
import { tools } from './on-demand.js';
import { tabStopIn } from './toolbar-keys.js';
import { WiElement } from './wi-element.js';

/** What pages, rows, columns and widgets have in common. */
export abstract class ItemElement extends WiElement {
  static {
    acceptBeingMoved(this);
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'item-id', 'id', 'hidden'];
  }

  protected readonly binding: Binding;

  /** Keeps the item, and all that is in it, from being moved. A locked container takes no drops. */
  @property({ type: Boolean, attribute: 'no-move', reflect: true, useDefault: true }) noMove = false;

  /** Keeps the item, and whatever holds it, from being removed. */
  @property({ type: Boolean, attribute: 'no-remove', reflect: true, useDefault: true }) noRemove = false;

  #selected = false;

  constructor(kind: Kind) {
    super();
    this.binding = new Binding(this, kind, () => this.itemChanged());
  }

  /**
   * The id that layouts know the item by: `item-id`, else `id`, else one from its place in the markup.
   * @attr item-id
   */
  get itemId(): string {
    boardAround(this.binding)?.markup.follow();
    return this.binding.item?.id ?? nameOf(this) ?? this.binding.id ?? '';
  }

  set itemId(id: string) {
    if (id) this.setAttribute('item-id', id);
    else this.removeAttribute('item-id');
  }

  /** Whether this is the dashboard's one selected item. */
  @property({ type: Boolean })
  get selected(): boolean {
    return this.#selected;
  }

  set selected(selected: boolean) {
    if (this.#selected === !!selected) return;
    this.#selected = !!selected;
    this.toggleAttribute('selected', this.#selected);
    this.context?.selection.follow(this.binding.item!);
  }

  protected get context(): Context | undefined {
    return contextOf(this.binding);
  }

  /** The parts of editing mode, while the dashboard is in it. */
  protected get editor(): typeof tools.module {
    return this.context?.isEditing ? tools.module : undefined;
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (old === value) return;
    if (name === 'id' || name === 'item-id' || name === 'hidden') this.binding.board?.markup.invalidate();
    if (name === 'hidden') this.refreshContainer();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.binding.board) boardAround(this.binding)?.markup.invalidate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    // Joining the dashboard first saves a second render. While the parser runs, that would cost more than it saves.
    if (!this.binding.board && document.readyState !== 'loading') boardAround(this.binding)?.markup.follow();
    if (this.hasUpdated && (changed.has('noMove') || changed.has('noRemove')))
      this.binding.board?.refreshAll();
  }

  protected override updated(): void {
    tabStopIn(this.renderRoot);
  }

  /** The model has changed this item or one of its children. */
  protected itemChanged(): void {
    if (this.#selected) this.context?.selection.follow(this.binding.item!);
    this.requestUpdate();
  }

  /** For what the container shows of this item: a column's width, a page's label. */
  protected refreshContainer(): void {
    (this.binding.item?.parent?.view as Binding | undefined)?.refresh();
  }
}
