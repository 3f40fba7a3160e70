/** All that we do to SortableJS through its private methods, which is why its version is pinned. */

import type Sortable from 'sortablejs/modular/sortable.core.esm.js';

interface Internals {
  _loopId: number;
  _appendGhost(): void;
  _onDragStart(...args: unknown[]): void;
  _onDrop(...args: unknown[]): void;
  _onTouchMove(event: PointerEvent): void;
}

const internalsOf = (sortable: Sortable): Internals => sortable as unknown as Internals;

/** Leaves Sortable the gesture, and takes away what it would do to the page. */
export function tame(sortable: Sortable): void {
  const internals = internalsOf(sortable);
  const { _onDragStart: start, _onDrop: drop } = internals;
  // The real frame follows the pointer. A ghost would be unseen, and cost a restyle at every move.
  internals._appendGhost = () => {};
  internals._onDragStart = (...args) => {
    sparingBody(() => start(...args));
    // Sortable would look for a list under the pointer twenty times a second, by a walk up the tree that never
    // ends in a form with a field named `host`. We find the target ourselves.
    clearInterval(internals._loopId);
  };
  internals._onDrop = (...args) => sparingBody(() => drop(...args));
}

/** Sortable listens on the document, which an event has yet to reach and the page may keep it from. */
export const passMove = (sortable: Sortable, event: PointerEvent): void =>
  internalsOf(sortable)._onTouchMove(event);

/**
 * In Safari, Sortable sets `user-select` on the page's `body` when a drag starts, and clears it after every
 * press, with whatever value the page had put there. It leaves an element with no `style` alone, so that is what
 * it sees for the length of those two calls, in which none of the page's code runs.
 */
function sparingBody(act: () => void): void {
  const { body } = document;
  Object.defineProperty(body, 'style', { configurable: true });
  try {
    act();
  } finally {
    Reflect.deleteProperty(body, 'style');
  }
}
