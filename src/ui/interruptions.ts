/** Lets an element close the pop-ups, dialogs and fields that are open in it, without knowing what they are. */

import { flatContains } from '../platform/flat-tree.js';
import { Signal } from '../primitives/signal.js';

const interrupted = new Signal<Element>();

export const interruptWithin = (container: Element): void => interrupted.emit(container);

/** Calls `cancel` if an element around `element` interrupts, until `signal` aborts. */
export function onInterruption(element: Element, cancel: () => void, signal: AbortSignal): void {
  const stop = interrupted.listen((container) => flatContains(container, element) && cancel());
  signal.addEventListener('abort', stop);
}
