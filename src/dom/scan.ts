/** Reads items out of the light DOM, through whatever a CMS has wrapped them in. */

import { CHILD_KIND } from '../layout/format.js';
import { bindingOf, ownerOf, type Binding } from './binding.js';
import { warnOnce } from './warn.js';

const ITEMS = 'wi-page, wi-row, wi-column, wi-widget';
const UNSEEN = 'br, script, style, template, link, [hidden]';

export const fits = (child: Binding, { kind }: Binding): boolean =>
  kind === 'dashboard'
    ? child.kind === 'page' || child.kind === 'row'
    : kind !== 'widget' && CHILD_KIND[kind] === child.kind;

/** Whether an element is in a place for its kind, all the way up to `root`. */
export function isWithin(binding: Binding, root: Binding): boolean {
  const owner = ownerOf(binding.element);
  return !!owner && fits(binding, owner) && (owner === root || isWithin(owner, root));
}

/** The items of a container, in order. Warns of whatever cannot be laid out there, and leaves it be. */
export function* itemsIn(
  container: Binding,
  onWrapper?: (wrapper: HTMLElement) => void,
  parent: Element = container.element,
): Generator<Binding> {
  for (let element = parent.firstElementChild; element; element = element.nextElementSibling) {
    const binding = bindingOf(element);
    if (binding && fits(binding, container)) {
      yield binding;
    } else if (!binding && element.querySelector(ITEMS)) {
      onWrapper?.(element as HTMLElement);
      yield* itemsIn(container, onWrapper, element);
    } else if ((binding && binding.kind !== 'dashboard') || (container.kind === 'row' && isSeen(element))) {
      const name = `<${element.localName}${element.id && ` id="${element.id}"`}>`;
      warnOnce(
        element,
        `${name} does not belong in <${container.element.localName}>, and is not part of the layout.`,
      );
    }
  }
}

const isSeen = (element: Element): boolean =>
  !element.matches(UNSEEN) && !!(element.querySelector(`:not(${UNSEEN})`) ?? element.textContent.trim());
