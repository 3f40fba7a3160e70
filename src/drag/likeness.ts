import { bindingOf } from '../dom/binding.js';
import type { Point } from './point.js';

/** In px. */
const WIDTH = 260;

/**
 * What follows the pointer for a widget that comes from outside: an empty widget with its heading. The real one
 * enters the page only at the drop, so a drag that is given up has loaded nothing.
 */
export function createLikeness(
  widget: HTMLElement,
  label: string | undefined,
  root: ShadowRoot,
  { x, y }: Point,
): HTMLElement {
  const { heading, color } = widget as HTMLElement & Record<'heading' | 'color', unknown>;
  const likeness = Object.assign(document.createElement('wi-widget') as HTMLElement, {
    heading: heading || label,
    color,
    height: 120,
  });
  likeness.inert = true;
  Object.assign(likeness.style, {
    position: 'fixed',
    width: `${WIDTH}px`,
    left: `${x - WIDTH / 2}px`,
    top: `${y - 20}px`,
  });
  root.append(likeness);
  // The drag measures it straight away.
  bindingOf(likeness)!.flush();
  return likeness;
}
