import { bindingOf } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { flatParent, focusedElement } from '../../platform/flat-tree.js';
import { LazyModule } from '../../platform/lazy-module.js';
import type { Services } from '../services.js';

export const lazyMoveFocus = new LazyModule(() => import('./move-focus.js'));

/** When a change removes or hides the focused element, moves the focus to the nearest control that is left. */
export function keepFocus(host: Services<'dashboard' | 'engine'>): void {
  const { dashboard, engine } = host;
  /** The focused item, its neighbours, its parent, the parent's neighbours, and so on. */
  let candidates: Item[] = [];

  engine.changing.listen(({ action }) => {
    candidates = [];
    if (action === 'add' || action === 'edit') return;
    for (let item = itemAround(dashboard, focusedElement()); item; item = item.parent) {
      const siblings = item.parent?.visibleChildren ?? [];
      const index = siblings.indexOf(item);
      candidates.push(...[item, siblings[index + 1], siblings[index - 1]].filter(Boolean));
    }
  });

  engine.changed.listen((outcome) => {
    if (!candidates.length) return;
    const change = { outcome, candidates, focused: focusedElement() };
    candidates = [];
    lazyMoveFocus.use(({ moveLostFocus }) => moveLostFocus(host, change));
  });
}

function itemAround(dashboard: Element, element: Element | null | undefined): Item | null | undefined {
  if (!element) return null;
  const binding = bindingOf(element);
  return binding?.owner?.element === dashboard ? binding.item : itemAround(dashboard, flatParent(element));
}
