import { lazyAdvice } from '../advice/lazy.js';
import { bindingOf, type Binding } from '../binding.js';
import { isCopyOfGenerated, isGenerated } from '../generated.js';

export interface Children {
  /** The host page's own widgets. */
  widgets: Binding[];
  /** Its other nodes, such as a toolbar. They show above the layout if they come before the first widget. */
  above: (Element | Text)[];
  below: (Element | Text)[];
  /** The content of the `empty` slot. */
  empty: Element[];
}

/** The nodes that last showed below a layout. With no widget left to come after, they stay there. */
const wereBelow = new WeakSet<Node>();

/** Sorts the children of a flat dashboard. It removes a snapshot's copies of added widgets, which the store rebuilds. */
export function scanChildren(dashboard: Element): Children {
  const children: Children = { widgets: [], above: [], below: [], empty: [] };
  const { widgets, above, below } = children;
  for (const node of [...dashboard.childNodes]) {
    const others = widgets.length || below.length || node.nodeName === 'FOOTER' ? below : above;
    if (node instanceof Text && node.data.trim()) others.push(node);
    if (!(node instanceof Element) || isGenerated(node)) continue;
    const binding = bindingOf(node);
    if (isCopyOfGenerated(node)) {
      node.remove();
    } else if (binding?.kind === 'widget') {
      widgets.push(binding);
    } else if (node.slot === 'empty') {
      children.empty.push(node);
    } else {
      others.push(node);
      warnIfMisplaced(node, binding);
    }
  }
  const firstBelow = widgets.length ? -1 : above.findIndex((node) => wereBelow.has(node));
  if (firstBelow >= 0) below.unshift(...above.splice(firstBelow));
  for (const node of above) wereBelow.delete(node);
  for (const node of below) wereBelow.add(node);
  return children;
}

function warnIfMisplaced(element: Element, binding: Binding | undefined): void {
  if (binding?.kind !== 'dashboard')
    lazyAdvice.whenLoaded(({ checkFlatChild }) => checkFlatChild(element, !!binding));
}
