import type { ReactiveController } from 'lit';
import { quote } from '../../format/layout-error.js';
import type { SizeKey } from '../../format/sizes.js';
import { viewOf } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { equalValues } from '../../primitives/equal-values.js';
import type { Services } from '../services.js';
import { infoOf, sizeOf, type WidgetDefinition, type WidgetTypeInfo } from './definition.js';
import { checkDefinition, typesChanged, typesFor } from './registry.js';

type Host = Services<'dashboard' | 'engine' | 'messages'>;

/** From a list of definitions down to the value of an option. */
const LIST_DEPTH = 6;

/** The widget types that one dashboard can use. They may be defined at any time. */
export class WidgetTypes implements ReactiveController {
  readonly #host: Host;
  #own: readonly WidgetDefinition[] = [];
  #cached?: Map<string, WidgetDefinition>;
  /** The types that the widgets were rendered with. */
  #shown?: Map<string, WidgetDefinition>;
  #stopListening?: () => void;

  constructor(host: Host) {
    this.#host = host;
    host.dashboard.addController(this);
  }

  /** The dashboard's `types`. They win over all others of the same name. */
  get own(): readonly WidgetDefinition[] {
    return this.#own;
  }

  set own(list: readonly WidgetDefinition[]) {
    if (!Array.isArray(list)) throw new TypeError(`types must be a list, not ${quote(list)}`);
    if (equalValues(list, this.#own, LIST_DEPTH)) return;
    for (const definition of list) checkDefinition(definition, 'types');
    this.#own = [...list];
    this.#changed();
  }

  get all(): Map<string, WidgetDefinition> {
    if (this.#cached) return this.#cached;
    const all = typesFor(this.#host.dashboard);
    for (const definition of this.#own) all.set(definition.type, definition);
    // A disconnected dashboard does not listen for changes, and so cannot keep a cache.
    if (this.#stopListening) this.#cached = all;
    this.#shown ??= all;
    return all;
  }

  /** The types that can be added. */
  get list(): WidgetTypeInfo[] {
    return [...this.all.values()]
      .filter((definition) => this.isAvailable(definition))
      .map((definition) => infoOf(definition, this.#host.messages));
  }

  isAvailable({ type }: { type?: string | null }): boolean {
    return !type || this.all.get(type)?.available !== false;
  }

  labelOf(type: string | null | undefined): string | undefined {
    const definition = type ? this.all.get(type) : undefined;
    return definition && infoOf(definition, this.#host.messages).label;
  }

  sizeOf(type: string, key: SizeKey): number | undefined {
    return sizeOf(this.all.get(type), key);
  }

  /** False if the widget's type is not available, or is `unique` and the dashboard already has one of that type. */
  canAdd({ type }: Item): boolean {
    if (!this.isAvailable({ type })) return false;
    if (!type || !this.all.get(type)?.unique) return true;
    return ![...this.#host.engine.tree.root.descendants()].some(
      (item) => !item.isUnresolved && item.type === type,
    );
  }

  hostConnected(): void {
    this.#stopListening = typesChanged.listen(() => this.#changed());
    this.#changed();
  }

  hostDisconnected(): void {
    this.#stopListening?.();
    this.#stopListening = this.#cached = undefined;
  }

  /** Hundreds of types may be defined in a row, so their widgets are refreshed only when the dashboard renders. */
  hostUpdate(): void {
    const { all } = this;
    const before = this.#shown;
    if (all === before) return;
    this.#shown = all;
    for (const item of this.#host.engine.tree.items) {
      if (!item.type || equalValues(all.get(item.type), before?.get(item.type), LIST_DEPTH)) continue;
      viewOf(item)?.refresh();
      viewOf(item.parent)?.refresh();
    }
  }

  #changed(): void {
    this.#cached = undefined;
    this.#host.dashboard.requestUpdate();
  }
}
