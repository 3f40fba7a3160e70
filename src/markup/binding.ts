import { sameJson } from '../format/json.js';
import type { Kind } from '../format/kinds.js';
import type { Values } from '../format/layout.js';
import type { Item, Lock, View } from '../model/item.js';
import type { Tree } from '../model/tree.js';
import { queryShadow } from '../platform/shadow.js';
import { required } from '../primitives/required.js';
import { shared } from '../primitives/shared-registry.js';
import type { Markup } from './markup.js';

/** What a binding knows of the dashboard that it belongs to. */
export interface BindingOwner {
  readonly element: HTMLElement;
  /** Reading it does not sync, so an element may do that while it renders. Features use `Engine.tree`. */
  readonly tree: Tree;
  readonly markup: Markup;
  /** Reads the host page's own edits now. */
  sync(): void;
  /** Calls `restore` if the batch in progress is rolled back. */
  onRollBack(restore: () => void): void;
  /** Renders all items again, or those of some kinds. */
  refreshAll(...kinds: Kind[]): void;
}

/** Shared, since one copy of the toolkit may define the dashboard and another the toolbar. */
const bindings = shared('bindings', () => new WeakMap<Node, Binding>());

/** The elements around items that the host page has hidden. Their items count as `hidden`. */
export const hiddenWrappers = new WeakSet<Node>();

/** The outermost hidden wrapper among a node and its ancestors, up to the nearest item. */
export function hiddenWrapperAt(node: Node | null | undefined): Element | undefined {
  if (!node || bindings.has(node)) return undefined;
  return hiddenWrapperAt(node.parentNode) ?? (hiddenWrappers.has(node) ? (node as Element) : undefined);
}

/** Links one of our elements to its item. It is a separate object, so that none of it becomes the element's API. */
export class Binding implements View {
  readonly defaults: Values = {};

  /** Both are set while the element belongs to a dashboard. */
  owner?: BindingOwner;
  item?: Item;

  /** The `item-id` or `id` attribute that the element had when it was bound. */
  authoredId?: string;
  /** What an element of the markup that has no id is recognised by, as read when it was bound. */
  traits?: string;
  /** The id of the item that it was last bound to. An element with no authored id keeps it if it leaves and comes back. */
  lastId?: string;
  /** The node that the host page put the element in: its container, or a wrapper inside that. */
  declaredIn?: Node;
  /** The item that the host page inserted it before, if the user had already moved that one away. */
  declaredBefore?: Item;
  /** Set when the host page removes it. No observer reports that for an item that is not in the layout. */
  isRemovedByHost = false;

  /** Set while the widget's type is not available. */
  isUnavailable = false;
  /** Set while the dashboard is narrower than the widget's `hide-below`. */
  isTooNarrow = false;
  /** Set while the host page's CSS gives the element `display: none`. */
  isUndisplayed = false;
  /** What `fill` multiplies the widget's height by. */
  heightScale = 1;

  /** Values that the edit panel is previewing. They are shown, but are in no layout. */
  draft?: Values;
  /** The widget's edit panel, while it is open. */
  editPanel?: { save(): void; close(source: 'api'): void };

  #previewedSize?: Values;
  #internals?: ElementInternals;

  constructor(
    readonly element: HTMLElement & Partial<Record<Lock, boolean>>,
    readonly kind: Kind | 'dashboard',
    /** Asks the element to render again. */
    readonly refresh: () => void,
  ) {
    bindings.set(element, this);
  }

  get hidden(): boolean {
    return this.element.hasAttribute('hidden') || this.isUndisplayed || this.isHiddenByState;
  }

  /** Whether `:state(hidden)` must hide the element, since no attribute does. */
  get isHiddenByState(): boolean {
    if (this.isUnavailable || this.isTooNarrow) return true;
    // A layout may have moved the element out of the wrapper that the host page hides it with.
    if (hiddenWrapperAt(this.element.parentNode) ?? hiddenWrapperAt(this.declaredIn)) return true;
    return !!this.item && !!this.owner?.tree.defaults.isLeftOver(this.item);
  }

