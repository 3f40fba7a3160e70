import { bindingOf, viewOf } from '../../dom/binding.js';
import type { Board } from '../../dom/board.js';
import { flatParent, frameOf } from '../../dom/flat-tree.js';
import { focusedElement } from '../../dom/move-intact.js';
import type { Item } from '../../layout/item.js';
import { tabStopIn } from '../shared/toolbar-keys.js';

/** When a change takes the focused element away, hands the focus to the nearest thing that is left. */
export function keepFocus(board: Board): void {
  let heirs: Item[] = [];

  board.changing.listen(({ action }) => {
    heirs = [];
    if (action === 'add' || action === 'edit') return;
    for (let item = itemAround(board, focusedElement()); item; item = item.parent) {
      const siblings = item.parent?.visibleChildren ?? [];
      const index = siblings.indexOf(item);
      heirs.push(...[item, siblings[index + 1], siblings[index - 1]].filter(Boolean));
    }
  });

  board.changed.listen(({ action, item }) => {
    // A collapsing widget hides its content only at its next render.
    const focused = focusedElement();
    const isHidden = action === 'collapse' && heirs[0] === item && focused?.getRootNode() !== shadowOf(item);
    const isOnAnotherPage =
      !!heirs.length && heirs[0].closest('page') !== board.tree.activePage && !focused?.checkVisibility();
    if (heirs.length && (!focused || isOnAnotherPage || (isHidden && item.shown('collapsed'))))
      focusFirstOf(board, heirs);
    heirs = [];
  });
}

/** Focuses the controls of the first of these items that has any, itself or within. The dashboard is the last resort. */
export function focusFirstOf(board: Board, items: Item[]): void {
  const controlOf = (item: Item): HTMLElement | null | undefined => {
    const own = item.parent && tabStopIn(shadowOf(item) ?? new DocumentFragment());
    if (own?.checkVisibility()) return own;
    for (const child of item.visibleChildren) {
      const control = controlOf(child);
      if (control) return control;
    }
    return undefined;
  };

  for (const item of items) {
    const control = board.tree.isLive(item) && controlOf(item);
    if (control) return control.focus();
  }
  const frame = frameOf(board.host);
  frame.tabIndex = -1;
  frame.addEventListener('blur', () => frame.removeAttribute('tabindex'), { once: true });
  (frame.querySelector('button') ?? frame).focus({ preventScroll: true });
}

const shadowOf = (item: Item): ShadowRoot | null | undefined => viewOf(item)?.element.shadowRoot;

function itemAround(board: Board, element: Element | null | undefined): Item | null {
  if (!element) return null;
  const binding = bindingOf(element);
  return binding?.board === board ? binding.item! : itemAround(board, flatParent(element));
}
