import { Engine, type EngineHost } from '../engine/engine.js';
import type { Outcome, Source } from '../engine/outcome.js';
import type { Kind } from '../format/kinds.js';
import type { Layout } from '../format/layout.js';
import type { Item } from '../model/item.js';
import { reconcile } from '../model/reconcile.js';
import { SavedItems } from '../model/saved-items.js';
import { editsOnlySettings, isMove, type Step } from '../model/step.js';
import { Tree, type TreeHost } from '../model/tree.js';
import { isOn } from '../platform/boolean-attribute.js';
import { isBeingParsed } from '../platform/parser.js';
import { Binding, elementOf, viewOf } from './binding.js';
import { fireBeforeChange, fireChangeEvents, fireLayoutChange } from './change-events.js';
import { describe } from './describe.js';
import { ElementFactory, type WidgetResolver } from './element-factory.js';
import { FlatMarkup } from './flat/flat-markup.js';
import type { MarkupHost, MarkupProperties } from './markup-host.js';
import type { Markup } from './markup.js';
import { NestedMarkup } from './nested/nested-markup.js';

/** What the adapter needs of its `<wi-dashboard>`. */
export interface DashboardElement extends HTMLElement, MarkupProperties, WidgetResolver {
  readonly flat: boolean;
  readonly deleteOnClose: boolean;
  accepts?(item: HTMLElement, container: HTMLElement): boolean;
  requestUpdate(): void;
}

/** Connects one dashboard's model and engine to the DOM. */
export class DomAdapter implements EngineHost, MarkupHost {
  readonly tree: Tree;
  readonly engine: Engine;
  readonly factory: ElementFactory;
  readonly savedItems = new SavedItems();

  #markup?: Markup;
  /** The dashboard's properties as they were when the markup was last read. */
  #readWith?: string;
  #isBeingParsed = false;

  constructor(
    readonly element: DashboardElement,
    rules: Pick<TreeHost, 'canAdd' | 'fitIn' | 'settingsOf' | 'mergeValues'>,
  ) {
    this.factory = new ElementFactory(this, element);
    this.tree = new Tree({
      accepts: (item, container) =>
        !item.view ||
        !container.view ||
        !element.accepts ||
        !!element.accepts(elementOf(item), elementOf(container)),
      deletesOnClose: () => element.deleteOnClose,
      ...rules,
      resolve: (widget, isListedAsAbsent) => this.factory.resolve(widget, isListedAsAbsent),
    });
    this.engine = new Engine(this.tree, this.savedItems, this);
    new Binding(element, 'dashboard', () => element.requestUpdate()).bind(this, this.tree.root);
  }

  /** The kind of markup is fixed once the dashboard has connected, or has items. Until then it follows `flat`. */
  get markup(): Markup {
    const { element } = this;
    if (this.#markup && (element.shadowRoot || this.tree.size)) return this.#markup;
    // While an element is being upgraded, its properties do not have the attributes' values yet.
    const isFlat = !!element.flat || isOn(element.getAttribute('flat'));
    if (this.#markup?.isFlat !== isFlat)
      this.#markup = isFlat ? new FlatMarkup(this) : new NestedMarkup(this);
    return this.#markup;
  }

  sync(): void {
    this.engine.sync();
  }

  onRollBack(restore: () => void): void {
    this.engine.onRollBack(restore);
  }

  readMarkup(): Set<Item> | undefined {
    const wasBeingParsed = this.#isBeingParsed;
    this.#isBeingParsed = isBeingParsed(this.element);
    const hasBeenParsed = wasBeingParsed && !this.#isBeingParsed;
    if (hasBeenParsed) this.markup.invalidate();
    const moved = this.markup.read();
    if (moved) this.#readWith = this.#markupProperties;
    // An element with no id is recognised by its content. One that was bound at its start tag had none yet.
    for (const binding of hasBeenParsed ? this.tree.items.map(viewOf) : [])
      if (binding?.traits) binding.traits = describe(binding);
    return moved;
  }

  /** Has the markup read again if a property that affects it has changed since. */
  checkProperties(): void {
    if (this.#readWith !== this.#markupProperties) this.markup.invalidate();
  }

  get #markupProperties(): string {
    const { deferHydration, grid, free, justify } = this.element;
    return JSON.stringify([deferHydration, grid, free, justify]);
  }

  /** `misplaced` are items that no step moved, but whose nodes may be in the wrong place. */
  render(steps: Step[], misplaced: Item[] = []): void {
    if (!misplaced.length && editsOnlySettings(steps))
      return steps.forEach(({ item }) => viewOf(item)?.refresh());
    const moved = new Set(misplaced);
    const affected = new Set<Item | null>();
    for (const step of steps) {
      affected.add(step.item);
      if (isMove(step)) {
        moved.add(step.item);
        affected.add(step.from.parent);
      } else if (step.from.madeFrom !== step.to.madeFrom) {
        // The record says which containers are left over.
        for (const item of this.tree.items) if (!item.isWidget) affected.add(item);
      }
    }
    this.markup.placeNodes(moved);

    for (const item of [...misplaced, ...this.tree.pages]) affected.add(item);
    // Ancestors render too, since they show their children's widths, labels and `no-remove`. The loop also visits
    // the parents that it adds.
    for (const item of affected) {
      if (!item) continue;
      viewOf(item)?.refresh();
      affected.add(item.parent);
    }
  }

  refreshAll(...kinds: Kind[]): void {
    for (const item of [this.tree.root, ...this.tree.items])
      if (!kinds.length || kinds.includes(item.kind as Kind)) viewOf(item)?.refresh();
  }

  /** Offers the unresolved widgets to a `resolveWidget` that has been set since they were loaded. */
  resolveAgain(): void {
    const { tree } = this.engine;
    const resolved = tree.items.filter(
      (item) => item.isUnresolved && item.parent !== tree.removed && this.factory.resolve(item, true),
    );
    if (!resolved.length) return;
    const steps = tree.plan(() => reconcile(tree));
    tree.run(steps);
    this.render(steps, resolved);
    this.engine.synced.emit();
  }

  beforeChange(outcome: Outcome, getLayout: () => Layout): boolean {
    return fireBeforeChange(this.element, outcome, getLayout);
  }

  afterChange(outcome: Outcome): void {
    this.markup.changed?.();
    fireChangeEvents(this.element, outcome);
  }

  layoutChanged(source: Source, getLayout: () => Layout): void {
    fireLayoutChange(this.element, source, getLayout);
  }
}