  hasLock(lock: Lock): boolean {
    return !!this.element[lock];
  }

  /** Shows the size that a resize in progress would give. With none, it shows the real size again. */
  previewSize(size: Values | undefined): void {
    if (sameJson(size, this.#previewedSize)) return;
    this.#previewedSize = size;
    this.refresh();
  }

  /** A previewed value, else the override, else the markup's default. */
  value<Key extends keyof Values>(key: Key): Values[Key] {
    if (this.#previewedSize?.[key] !== undefined) return this.#previewedSize[key];
    if (this.draft?.[key] !== undefined) return this.draft[key];
    return this.item ? this.item.value(key) : this.defaults[key];
  }

  /** The base layout's value, else the markup's. */
  defaultValue<Key extends keyof Values>(key: Key): Values[Key] {
    return this.item && this.owner ? this.owner.tree.defaults.valueOf(this.item, key) : this.defaults[key];
  }

  /** Sets a `:state()`. Unlike an attribute, that does not change the light DOM. */
  setState(name: string, isOn: boolean): void {
    // Chromium restyles the element even if it has the state already.
    if (isOn && this.#internals?.states.has(name)) return;
    // Most widgets never have a state, and so never pay for their internals.
    if (isOn) (this.#internals ??= this.element.attachInternals()).states.add(name);
    else this.#internals?.states.delete(name);
  }

  /** Sets a state, and in nested markup also the attribute of that name. */
  reflect(name: string, isOn: boolean): void {
    this.setState(name, isOn);
    if (ownerAround(this)?.markup.isFlat) return;
    if (isOn && this.element.getAttribute(name) === 'false') this.element.setAttribute(name, '');
    else this.element.toggleAttribute(name, isOn);
  }

  /** Runs a pending render now, for a caller that cannot wait for a microtask. */
  flush(): void {
    (this.element as unknown as { performUpdate(): void }).performUpdate();
  }

  bind(owner: BindingOwner, item: Item): void {
    this.owner = owner;
    this.item = item;
    this.lastId = item.id;
    this.authoredId = authoredIdOf(this.element);
    item.view = this;
  }

  unbind(): void {
    this.owner = this.item = undefined;
    this.refresh();
  }
}

export const authoredIdOf = (element: Element): string | undefined =>
  element.getAttribute('item-id') || element.getAttribute('id') || undefined;

export function bindingOf(node: Node): Binding | undefined {
  // An element that was parsed outside the document is not upgraded until it is inserted, so upgrade it here. Skip
  // a tag that is not defined yet: `upgrade` would go on to its children, and each of those would look it up again.
  const mayNeedUpgrade = !bindings.has(node) && node instanceof Element && node.localName.startsWith('wi-');
  if (mayNeedUpgrade && customElements.get(node.localName)) customElements.upgrade(node);
  return bindings.get(node);
}

/** The binding of a node that is known to be one of our elements. */
export const requireBinding = (node: Node): Binding => required(bindingOf(node), 'binding');

/** The binding of an item's element, if it has one. */
export const viewOf = (item: Item | null | undefined): Binding | undefined =>
  item?.view as Binding | undefined;

/** The binding of an item that is known to have an element, such as one in the layout or in the markup. */
export const requireView = (item: Item): Binding => required(viewOf(item), 'element');

export const elementOf = <Tag extends HTMLElement>(item: Item): Tag => requireView(item).element as Tag;

/** The box in an item's or a dashboard's shadow root that holds all that it shows. */
export const frameOf = (element: Element): HTMLElement => queryShadow(element, '.frame');

/** The binding of the nearest item or dashboard around a node. */
export function parentBindingOf(node: Node): Binding | undefined {
  const parent = node.parentNode;
  return parent ? (bindingOf(parent) ?? parentBindingOf(parent)) : undefined;
}

/** The dashboard that an element belongs to, or will belong to once the markup has been read. */
export function ownerAround(binding: Binding): BindingOwner | undefined {
  const parent = binding.owner ? undefined : parentBindingOf(binding.element);
  return parent && parent.kind !== 'widget' ? ownerAround(parent) : binding.owner;
}
