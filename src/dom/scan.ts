/** Reads items out of the light DOM, through whatever a CMS has wrapped them in. */

import { CHILD_KIND } from '../layout/format.js';
import { bindingOf, ownerOf, type Binding } from './binding.js';
import { warnOnce } from './warn.js';

const ITEMS = 'wi-page, wi-row, wi-column, wi-widget';
const UNSEEN = 'br, script, style, template, link, [hidden]';

/** Where an element goes, if not in a column. */
const HOMES: Record<string, string | undefined> = {
  'wi-page': '<wi-dashboard>',
  'wi-row': '<wi-dashboard> or <wi-page>',
  'wi-column': '<wi-row>',
};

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
  /** In a mistyped tag, whose items are not to blame for where they are. */
  isExcused = false,
): Generator<Binding> {
  let row: Element | undefined;
  let hasDeclaredPage = false;

  for (let element = parent.firstElementChild; element; element = element.nextElementSibling) {
    const binding = bindingOf(element);
    if (binding && fits(binding, container)) {
      // What a person or a layout put there is no fault of the markup.
      if (container.kind === 'dashboard' && (!binding.item || binding.item.home === container.item)) {
        if (binding.kind === 'row') row = element;
        else hasDeclaredPage = true;
      }
      yield binding;
      continue;
    }

    const isMistyped = isUnknown(element.localName);
    if (isMistyped) warnOf(element, 'is not a known tag.');
    if (!binding && element.querySelector(ITEMS)) {
      onWrapper?.(element as HTMLElement);
      yield* itemsIn(container, onWrapper, element, isExcused || isMistyped);
    } else if ((binding && binding.kind !== 'dashboard') || (container.kind === 'row' && isSeen(element))) {
      const home = HOMES[element.localName] ?? '<wi-column>';
      if (!isExcused)
        warnOf(element, `does not belong in <${container.element.localName}>. Put it in a ${home}.`);
    }
  }
  if (row && hasDeclaredPage) warnOf(row, 'is beside a <wi-page>, so it joins the first page.');
}

const warnOf = (element: Element, fault: string): void =>
  warnOnce(element, `<${element.localName}${element.id && ` id="${element.id}"`}> ${fault}`);

/** The tags that `/core` leaves out may be defined later, or never. */
const isUnknown = (tag: string): boolean =>
  /^wi-(?!(toolbar|toolbox|gallery|widget-type)$)/.test(tag) && !customElements.get(tag);

const isSeen = (element: Element): boolean =>
  !element.matches(UNSEEN) && !!(element.querySelector(`:not(${UNSEEN})`) ?? element.textContent.trim());
