/** A CMS may put its own elements between a container and its items. */

import type { Item } from '../../model/item.js';
import { bindingOf, hiddenWrappers, viewOf } from '../binding.js';

/** The wrappers that have no box, with the inline `display` that each had. */
const flattened = new WeakMap<HTMLElement, string>();
/** For each container, the wrappers that `flattenWrappers` has taken the box from. */
const wrappersOf = new WeakMap<Item, Set<HTMLElement>>();

/** Keeps `hiddenWrappers` up to date for one dashboard. */
export class WrapperVisibility {
  static readonly attributes = ['hidden', 'class', 'style'];

  readonly #known = new WeakSet<Node>();
  readonly #outdated = new Set<HTMLElement>();
  readonly #requestRead: () => void;

  constructor(requestRead: () => void) {
    this.#requestRead = requestRead;
  }

  /** Call for each wrapper that a scan finds. */
  found(wrapper: HTMLElement): void {
    if (this.#known.has(wrapper)) return;
    this.#known.add(wrapper);
    readVisibility(wrapper, false);
    // A class has no effect until the containers have rendered their slots. This is still before the paint.
    if (!wrapper.className) return;
    requestAnimationFrame(() => {
      this.edited(wrapper);
      this.#requestRead();
    });
  }

  edited(wrapper: HTMLElement): void {
    this.#outdated.add(wrapper);
  }

  /** Reads the wrappers that have been edited. Returns whether one has been hidden or shown. */
  update(): boolean {
    const changes = [...this.#outdated].map((wrapper) => readVisibility(wrapper, !!wrapper.className));
    this.#outdated.clear();
    return changes.includes(true);
  }
}

/** Returns whether the wrapper has been hidden or shown. */
function readVisibility(wrapper: HTMLElement, readsClasses: boolean): boolean {
  const [wasHidden, wasFlattened] = [hiddenWrappers.has(wrapper), flattened.has(wrapper)];
  restoreBox(wrapper);
  const { display } = readsClasses ? getComputedStyle(wrapper) : wrapper.style;
  if (wrapper.hidden || display === 'none') hiddenWrappers.add(wrapper);
  else hiddenWrappers.delete(wrapper);
  if (wasFlattened) removeBox(wrapper);
  return wasHidden !== hiddenWrappers.has(wrapper);
}

/** Lets a wrapper's items be cells of a grid. Hidden wrappers are skipped, since an inline `display` would show them. */
export function removeBox(wrapper: HTMLElement): void {
  if (hiddenWrappers.has(wrapper) || wrapper.style.display === 'contents') return;
  flattened.set(wrapper, wrapper.style.display);
  wrapper.style.display = 'contents';
}

function restoreBox(wrapper: HTMLElement): void {
  const display = flattened.get(wrapper);
  flattened.delete(wrapper);
  // The host page may have set another value since.
  if (display !== undefined && wrapper.style.display === 'contents') wrapper.style.display = display;
}

export function flattenWrappers(container: Item, isOn: boolean): void {
  if (!isOn) {
    wrappersOf.get(container)?.forEach(restoreBox);
    wrappersOf.delete(container);
    return;
  }
  const wrappers = wrappersOf.get(container) ?? new Set();
  wrappersOf.set(container, wrappers);
  for (const child of container.children) {
    let wrapper = viewOf(child)?.element.parentElement;
    for (; wrapper && !bindingOf(wrapper); wrapper = wrapper.parentElement) {
      wrappers.add(wrapper);
      removeBox(wrapper);
    }
  }
}
