import { KINDS } from '../layout/format.js';
import type { Item } from '../layout/item.js';
import { bindingOf, elementOf, viewOf, type Binding } from './binding.js';
import type { Board } from './board.js';
import { canMoveIntact, moveIntact, rememberState, restoreState } from './move-intact.js';
import { itemsIn } from './scan.js';

/** What followed the last item to leave each container: where items go once it is empty. */
const tails = new WeakMap<Node, Node>();

/** Puts the elements of `moved` where the tree has them. No other element is touched. */
export function render(board: Board, moved: Set<Item>): void {
  const { tree, builder } = board;
  const present = [...moved].filter((item) => !item.isGhost && tree.isLive(item));
  const leaving = [...moved].filter((item) => item.view && !tree.isLive(item)).map(elementOf);
  for (const item of present) if (!item.view) builder.create(item);
  // Until a container has rendered its slot, what is moved into it has no box, and loses focus and scroll.
  for (const item of present) if (item.kind !== 'widget') viewOf(item)!.flush();
  const staying = present.map(elementOf);

  const atRisk = canMoveIntact() ? leaving : [...leaving, ...staying];
  atRisk.forEach(rememberState);

  const pending = new Set(present);
  for (const kind of KINDS) {
    for (const item of present) {
      if (item.kind !== kind) continue;
      // Each goes after its predecessor, so a run of moved siblings is placed from its start.
      const run = [];
      for (let link: Item | null = item; link && pending.delete(link); link = link.predecessor)
        run.push(link);
      run.reverse().forEach(put);
    }
  }
  for (const element of leaving) {
    noteTail(element);
    // Not `remove()`, which our elements override.
    Element.prototype.remove.call(element);
  }
  staying.forEach(restoreState);
}

function put(item: Item): void {
  const element = elementOf(item);
  const container = viewOf(item.parent!)!;
  const { predecessor } = item;
  const sibling = predecessor ? elementOf(predecessor) : itemsIn(container).next().value?.element;
  if (sibling === element) return;

  const box = sibling && boxOf(sibling, container);
  if (predecessor && box.nextElementSibling === boxOf(element, container)) return;
  noteTail(element);
  if (box) moveIntact(box.parentNode!, element, predecessor ? box.nextSibling : box);
  else moveIntact(container.element, element, endOfItems(container));
}

/** An element with the wrappers that hold nothing else. Its siblings go outside those. */
function boxOf(element: Element, container: Binding): Element {
  const parent = element.parentElement;
  const isWrapper = parent && !bindingOf(parent) && container.element.contains(parent);
  return isWrapper && parent.childElementCount === 1 ? boxOf(parent, container) : element;
}

function noteTail({ parentNode, nextElementSibling }: Element): void {
  if (parentNode && nextElementSibling) tails.set(parentNode, nextElementSibling);
}

/** The child that a container's last item goes before: a column's footer stays below its widgets. */
export function endOfItems(container: Binding): Node | null {
  const { element } = container;
  const last = [...itemsIn(container)].at(-1)?.element;
  if (last?.parentNode === element) return last.nextSibling;
  const tail = tails.get(element);
  return tail?.parentNode === element ? tail : element.querySelector(':scope > footer');
}
