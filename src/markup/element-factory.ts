import type { WidgetEntry } from '../format/layout.js';
import type { Item } from '../model/item.js';
import { entryOf } from '../model/serialize.js';
import { MAX_WITH_SETTINGS } from '../model/surplus.js';
import { randomId } from '../primitives/ids.js';
import { requireBinding, type Binding, type BindingOwner } from './binding.js';
import type { WidgetInit } from './init.js';

export interface WidgetResolver {
  resolveWidget?(entry: WidgetEntry): WidgetInit | null | undefined | void;
}

/** Creates the elements of items that are not in the markup. */
export class ElementFactory {
  readonly #owner: BindingOwner;
  readonly #resolver: WidgetResolver;
  readonly #removedByHost = new Set<string>();

  constructor(owner: BindingOwner, resolver: WidgetResolver) {
    this.#owner = owner;
    this.#resolver = resolver;
  }

  create(item: Item, { content, ...properties }: WidgetInit = {}): Binding {
    const element = document.createElement(`wi-${item.kind}`);
    for (const [key, value] of Object.entries(properties)) {
      if (value !== undefined && isInitProperty(element.localName, key)) Reflect.set(element, key, value);
    }
    if (properties.type) element.setAttribute('type', properties.type);
    if (content != null) element.append(content);
    element.setAttribute('item-id', item.id);
    // A morph would turn an element with no id into the host page's next new widget. A new id on a bound element
    // would have all the markup read again, so it is set now.
    if (item.isWidget && this.#owner.markup.isFlat) element.id ||= randomId();

    const binding = requireBinding(element);
    binding.bind(this.#owner, item);
    binding.refresh();
    return binding;
  }

  /** A widget that the host page removed is not created again while a layout lists it as absent. */
  markRemovedByHost(widget: Item): void {
    const ids = this.#removedByHost;
    ids.delete(widget.id);
    const [oldest] = ids.add(widget.id);
    if (ids.size > Math.max(MAX_WITH_SETTINGS, this.#owner.tree.size)) ids.delete(oldest);
  }

  /** Creates a saved widget's element from its type, else from the dashboard's `resolveWidget`. */
  resolve(widget: Item, isListedAsAbsent: boolean): Binding | undefined {
    if (isListedAsAbsent && this.#removedByHost.has(widget.id)) return undefined;
    const init = widget.type && !isListedAsAbsent ? { type: widget.type } : this.#askResolver(widget);
    return init && this.create(widget, init);
  }

  canResolve(widget: Item): boolean {
    return !!(widget.type || this.#askResolver(widget));
  }

  #askResolver(widget: Item): WidgetInit | undefined {
    try {
      return this.#resolver.resolveWidget?.(structuredClone(entryOf(widget)) as WidgetEntry) || undefined;
    } catch (error) {
      // The entry is kept as absent, and the rest of the layout still loads.
      console.error(`widget-interface: resolveWidget failed for "${widget.id}".`, error);
      return undefined;
    }
  }
}

const NATIVE_PROPERTIES = ['itemId', 'hidden', 'id', 'className'];

/** Only declared properties count. An init may be made from a saved entry, which must not be able to set `innerHTML`. */
export function isInitProperty(tag: string, key: string): boolean {
  const { elementProperties } = customElements.get(tag) as unknown as {
    elementProperties: Map<string, unknown>;
  };
  return NATIVE_PROPERTIES.includes(key) || elementProperties.has(key);
}
