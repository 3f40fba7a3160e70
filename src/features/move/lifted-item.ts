import type { LiftedItem } from '../../containers/geometry.js';
import { naturalHeightsAt } from '../../containers/measure.js';
import { frameOf } from '../../markup/binding.js';
import { flatParent } from '../../platform/flat-tree.js';
import { scaleOf, screenBoxOf } from '../../platform/screen-pixels.js';

/** Measures an item just before it is lifted, and creates the spacer that will keep its place. */
export function measureLifted(element: HTMLElement): LiftedItem {
  const frame = frameOf(element);
  const scale = scaleOf(frame);
  const { width, height } = screenBoxOf(frame);
  const isStretched = frame.matches('.fills');
  // Read before `heightAt`, which leaves the layout out of date.
  const gap = gapBelow(element) * scale.y;
  const heights = new Map<number, number>();

  const heightAt = (width: number): number => {
    const key = Math.round(width);
    let height = heights.get(key);
    if (height === undefined)
      heights.set(key, (height = naturalHeightsAt(new Map([[frame, width / scale.x]]))[0] * scale.y));
    return height;
  };

  const spacer = document.createElement('div');
  spacer.className = 'spacer';
  // A stretched item must ask for no more height than it did, or its container would share the height anew.
  const style = isStretched
    ? { height: '100%', minHeight: `${heightAt(width) / scale.y}px` }
    : { height: `${height / scale.y}px` };
  Object.assign(spacer.style, style);
  return { scale, height, gap, isStretched, heightAt, spacer };
}

/** An item in a stack has a margin. One in a CSS grid has none, and the grid around its slot has a gap. */
function gapBelow(element: Element): number {
  let grid = flatParent(element);
  while (grid && getComputedStyle(grid).display === 'contents') grid = flatParent(grid);
  return (
    parseFloat(getComputedStyle(element).marginBottom) ||
    parseFloat(getComputedStyle(grid ?? element).rowGap) ||
    0
  );
}
