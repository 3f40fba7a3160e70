import { elementOf } from '../dom/binding.js';
import { emit } from '../dom/events.js';
import type { Item } from '../layout/item.js';
import type { Place } from '../layout/places.js';
import { trackGesture } from './gesture.js';
import { withDefaults } from './options.js';
import { distanceTo, type Point } from './point.js';
import type { DragRequest } from './pointer-drag.js';

/** Drags a page's tab along the strip. The tab that it would take the place of is marked. */
export function dragTab({
  board,
  item,
  press,
  options,
  tabs,
  commit,
}: DragRequest & { tabs: Map<Item, HTMLElement> }): void {
  const { host } = board;
  const tab = tabs.get(item)!;
  const pages = [...tabs.keys()];
  const element = elementOf(item);
  const detail = { dashboard: host, source: 'user', item: element } as const;
  let boxes: DOMRect[];
  let target = item;
  let stopWatching: () => void;

  /** Once the pages are others, so is what each tab stands for. */
  const isOutdated = (): boolean => {
    const now = board.tree.root.visibleChildren;
    return now.length !== pages.length || now.some((page, index) => page !== pages[index]);
  };

  const aim = (point: Point): void => {
    const distances = boxes.map((box) => distanceTo(box, point));
    mark(pages[distances.indexOf(Math.min(...distances))]);
    tab.style.translate = `${point.x - press.clientX}px ${point.y - press.clientY}px`;
  };
  const mark = (page: Item): void => {
    target = page;
    for (const [other, element] of tabs)
      element.toggleAttribute('data-drop-target', other === page && page !== item);
  };

  const cancel = trackGesture(press, {
    root: host.shadowRoot!,
    ...withDefaults(options),
    onStart() {
      board.move?.cancel();
      if (isOutdated()) return false;
      board.move = { cancel: () => cancel() };
      stopWatching = board.watch(() => isOutdated() && cancel());
      boxes = [...tabs.values()].map((tab) => tab.getBoundingClientRect());
      emit(element, 'movestart', detail);
      return true;
    },
    onMove: aim,
    onEnd(dropped) {
      const place: Place =
        pages.indexOf(target) < pages.indexOf(item) ? { before: target } : { after: target };
      stopWatching();
      mark(item);
      tab.style.translate = '';
      board.move = undefined;
      const canceled = !dropped || !commit(place);
      emit(host.contains(element) ? element : host, 'moveend', { ...detail, canceled });
      board.landed.emit();
    },
  });
}
