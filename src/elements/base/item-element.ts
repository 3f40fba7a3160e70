import type { PropertyValues } from 'lit';
import { lazyEditingMode } from '../../features/editing-mode/lazy.js';
import { sameJson } from '../../format/json.js';
import type { Kind } from '../../format/kinds.js';
import type { Values } from '../../format/layout.js';
import { authoredIdOf, Binding, ownerAround, viewOf } from '../../markup/binding.js';
import { isUnknownTag } from '../../markup/unknown-tag.js';
import { overrideChildMethods } from '../../markup/nested/frameworks.js';
import { REARRANGED } from '../../markup/nested/rearranged-mark.js';
import { advise } from '../../markup/advice/lazy.js';
import type { Item } from '../../model/item.js';
import { property } from '../../ui/property.js';
import { keepTabStopVisible, tabStopIn } from '../../ui/toolbar-keys.js';
import { itemContexts, type ItemContext } from './item-context.js';
import { WiElement } from './wi-element.js';

/**
 * What pages, rows, columns and widgets have in common.
 *
 * @attr hidden
 */
export abstract class ItemElement extends WiElement {
  static {
    overrideChildMethods(this);
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'item-id', 'id', REARRANGED];
  }

  protected readonly binding: Binding;

  /** Keeps the item, and everything in it, from being moved. A locked container accepts no drops. */
  @property({ type: Boolean, attribute: 'no-move', reflect: true, useDefault: true }) noMove = false;

  /** Keeps the item, and every container around it, from being removed. */
  @property({ type: Boolean, attribute: 'no-remove', reflect: true, useDefault: true }) noRemove = false;

  #selected = false;
  #isReadingAttribute = false;
  #stateForChildren?: string;

  constructor(kind: Kind) {
    super();
    this.binding = new Binding(this, kind, () => this.itemChanged());
  }

  /**
   * The item's id in layouts: `item-id`, else `id`, else one generated from its position in the markup.
   * @attr item-id
   */
  get itemId(): string {
    ownerAround(this.binding)?.sync();
    return this.binding.item?.id ?? authoredIdOf(this) ?? this.binding.lastId ?? '';
  }

  set itemId(id: string) {
    if (id === this.binding.item?.id) return;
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
    this.binding.reflect('selected', this.#selected);
    this.inDashboard((context, item) => context.selection.propertyChanged(item));
  }

  protected get context(): ItemContext | undefined {
    const { owner } = this.binding;
    return owner && itemContexts.get(owner);
  }

  /** Calls `act` only if the element belongs to a dashboard. */
  protected inDashboard<Result>(act: (context: ItemContext, item: Item) => Result): Result | undefined {
    const { context } = this;
    const { item } = this.binding;
    return context && item && act(context, item);
  }

  /** Calls `act` only in editing mode, with the module that renders that mode's controls. */
  protected inEditingMode<Result>(
    act: (
      editingMode: NonNullable<typeof lazyEditingMode.module>,
      context: ItemContext,
      item: Item,
    ) => Result,
  ): Result | undefined {
    const { module } = lazyEditingMode;
    // A container that was removed may still render, and has no place to show.
    return module && this.context?.isEditing && this.binding.item?.parent
      ? this.inDashboard((context, item) => act(module, context, item))
      : undefined;
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (old === value) return;
    this.#isReadingAttribute = true;
    super.attributeChangedCallback(name, old, value);
    this.#isReadingAttribute = false;
    if (name === 'id' || name === 'item-id' || name === 'hidden') this.binding.owner?.markup.invalidate();
    if (name === 'hidden') this.refreshContainer();
    if (name === REARRANGED && value === null) this.binding.owner?.markup.morphStarted?.();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.binding.owner) ownerAround(this.binding)?.markup.invalidate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    // Joining the dashboard first saves a second render. While the parser runs, that would cost more than it saves.
    if (!this.binding.owner && document.readyState !== 'loading') ownerAround(this.binding)?.sync();
    // Lit also reports a change from undefined to false, which leaves a lock as it was.
    const hasChanged = (lock: 'noMove' | 'noRemove'): boolean =>
      changed.has(lock) && !changed.get(lock) !== !this[lock];
    if (this.hasUpdated && (hasChanged('noMove') || hasChanged('noRemove'))) this.binding.owner?.refreshAll();
  }

  protected override firstUpdated(): void {
    // An item in a mistyped dashboard has no dashboard to look for mistakes.
    const { parentElement: parent } = this;
    if (parent && !this.binding.owner && isUnknownTag(parent.localName))
      advise(({ suspectTag }) => suspectTag(parent, false));
  }

  protected override updated(): void {
    // A row's handle and its header are a toolbar each.
    for (const toolbar of this.renderRoot.querySelectorAll('[role=toolbar]')) {
      tabStopIn(toolbar);
      requestAnimationFrame(() => keepTabStopVisible(toolbar));
    }
  }

  /**
   * Sets the default behind a property, and returns whether it did. `current` is what the property reads now.
   * Setting that again must not turn the user's own value into the default, which is not saved and survives a reset.
   */
  protected setDefault<Key extends keyof Values>(
    key: Key,
    value: Values[Key],
    current: unknown = this.binding.value(key),
  ): boolean {
    const { defaults, item, owner } = this.binding;
    const before = defaults[key];
    // A changed attribute is an edit of the markup. It always counts, and no batch rolls it back.
    if (item && !this.#isReadingAttribute) {
      if (item.values[key] !== undefined && sameJson(value || null, current || null)) return false;
      owner?.onRollBack(() => {
        defaults[key] = before;
        this.itemChanged();
        this.refreshContainer();
      });
    }
    defaults[key] = value;
    return true;
  }

  /** The model has changed this item or one of its children. */
  protected itemChanged(): void {
    this.binding.setState('hidden', this.binding.isHiddenByState);
    if (this.#selected) this.inDashboard((context, item) => context.selection.propertyChanged(item));
    this.requestUpdate();
  }

  /** Renders the children again if `state`, which their templates depend on, differs from the last call's. */
  protected refreshChildrenOn(...state: unknown[]): void {
    const key = state.map(Boolean).join();
    const hasChanged = this.#stateForChildren ? key !== this.#stateForChildren : state.some(Boolean);
    this.#stateForChildren = key;
    if (hasChanged) for (const child of this.binding.item?.children ?? []) viewOf(child)?.refresh();
  }

  /** Call when something changes that the container renders, such as a column's width or a page's label. */
  protected refreshContainer(): void {
    viewOf(this.binding.item?.parent)?.refresh();
  }
}
