/** The one way to show what the toolkit has hidden. Links and find-in-page both use it. */

import { bindingOf, viewOf, type Binding } from '../../markup/binding.js';
import { collapsedSectionAround } from '../../model/sections.js';
import { flatParent } from '../../platform/flat-tree.js';
import { UNTIL_FOUND } from '../../platform/until-found.js';

/** The target may be in several dashboards, so this uses their public API. */
interface Dashboard extends HTMLElement {
  readonly deferHydration: boolean;
  activePage: HTMLElement | null;
  editItem(item: HTMLElement, values: { collapsed: boolean }): boolean;
  batch(changes: () => void, options: { source: 'user' }): boolean;
}

/**
 * Expands the widgets and sections around an element and turns to its page, in every dashboard that it is in. That
 * counts as the user's change. It renders at once, since the browser scrolls next. Returns whether anything changed.
 */
export function reveal(target: Element): boolean {
  const around: Element[] = [];
  for (let node: Element | null = target; node; node = flatParent(node)) around.push(node);
  const bindings = around.flatMap((node) => bindingOf(node) ?? []);
  // The host page has hidden it, or the user has closed it.
  if (bindings.some(({ hidden, item }) => hidden || (item && !item.isInLayout))) return false;

  const isInHeader = ({ element }: Binding): boolean =>
    around.some((node) => node.getRootNode() === element.shadowRoot && node.part.contains('header'));
  const hiding = bindings.filter((binding) => hidesContent(binding) && !isInHeader(binding));
  for (const owner of new Set(hiding.map(({ owner }) => owner))) {
    const dashboard = owner?.element as Dashboard;
    const open = ({ element, kind }: Binding): unknown =>
      kind === 'page' ? (dashboard.activePage = element) : dashboard.editItem(element, { collapsed: false });
    if (!dashboard.deferHydration)
      dashboard.batch(() => hiding.filter((binding) => binding.owner === owner).forEach(open), {
        source: 'user',
      });
    for (const page of owner?.tree.pages ?? []) viewOf(page)?.flush();
  }
  for (const binding of hiding) binding.flush();
  // The browser opens these itself, but stops at a box that a listener has already shown.
  for (const [index, node] of around.entries())
    if (hiding.length && index && node instanceof HTMLDetailsElement) node.open = true;
  return hiding.some((binding) => !hidesContent(binding));
}

/** Shows a box in which find-in-page has found a match. */
export function revealBox(box: HTMLElement): void {
  reveal(box);
  // The browser removes the attribute even if a listener has refused the change.
  const binding = bindingOf((box.getRootNode() as ShadowRoot).host);
  requestAnimationFrame(
    () => binding && hidesContent(binding) && !box.hidden && box.setAttribute('hidden', UNTIL_FOUND),
  );
}

function hidesContent({ element, item, owner }: Binding): boolean {
  if (!item || !owner) return false;
  if (item.kind === 'page') return owner.tree.activePage !== item;
  if (!item.isWidget) return collapsedSectionAround(item) === item;
  return !!item.value('collapsed') && !!element.shadowRoot?.querySelector('.frame.collapsed');
}
