import type { ReactiveController } from 'lit';
import { typesChanged, typesFor } from '../../content/type-registry.js';
import { infoOf, type WidgetDefinition, type WidgetTypeInfo } from '../../content/widget-type.js';
import { viewOf } from '../../dom/binding.js';
import type { Context } from '../shared/context.js';

/** The widget types that one dashboard can use. They may be defined at any time. */
export class Types implements ReactiveController {
  readonly #context: Context;
  #all?: Map<string, WidgetDefinition>;
  #stopListening?: () => void;

  constructor(context: Context) {
    this.#context = context;
    context.dashboard.addController(this);
    context.board.isUsedUp = (type) => this.isUsedUp(type);
  }

  get all(): Map<string, WidgetDefinition> {
    const all = this.#all ?? typesFor(this.#context.dashboard);
    // Off the page, nothing would say when they change.
    if (this.#stopListening) this.#all = all;
    return all;
  }

  get list(): WidgetTypeInfo[] {
    return [...this.all.values()].map((definition) => infoOf(definition, this.#context.messages));
  }

  labelOf(type: string | null): string | undefined {
    const definition = type ? this.all.get(type) : undefined;
    return definition && infoOf(definition, this.#context.messages).label;
  }

  /** Whether the dashboard has its one widget of a `unique` type already. */
  isUsedUp(type: string | undefined): boolean {
    const { tree } = this.#context.board;
    if (!type || !this.all.get(type)?.unique) return false;
    return [...tree.root.descendants()].some((item) => !item.isGhost && item.type === type);
  }

  hostConnected(): void {
    this.#stopListening = typesChanged.listen(() => this.#changed());
    if (this.#context.dashboard.hasUpdated) this.#refresh();
  }

  hostDisconnected(): void {
    this.#stopListening?.();
    this.#stopListening = this.#all = undefined;
  }

  /** Hundreds may be defined at once. Only the first since they were last asked for has anything to do. */
  #changed(): void {
    if (this.#all) this.#refresh();
    else this.#context.dashboard.requestUpdate();
    this.#all = undefined;
  }

  #refresh(): void {
    const { board, dashboard } = this.#context;
    for (const item of board.tree.items) if (item.type) viewOf(item)?.refresh();
    dashboard.requestUpdate();
  }
}
