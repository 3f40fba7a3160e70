/**
 * A framework assumes that its nodes are still where it put them. Once the user has moved or closed one, the DOM
 * would throw on calls such as `parent.removeChild(node)`. Our elements override those methods to do what is meant.
 */

import { bindingOf, elementOf, parentBindingOf, requireBinding, type Binding } from '../binding.js';
import { isSetAside } from './closed-holder.js';
import { endOfItems } from './place-elements.js';

/** For containers. */
export function overrideParentMethods({ prototype }: { prototype: HTMLElement }): void {
  override(prototype, {
    insertBefore(node, child) {
      // Reordering a list inserts its items again, which must not reopen a closed one. A morph needs it inserted.
      const binding = bindingOf(node);
      if (binding && isClosedChildOf(this, binding) && !binding.owner?.markup.isMorphing)
        reorderClosedChild(binding, child);
      else Node.prototype.insertBefore.call(this, node, referenceNodeFor(requireBinding(this), node, child));
      return node;
    },
    appendChild(node) {
      return this.insertBefore(node, null);
    },
    removeChild(child) {
      const binding = child.parentNode === this ? undefined : bindingOf(child);
      if (binding?.declaredIn === this) removeFromMarkup(binding);
      else Node.prototype.removeChild.call(this, child);
      return child;
    },
    replaceChild(node, child) {
      if (child.parentNode === this)
        return Node.prototype.replaceChild.call(this, node, child) as typeof child;
      this.insertBefore(node, child);
      return this.removeChild(child);
    },
    get textContent() {
      return Reflect.get(Node.prototype, 'textContent', this) as string;
    },
    // Svelte empties a list this way. Only the items that Svelte created must go, wherever they are now.
    set textContent(text) {
      if (bindingOf(this)?.owner?.markup.isFlat) {
        Reflect.set(Node.prototype, 'textContent', text, this);
        return;
      }
      for (const item of bindingOf(this)?.item?.declaredChildren ?? []) elementOf(item).remove();
      for (const child of [...this.childNodes]) if (!bindingOf(child)?.owner) child.remove();
      if (text) this.append(text);
    },
  });
}

/** For all items. Svelte and Angular call methods on the node itself, not on its parent. */
export function overrideChildMethods({ prototype }: { prototype: HTMLElement }): void {
  override(prototype, {
    remove() {
      removeFromMarkup(requireBinding(this));
    },
    before(...nodes) {
      const { item, declaredIn } = requireBinding(this);
      // If the host page itself has just moved this element, the call refers to the element's new place.
      const wasMovedByUser =
        item?.declaredParent &&
        item.parent !== item.declaredParent &&
        (isSetAside(this) || parentBindingOf(this)?.item === item.parent);
      if (!wasMovedByUser || !declaredIn || !bindingOf(declaredIn))
        return Element.prototype.before.apply(this, nodes);
      for (const node of nodes) declaredIn.insertBefore(node instanceof Node ? node : new Text(node), this);
    },
  });
}

function override(prototype: HTMLElement, members: Partial<HTMLElement> & ThisType<HTMLElement>): void {
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(members));
}

/** This also works for a container that the user has removed, which has no parent node. */
function removeFromMarkup(binding: Binding): void {
  Element.prototype.remove.call(binding.element);
  binding.isRemovedByHost = true;
  binding.owner?.markup.invalidate();
}

/** Whether the host page put this item in `parent`, and the dashboard has since closed or removed it. */
export function isClosedChildOf(parent: Node | null, { item, declaredIn }: Binding): boolean {
  return !!item?.declaredParent && declaredIn === parent && !item.isInLayout;
}

/** Records a closed item's new position in the markup, since the host page may later insert others before it. */
function reorderClosedChild(binding: Binding, before: Node | null): void {
  const { item } = binding;
  if (!item?.declaredParent) return;
  const others = item.declaredParent.declaredChildren.filter((other) => other !== item);
  const index = others.findIndex((other) => elementOf(other) === before);
  item.declaredParent.declaredChildren = others.toSpliced(index < 0 ? others.length : index, 0, item);
  // Angular moves a node by removing it first.
  binding.isRemovedByHost = false;
}

/** The node to insert `node` before, when the framework names a `child` that may no longer be in the container. */
function referenceNodeFor(container: Binding, node: Node, child: Node | null): Node | null {
  if (!child || child.parentNode === container.element) return child;
  const named = bindingOf(child);
  // Vue can also name a moved item's next sibling, which is in another container. Any other node is a real error.
  if (named?.declaredIn !== container.element && !container.owner?.element.contains(child)) return child;

  const declared = container.item?.declaredChildren ?? [];
  const index = named?.item ? declared.indexOf(named.item) : -1;
  if (index < 0) return endOfItems(container);

  const inserted = bindingOf(node);
  if (inserted) inserted.declaredBefore = declared[index];
  const children = [...container.element.children];
  for (const item of declared.slice(index + 1)) {
    // An element that was inserted since the last read is not in `declared` yet.
    const next = children.find(
      (other) => other === elementOf(item) || bindingOf(other)?.declaredBefore === item,
    );
    if (next) return next;
  }
  return endOfItems(container);
}
