import { elementOf, viewOf, type Binding } from '../dom/binding.js';
import { frameOf, isRightToLeft } from '../dom/flat-tree.js';
import { endOfItems } from '../dom/render.js';
import type { Item } from '../layout/item.js';
import { partitionPoint } from '../layout/partition-point.js';
import { Slides } from './slides.js';
import type { Target, Targets } from './targets.js';

/** The thickness of a column's placeholder, in px. A gap as wide as the column would overflow its row. */
const BAR = 6;

const boxOf = (item: Item): DOMRect => elementOf(item).getBoundingClientRect();

/** The box in a container's shadow root that its items are laid out in. */
const areaOf = (container: Item): HTMLElement => elementOf(container).shadowRoot!.querySelector('.items')!;

/** Shows where a lifted item would land: a placeholder there, and its neighbours slid aside. */
export class Preview {
  readonly placeholder = document.createElement('div');
  /** Whether the item's siblings stand beside it, not above and below. */
  readonly isSideBySide: boolean;

  readonly #isColumn: boolean;
  readonly #slides: Slides;
  readonly #height: number;
  readonly #gap: number;
  /** Keeps the lifted item's place, and holds the placeholder. */
  readonly #standIn = document.createElement('div');
  /** Lengthens the target, so that what slides down does not cover the next row. */
  readonly #room = document.createElement('div');
  /** The container that the item would land in. */
  #entered?: Binding;
  #growth = 0;

  constructor(item: Item, element: HTMLElement, animation: number) {
    this.#isColumn = item.kind === 'column';
    this.isSideBySide = this.#isColumn && getComputedStyle(areaOf(item.parent!)).display === 'grid';
    this.#slides = new Slides(animation);
    this.#height = frameOf(element).getBoundingClientRect().height;
    this.#gap = parseFloat(getComputedStyle(element).marginBottom);

    this.placeholder.part.add('placeholder');
    this.#standIn.className = 'stand-in';
    this.#standIn.style.height = `${this.#height}px`;
    this.#room.style.height = `${this.#height + this.#gap}px`;
    this.#standIn.append(this.placeholder);
    element.shadowRoot!.append(this.#standIn);
  }

  /** Where an item would be had the target not grown. */
  restingBox(item: Item): DOMRect {
    const box = boxOf(item);
    if (!this.#growth || viewOf(item.parent!) === this.#entered) return box;
    const edge = this.#entered!.element.getBoundingClientRect().bottom - 1;
    if (box.top >= edge) box.y -= this.#growth;
    else if (box.bottom >= edge) box.height -= this.#growth;
    return box;
  }

  show(targets: Targets, target: Target | undefined): void {
    this.#enter(target?.container, targets.home);
    const box = target && (this.#isColumn ? this.#barAt(targets, target) : this.#gapAt(targets, target));
    const origin = this.#standIn.getBoundingClientRect();
    const offsets = this.#isColumn ? undefined : this.#offsets(targets, target);

    this.placeholder.hidden = !box;
    this.placeholder.classList.toggle('bar', box?.width === BAR || box?.height === BAR);
    if (box) {
      Object.assign(this.placeholder.style, {
        width: `${box.width}px`,
        height: `${box.height}px`,
        translate: `${box.x - origin.x}px ${box.y - origin.y}px`,
      });
    }
    if (offsets) this.#slides.show(offsets);
  }

  remove(): void {
    this.#enter(undefined);
    this.#slides.clear();
    this.#standIn.remove();
  }

  #enter(container: Item | undefined, home?: Target): void {
    const view = container && viewOf(container);
    if (view === this.#entered) return;
    this.#entered?.setState('drop-target', false);
    view?.setState('drop-target', true);
    this.#entered = view;
    this.#growth = 0;
    this.#room.remove();
    if (!container || this.#isColumn || container === home?.container) return;
    const before = boxOf(container).height;
    areaOf(container).append(this.#room);
    this.#growth = boxOf(container).height - before;
  }

  #gapAt(targets: Targets, { container, index }: Target): DOMRect {
    const { home } = targets;
    const siblings = targets.siblingsIn(container);
    const { x, y, width } = areaOf(container).getBoundingClientRect();
    const isHome = container === home?.container;
    let top: number;

    if (isHome && index === home.index) top = this.#standIn.getBoundingClientRect().top;
    else if (isHome && index > home.index) top = boxOf(siblings[index - 1]).bottom - this.#height;
    else if (siblings[index]) top = boxOf(siblings[index]).top;
    else if (index) top = boxOf(siblings[index - 1]).bottom + this.#gap;
    else top = Math.max(y, othersIn(container).above.at(-1)?.getBoundingClientRect().bottom ?? y);
    return new DOMRect(x, top, width, this.#height);
  }

  #barAt(targets: Targets, { container, index }: Target): DOMRect {
    const area = areaOf(container).getBoundingClientRect();
    if (container === targets.home?.container && index === targets.home.index) {
      return this.#standIn.getBoundingClientRect();
    }
    const siblings = targets.siblingsIn(container);
    if (!siblings.length) return area;

    const leads = index < siblings.length;
    const box = boxOf(siblings[leads ? index : index - 1]);
    const reach = (parseFloat(getComputedStyle(areaOf(container)).columnGap) || 0) / 2;
    if (!this.isSideBySide)
      return new DOMRect(area.x, (leads ? box.top - reach : box.bottom + reach) - BAR / 2, area.width, BAR);
    const onLeft = leads !== isRightToLeft(areaOf(container));
    return new DOMRect((onLeft ? box.left - reach : box.right + reach) - BAR / 2, area.y, BAR, area.height);
  }

  /** How far each neighbour slides. Those off screen stay, which keeps a long column as cheap as a short one. */
  #offsets(targets: Targets, target: Target | undefined): Map<Element, number> {
    const { home } = targets;
    const distance = this.#height + this.#gap;
    const offsets = new Map<Element, number>();

    for (const container of new Set([home?.container, target?.container])) {
      if (!container) continue;
      const offsetAt = (index: number): number =>
        distance *
        (Number(container === target?.container && index >= target.index) -
          Number(container === home?.container && index >= home.index));
      const siblings = targets.siblingsIn(container);
      const first = partitionPoint(siblings, (sibling) => boxOf(sibling).bottom < -distance);
      const end = partitionPoint(siblings, (sibling) => boxOf(sibling).top < innerHeight + distance);

      for (let index = first; index < end; index++) {
        // One that was added a moment ago has yet to render its frame.
        viewOf(siblings[index])!.flush();
        offsets.set(frameOf(elementOf(siblings[index])), offsetAt(index));
      }
      if (end === siblings.length)
        for (const footer of othersIn(container).below) offsets.set(footer, offsetAt(end));
    }
    return offsets;
  }
}

/** A container's children that are not items, such as a title or a footer, on either side of where items end. */
function othersIn(container: Item): { above: Element[]; below: Element[] } {
  const { element } = viewOf(container)!;
  if (element.childElementCount === container.size) return { above: [], below: [] };
  const end = endOfItems(viewOf(container)!);
  const isBelow = (child: Element): boolean =>
    !!end && (child === end || !!(end.compareDocumentPosition(child) & Node.DOCUMENT_POSITION_FOLLOWING));
  const children = [...element.children];
  return { above: children.filter((child) => !isBelow(child)), below: children.filter(isBelow) };
}
