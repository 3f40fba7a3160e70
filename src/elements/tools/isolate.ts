import { flatParent } from '../../dom/flat-tree.js';
import { focusedElement } from '../../dom/move-intact.js';

/** The boxes that are isolated, the innermost last: a nested dashboard can maximise within a maximised widget. */
const isolated: Element[] = [];

export interface Isolation {
  /** Call when the box may have other neighbours in its dashboard. */
  renew(): void;
  release(): void;
}

/** Makes all of the page but one box of a dashboard inert. */
export function isolate(box: HTMLElement, dashboard: Element, onEscape: () => void): Isolation {
  const focused = focusedElement();
  // The page around the dashboard is looked at only once: what it gains later may be the content's dropdown.
  const outside = makeInertAround(dashboard, document.body);
  let inside = makeInertAround(box, dashboard);
  if (focused && [...outside, ...inside].some((other) => holds(other, focused)))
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

  return {
    renew() {
      wake(inside);
      inside = makeInertAround(box, dashboard);
    },
    release() {
      wake([...outside, ...inside]);
      document.removeEventListener('keydown', keyDown);
      isolated.splice(isolated.indexOf(box), 1);
    },
  };
}

/** Returns what it made inert: the siblings of an element, and of its ancestors below `top`. */
function makeInertAround(element: Element, top: Element): HTMLElement[] {
  const others: HTMLElement[] = [];
  for (let node = element, parent; node !== top && (parent = flatParent(node)); node = parent) {
    const siblings =
      parent instanceof HTMLSlotElement ? parent.assignedElements() : (parent.shadowRoot ?? parent).children;
    for (const sibling of siblings) {
      if (sibling !== node && sibling instanceof HTMLElement && isInTheWay(sibling)) others.push(sibling);
    }
  }
  for (const other of others) other.inert = true;
  return others;
}

function wake(elements: HTMLElement[]): void {
  for (const element of elements) element.inert = false;
}

/** What shows nothing now is left alive: a closed dropdown, or an empty portal, that the content may yet use. */
const isInTheWay = (element: HTMLElement): boolean =>
  !element.inert &&
  !element.matches('dialog, [popover], [aria-live], [role=status], [role=alert]') &&
  (element.offsetHeight > 0 || element.matches('a[href], button') || element.querySelector('*') !== null) &&
  getComputedStyle(element).display !== 'none';

const holds = (ancestor: Element, element: Element | null): boolean =>
  !!element && (element === ancestor || holds(ancestor, flatParent(element)));
