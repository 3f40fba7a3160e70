import type { Kind, Values } from '../layout/format.js';
import type { Item, View } from '../layout/item.js';
import type { Board } from './board.js';

type Lock = Parameters<View['locks']>[0];

const bindings = new WeakMap<Node, Binding>();

/** Ties one of our elements to its item. It lives beside the element, so that none of it is public. */
export class Binding implements View {
  readonly defaults: Values = {};

  /** Both are set while the element belongs to a dashboard. */
  board?: Board;
  item?: Item;

  /** The `item-id` or `id` that the element had when it was bound. */
  name?: string;
  /** The id that it was last given, which an unnamed element keeps for life. */
  id?: string;
  /** The node that the page put it in: its container, or a wrapper in that. */
  declaredIn?: Node;
  /** The item that the page meant to put it before, where that one had been moved away. */
  declaredBefore?: Item;
  /** The page removed it while it was out of the DOM, where no observer would tell. */
  released = false;

  /** What the edit panel is previewing. It shows, and is in no layout. */
  draft?: Values;

  #internals?: ElementInternals;

  constructor(
    readonly element: HTMLElement & Partial<Record<Lock, boolean>>,
    readonly kind: Kind | 'dashboard',
    /** Called when something that the element shows has changed. */
    readonly refresh: () => void,
  ) {
    bindings.set(element, this);
  }

  get hidden(): boolean {
    return this.element.hasAttribute('hidden');
  }

  locks(lock: Lock): boolean {
    return !!this.element[lock];
  }

  shown<Key extends keyof Values>(key: Key): Values[Key] {
    if (this.draft?.[key] !== undefined) return this.draft[key];
    return this.item ? this.item.shown(key) : this.defaults[key];
  }

  /** Made on first use: most widgets never need theirs. */
  get internals(): ElementInternals {
    return (this.#internals ??= this.element.attachInternals());
  }

  /** Sets a `:state()`, which unlike an attribute leaves the light DOM as it is. */
  setState(name: string, on: boolean): void {
    if (on) this.internals.states.add(name);
    else this.#internals?.states.delete(name);
  }

  /** Renders now, if a render is due, for what cannot wait for a microtask. */
  flush(): void {
    (this.element as unknown as { performUpdate(): void }).performUpdate();
  }

  bind(board: Board, item: Item): void {
    this.board = board;
    this.item = item;
    this.id = item.id;
    this.name = nameOf(this.element);
    item.view = this;
  }

  unbind(): void {
    this.board = this.item = undefined;
    this.refresh();
  }
}

export const nameOf = (element: Element): string | undefined =>
  element.getAttribute('item-id') || element.getAttribute('id') || undefined;

export function bindingOf(node: Node): Binding | undefined {
  // An element that was parsed outside the document is not upgraded until it enters it. One that is not yet
  // defined must be left: upgrading it would upgrade its children, and each would ask after it again.
  const isWaiting = !bindings.has(node) && node instanceof Element && node.localName.startsWith('wi-');
  if (isWaiting && customElements.get(node.localName)) customElements.upgrade(node);
  return bindings.get(node);
}

export const viewOf = (item: Item): Binding | undefined => item.view as Binding | undefined;

export const elementOf = (item: Item): HTMLElement => viewOf(item)!.element;

/** The nearest item or dashboard around a node. */
export function ownerOf(node: Node): Binding | undefined {
  const parent = node.parentNode;
  return parent ? (bindingOf(parent) ?? ownerOf(parent)) : undefined;
}

/** The board that an element belongs to, or will once the markup has been read. */
export function boardAround(binding: Binding): Board | undefined {
  const owner = binding.board ? undefined : ownerOf(binding.element);
  return owner && owner.kind !== 'widget' ? boardAround(owner) : binding.board;
}
