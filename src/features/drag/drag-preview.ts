import { requireBinding } from '../../markup/binding.js';
import type { Point } from '../../platform/point.js';
import { scaleOf, screenBoxOf } from '../../platform/screen-pixels.js';

/** In px. */
const WIDTH = 260;
const HEIGHT = 120;

/**
 * Creates what follows the pointer for a widget that comes from outside: an empty widget with the same heading. The
 * real widget enters the document only at the drop, so a canceled drag loads no content.
 */
export function createDragPreview(
  widget: HTMLElement,
  typeLabel: string | undefined,
  root: ShadowRoot,
  { x, y }: Point,
): HTMLElement {
  const { heading, color, height, aspectRatio, collapsed } = widget as unknown as Record<string, unknown>;
  const preview = Object.assign(document.createElement('wi-widget') as HTMLElement, {
    heading: heading || typeLabel,
    color,
    height: height ?? HEIGHT,
    aspectRatio,
    collapsed,
    inert: true,
  });
  Object.assign(preview.style, {
    position: 'fixed',
    width: `${WIDTH}px`,
    left: '0',
    top: '0',
  });
  root.append(preview);
  // The drag measures the preview at once.
  requireBinding(preview).flush();
  // An ancestor's transform or zoom moves and scales the origin of a fixed position.
  const origin = screenBoxOf(preview);
  const scale = scaleOf(preview);
  Object.assign(preview.style, {
    left: `${(x - origin.x) / scale.x - WIDTH / 2}px`,
    top: `${(y - origin.y) / scale.y - 20}px`,
  });
  return preview;
}
