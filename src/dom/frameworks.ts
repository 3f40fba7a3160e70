/**
 * A framework believes that its children are where it put them, and says so in calls that the DOM would
 * refuse once a person has moved or closed one. Our elements' own DOM methods take such calls as they are meant.
 */

import { bindingOf, viewOf, type Binding } from './binding.js';
import { endOfItems } from './render.js';

export function acceptMovedChildren({ prototype }: { prototype: HTMLElement }): void {
  const methods: Pick<Node, 'insertBefore' | 'appendChild' | 'removeChild' | 'replaceChild'> &
    ThisType<HTMLElement> = {
    insertBefore(node, child) {
      const container = bindingOf(this)!;
      // Reordering a list inserts its members again. That is no reason to reopen one.
      if (!isTakenOutOf(container, node))
        Node.prototype.insertBefore.call(this, node, standIn(container, node, child));
      return node;
    },
    appendChild(node) {
      return this.insertBefore(node, null);
    },
    removeChild(child) {
      const binding = child.parentNode === this ? undefined : bindingOf(child);
      if (binding?.declaredIn === this) removeAnywhere(binding);
      else Node.prototype.removeChild.call(this, child);
      return child;
    },
    replaceChild(node, child) {
      if (child.parentNode === this)
        return Node.prototype.replaceChild.call(this, node, child) as typeof child;
      this.insertBefore(node, child);
      return this.removeChild(child);
    },
  };
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}

/** Removes an element from the markup, even if it is closed and so has no parent to be removed from. */
export function removeAnywhere(binding: Binding): void {
  Element.prototype.remove.call(binding.element);
  binding.released = true;
  binding.board?.markup.invalidate();
}

function isTakenOutOf(container: Binding, node: Node): boolean {
  const binding = bindingOf(node);
  if (!binding?.board || binding.declaredIn !== container.element || binding.released) return false;
  return !binding.board.tree.isLive(binding.item);
}

/** The node to insert before, in place of a `child` that is no longer in the container. */
function standIn(container: Binding, node: Node, child: Node | null): Node | null {
  if (!child || child.parentNode === container.element) return child;
  const meant = bindingOf(child);
  // Vue also asks for the place after a moved item, by its next sibling in another container.
  if (meant?.declaredIn !== container.element && !container.board?.host.contains(child)) return child;

  const declared = container.item?.declared ?? [];
  const index = meant?.item ? declared.indexOf(meant.item) : -1;
  if (index < 0) return endOfItems(container);

  const newcomer = bindingOf(node);
  if (newcomer) newcomer.declaredBefore = declared[index];
  const later = declared.slice(index).map((item) => viewOf(item)!.element);
  return later.find((element) => element.parentNode === container.element) ?? endOfItems(container);
}
