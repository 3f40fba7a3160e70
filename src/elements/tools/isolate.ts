import { flatParent } from '../../dom/flat-tree.js';
import { focusedElement } from '../../dom/move-intact.js';

/** The boxes that are isolated, the innermost last: a nested dashboard can maximise within a maximised widget. */
const isolated: Element[] = [];

/** Makes all of the page but one box inert, until the returned function is called. */
export function isolate(box: HTMLElement, onEscape: () => void): () => void {
  const focused = focusedElement();
  const others: HTMLElement[] = [];
  for (
    let node: Element = box, parent;
    (parent = flatParent(node)) && node !== document.body;
    node = parent
  ) {
    const siblings =
      parent instanceof HTMLSlotElement ? parent.assignedElements() : (parent.shadowRoot ?? parent).children;
    for (const sibling of siblings) {
      if (sibling !== node && sibling instanceof HTMLElement && isInTheWay(sibling)) others.push(sibling);
    }
  }
  for (const other of others) other.inert = true;
  if (focused && others.some((other) => holds(other, focused)))
    box.querySelector<HTMLElement>('.maximize')?.focus();

  const keyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || isolated.at(-1) !== box) return;
    if (event.composedPath().some((node) => node instanceof Element && node.matches(':modal, :popover-open')))
      return;
    event.preventDefault();
    onEscape();
  };
  document.addEventListener('keydown', keyDown);
  isolated.push(box);

  return () => {
    for (const other of others) other.inert = false;
    document.removeEventListener('keydown', keyDown);
    isolated.splice(isolated.indexOf(box), 1);
  };
}

/** What shows nothing now is left alive: a closed dropdown, or an empty portal, that the content may yet use. */
const isInTheWay = (element: HTMLElement): boolean =>
  !element.inert &&
  !element.matches('dialog, [popover], [aria-live], [role=status], [role=alert]') &&
  (element.offsetHeight > 0 || element.matches('a[href], button') || element.querySelector('*') !== null) &&
  getComputedStyle(element).display !== 'none';

const holds = (ancestor: Element, element: Element | null): boolean =>
  !!element && (element === ancestor || holds(ancestor, flatParent(element)));
