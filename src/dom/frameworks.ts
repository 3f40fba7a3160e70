/**
 * A framework believes that its children are where it put them, and says so in calls that the DOM would
 * refuse once a person has moved or closed one. Our elements' own DOM methods take such calls as they are meant.
 */

import { bindingOf, elementOf, ownerOf, type Binding } from './binding.js';
import { endOfItems } from './render.js';

export function acceptMovedChildren({ prototype }: { prototype: HTMLElement }): void {
  override(prototype, {
    insertBefore(node, child) {
      // Reordering a list inserts its members again. That is no reason to reopen one.
      const binding = bindingOf(node);
      if (binding && isTakenOutOf(this, binding)) reorderInPlace(binding, child);
      else Node.prototype.insertBefore.call(this, node, standIn(bindingOf(this)!, node, child));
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
    get textContent() {
      return Reflect.get(Node.prototype, 'textContent', this)!;
    },
    // Svelte empties a list this way. It means its own items, wherever they are, and not those it never made.
    set textContent(text) {
      for (const item of bindingOf(this)!.item?.declared ?? []) elementOf(item).remove();
      for (const child of [...this.childNodes]) if (!bindingOf(child)?.board) child.remove();
      if (text) this.append(text);
    },
  });
}

/** Svelte and Angular go to the item itself, and never name its parent. */
export function acceptBeingMoved({ prototype }: { prototype: HTMLElement }): void {
  override(prototype, {
    remove() {
      removeAnywhere(bindingOf(this)!);
    },
    before(...nodes) {
      const { item, declaredIn } = bindingOf(this)!;
      // The page may have just moved it, and then means the place that it chose.
      const isAway =
        item?.home && item.parent !== item.home && (!this.parentNode || ownerOf(this)?.item === item.parent);
      if (!isAway || !bindingOf(declaredIn!)) return Element.prototype.before.apply(this, nodes);
      for (const node of nodes) declaredIn!.insertBefore(node instanceof Node ? node : new Text(node), this);
    },
  });
}

function override(prototype: HTMLElement, members: Partial<HTMLElement> & ThisType<HTMLElement>): void {
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(members));
}

/** Removes an element from the markup, even if it is closed and so has no parent to be removed from. */
function removeAnywhere(binding: Binding): void {
  Element.prototype.remove.call(binding.element);
  binding.released = true;
  binding.board?.markup.invalidate();
}

/** Whether an item that the page put in `parent` has been closed or removed by the dashboard. */
export function isTakenOutOf(parent: Node | null, { board, item, declaredIn }: Binding): boolean {
  return !!item?.home && declaredIn === parent && !board!.tree.isLive(item);
}

/** Notes where the page now has a closed item, since it may yet insert others before that. */
function reorderInPlace(binding: Binding, child: Node | null): void {
  const item = binding.item!;
  const others = item.home!.declared.filter((other) => other !== item);
  const index = others.findIndex((other) => elementOf(other) === child);
  item.home!.declared = others.toSpliced(index < 0 ? others.length : index, 0, item);
  // Angular moves a node by removing it first.
  binding.released = false;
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
  const children = [...container.element.children];
  for (const item of declared.slice(index + 1)) {
    // What was put before a later item a moment ago is not yet in `declared`.
    const next = children.find(
      (other) => other === elementOf(item) || bindingOf(other)?.declaredBefore === item,
    );
    if (next) return next;
  }
  return endOfItems(container);
}
