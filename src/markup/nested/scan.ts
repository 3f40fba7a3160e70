/** Finds items in the light DOM, through any wrapper elements that a CMS has put around them. */

import { canContain, KINDS } from '../../format/kinds.js';
import { advise } from '../advice/lazy.js';
import { bindingOf, parentBindingOf, type Binding } from '../binding.js';
import { isUnknownTag } from '../unknown-tag.js';
import { isClosedHolder } from './closed-holder.js';

const ITEM_TAGS = KINDS.map((kind) => `wi-${kind}`).join();
const INVISIBLE = 'br, script, style, template, link, [hidden]';

/** Whether an element and each of its ancestors is in the right kind of container, all the way up to `root`. */
export function isCorrectlyNested(binding: Binding, root: Binding): boolean {
  const parent = parentBindingOf(binding.element);
  return (
    !!parent && canContain(parent.kind, binding.kind) && (parent === root || isCorrectlyNested(parent, root))
  );
}

/** The items of a container, in order. It warns about an element that does not belong there, and leaves it alone. */
export function* itemsIn(
  container: Binding,
  onWrapper?: (wrapper: HTMLElement) => void,
  parent: Element = container.element,
  /** The warning about a mistyped tag is enough. The items inside it get none of their own. */
  isInMistypedTag = false,
): Generator<Binding> {
  let declaredRow: Element | undefined;
  let hasDeclaredPage = false;

  for (let element = parent.firstElementChild; element; element = element.nextElementSibling) {
    const binding = bindingOf(element);
    if (binding && canContain(container.kind, binding.kind)) {
      // An item that the user or a layout put here is no mistake in the markup.
      if (!binding.item || binding.item.declaredParent === container.item) {
        if (binding.kind === 'row') declaredRow = element;
        if (binding.kind === 'page') hasDeclaredPage = true;
      }
      yield binding;
      continue;
    }

    if (isClosedHolder(element)) continue;
    const isMistyped = isUnknownTag(element.localName);
    if (isMistyped) advise(({ suspectTag }) => suspectTag(element, true));
    if (!binding && element.querySelector(ITEM_TAGS)) {
      onWrapper?.(element as HTMLElement);
      yield* itemsIn(container, onWrapper, element, isInMistypedTag || isMistyped);
    } else if (!isInMistypedTag && !isMistyped && isMisplaced(element, binding, container)) {
      const kind = binding?.kind === 'dashboard' ? undefined : binding?.kind;
      advise(({ warnMisplaced }) => warnMisplaced(element, container.element, kind));
    }
  }
  if (declaredRow && hasDeclaredPage) advise(({ warnBesidePage }) => warnBesidePage(declaredRow));
}

/** An item of the wrong kind is a mistake in any container. Other visible content is a mistake only in a row. */
const isMisplaced = (element: Element, binding: Binding | undefined, container: Binding): boolean =>
  (!!binding && binding.kind !== 'dashboard') || (container.kind === 'row' && hasVisibleContent(element));

const hasVisibleContent = (element: Element): boolean =>
  !element.matches(INVISIBLE) &&
  !!(element.querySelector(`:not(${INVISIBLE})`) ?? element.textContent.trim());
