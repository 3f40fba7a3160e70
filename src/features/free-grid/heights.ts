import { heightIn, type SizedWidget } from '../../containers/column-layout.js';
import { elementOf, requireBinding } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';

const inputsOf = ({ colspan, height, minHeight, maxHeight, aspectRatio, collapsed }: SizedWidget): string =>
  [colspan, height, minHeight, maxHeight, aspectRatio, collapsed].join();

/** The heights of a free grid's widgets, in CSS px. It reports all that change in one frame together. */
export class Heights {
  readonly #observer = new ResizeObserver((entries) => this.#resized(entries));
  readonly #onChange: () => void;
  /** `inputs` are the properties that the widget had when its height was taken. */
  readonly #known = new Map<Element, { height: number; inputs: string }>();

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  of(widget: Item): number {
    return this.#known.get(elementOf(widget))?.height ?? 0;
  }

  /** Observes these widgets and no others. The observer reports only before the next paint, unless `measures`. */
  observe(widgets: Item[], measures: boolean): void {
    const elements = new Set<Element>(widgets.map(elementOf));
    for (const element of this.#known.keys())
      if (!elements.has(element) && this.#known.delete(element)) this.#observer.unobserve(element);

    for (const element of widgets.map(elementOf<SizedWidget>)) {
      const known = this.#known.get(element);
      const inputs = inputsOf(element);
      if (inputs === known?.inputs) continue;
      const asked = element.collapsed ? 0 : heightIn(requireBinding(element), undefined);
      const given = asked && Math.max(asked, element.minHeight ?? 0);
      const height = given || (measures && parseFloat(getComputedStyle(element).height)) || 0;
      this.#known.set(element, { height, inputs });
      // Observing anew brings a report even if the size stays, which corrects this height if it is wrong.
      this.#observer.unobserve(element);
      this.#observer.observe(element);
    }
  }

  /** For widgets whose width changes during a report. Browsers would call a second one in the frame a loop. */
  pause(widgets: Item[]): void {
    const elements = widgets.map(elementOf);
    if (!elements.length) return;
    for (const element of elements) this.#observer.unobserve(element);
    requestAnimationFrame(() => {
      for (const element of elements) if (this.#known.has(element)) this.#observer.observe(element);
    });
  }

  #resized(entries: ResizeObserverEntry[]): void {
    let hasChanged = false;
    for (const { target, borderBoxSize } of entries) {
      const [{ inlineSize, blockSize }] = borderBoxSize;
      const known = this.#known.get(target);
      // A widget that is not displayed has no width, and keeps its last height.
      if (!known || !inlineSize || Math.abs(blockSize - known.height) < 0.02) continue;
      known.height = blockSize;
      hasChanged = true;
    }
    if (hasChanged) this.#onChange();
  }
}
