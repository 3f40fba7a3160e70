import type { Outcome } from '../../engine/outcome.js';
import { frameOf, viewOf } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { collapsedSectionAround } from '../../model/sections.js';
import { focusedElement } from '../../platform/flat-tree.js';
import { tabStopIn } from '../../ui/toolbar-keys.js';
import type { Services } from '../services.js';

interface ChangeWithFocus {
  outcome: Outcome;
  /** The item that had the focus, and then the others that could take it, nearest first. */
  candidates: Item[];
  /** The element that had the focus straight after the change. */
  focused: Element | null | undefined;
}

/** Moves the focus if the change has removed or hidden the element that had it. */
export function moveLostFocus(
  { dashboard, engine }: Services<'dashboard' | 'engine'>,
  { outcome: { action, item }, candidates, focused: afterChange }: ChangeWithFocus,
): void {
  const [focusedItem] = candidates;
  const focused = focusedElement();
  // The user has moved on while this file was loading.
  if (focused && focused !== afterChange) return;
  // A collapsed item hides its content only at its next render, so the content still has the focus here.
  const isBeingHidden =
    action === 'collapse' &&
    focusedItem.closest(item.kind) === item &&
    (item.isWidget ? item.value('collapsed') : collapsedSectionAround(item)) &&
    focused?.getRootNode() !== shadowRootOf(item);
  // A closed widget that stays in the document has the focus until the next frame.
  const isElsewhere = !focusedItem.isInLayout || focusedItem.closest('page') !== engine.tree.activePage;
  const isHidden = isElsewhere && !focused?.checkVisibility();
  if (isBeingHidden) focusFirstOf(dashboard, candidates.slice(candidates.indexOf(item)));
  else if (!focused || isHidden) focusFirstOf(dashboard, candidates);
}

/** Focuses the first control in or below one of these items. If there is none, it focuses the dashboard. */
export function focusFirstOf(dashboard: Element, items: Item[]): void {
  for (const item of items) {
    const control = item.isInLayout && firstControlIn(item);
    if (control) return control.focus();
  }
  const frame = frameOf(dashboard);
  frame.tabIndex = -1;
  frame.addEventListener('blur', () => frame.removeAttribute('tabindex'), { once: true });
  (frame.querySelector('button') ?? frame).focus({ preventScroll: true });
}

function firstControlIn(item: Item): HTMLElement | undefined {
  const root = item.parent && shadowRootOf(item);
  const own = root && tabStopIn(root);
  if (own?.checkVisibility()) return own;
  for (const child of item.visibleChildren) {
    const control = firstControlIn(child);
    if (control) return control;
  }
  return undefined;
}

const shadowRootOf = (item: Item): ShadowRoot | null | undefined => viewOf(item)?.element.shadowRoot;
