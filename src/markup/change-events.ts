/** The DOM events of a change. An item outside the layout may not be in the DOM, so its events fire on the dashboard. */

import { positionOf, type Outcome, type Position, type Source } from '../engine/outcome.js';
import type { Layout, Values } from '../format/layout.js';
import { formatWidth } from '../format/widths.js';
import { viewOf } from './binding.js';
import { emit } from './events.js';

export function fireBeforeChange(
  dashboard: HTMLElement,
  { action, item, source, isCancelable }: Outcome,
  getLayout: () => Layout,
): boolean {
  const element = viewOf(item)?.element ?? dashboard;
  const detail = withLazyLayout({ dashboard, source, action, item: element }, getLayout);
  return emit(item.isInLayout ? element : dashboard, 'beforechange', detail, { cancelable: isCancelable });
}

export function fireChangeEvents(dashboard: HTMLElement, outcome: Outcome): void {
  const { transaction, action, item, source, editedKeys } = outcome;
  const element = viewOf(item)?.element;
  if (!element) return;
  const detail = { dashboard, source, item: element };
  const target = item.isInLayout ? element : dashboard;
  const inDom = (position?: Position): Position<HTMLElement> | null =>
    position ? { ...position, parent: viewOf(position.parent)?.element ?? dashboard } : null;
  const from = inDom(outcome.from);
  const to = action === 'add' || action === 'move' ? inDom(positionOf(item)) : null;

  if (action === 'add') {
    emit(target, 'add', { ...detail, to });
  } else if (from && to) {
    emit(target, 'move', { ...detail, from, to });
  } else if (action === 'remove') {
    // The dashboard must get the event only once, although a closed widget may still be inside it.
    emit(element, 'remove', { ...detail, from }, { bubbles: !dashboard.contains(element) });
    emit(from?.parent ?? dashboard, 'remove', { ...detail, from });
  } else if (transaction.change.type === 'setWidths') {
    emit(target, 'edit', { ...detail, widths: item.children.map(({ width }) => formatWidth(width)) });
  }

  const keys = editedKeys.filter((key) => key !== 'collapsed');
  const values: Values = Object.fromEntries(keys.map((key) => [key, Reflect.get(element, key)]));
  if (keys.length) emit(target, 'edit', { ...detail, ...values });
  if (keys.length < editedKeys.length)
    emit(target, 'collapse', { ...detail, collapsed: !!item.value('collapsed') });
}

export function fireLayoutChange(dashboard: HTMLElement, source: Source, getLayout: () => Layout): void {
  emit(dashboard, 'layoutchange', withLazyLayout({ dashboard, source }, getLayout));
}

/** Adds a `layout` that is computed when it is first read, since most listeners never read it. */
function withLazyLayout<Detail extends object>(
  detail: Detail,
  getLayout: () => Layout,
): Detail & { layout: Layout } {
  let layout: Layout | undefined;
  return {
    ...detail,
    get layout() {
      return (layout ??= getLayout());
    },
  };
}
