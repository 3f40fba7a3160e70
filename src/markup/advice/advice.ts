import { parentKindsOf, type Kind } from '../../format/kinds.js';
import { quote } from '../../format/layout-error.js';
import { warnOnce } from '../../platform/warn.js';
import { isUnknownTag } from '../unknown-tag.js';
import { suspectTag } from './suspects.js';
import { warnAbout } from './warn-about.js';

export { checkMarkupOf, suspectTag } from './suspects.js';

/** `kind` is the element's own, if it is an item. Other content goes where a widget goes. */
export function warnMisplaced(element: Element, container: Element, kind: Kind = 'widget'): void {
  const parents = parentKindsOf(kind).map((parent) => `<wi-${parent}>`);
  warnAbout(element, `does not belong in <${container.localName}>. Put it in a ${parents.join(' or ')}.`);
}

export const warnBesidePage = (row: Element): void =>
  warnAbout(row, 'is beside a <wi-page>, so it joins the first page.');

/** For a child of a flat dashboard that is neither a widget nor another dashboard. */
export function checkFlatChild(element: Element, isItem: boolean): void {
  if (isItem) {
    const advice =
      'Put its widgets directly in the dashboard and arrange them with base-layout, or remove flat.';
    warnAbout(element, `does not belong in a flat dashboard. ${advice}`);
  } else if (isUnknownTag(element.localName)) {
    suspectTag(element, true);
  } else {
    const inner = element.querySelector('wi-row, wi-widget');
    if (inner && inner.closest('wi-dashboard') === element.parentElement)
      warnAbout(
        element,
        'keeps its widgets out of the layout. In a flat dashboard they must be direct children.',
      );
  }
}

export function warnAboutMorph(dashboard: Element): void {
  const advice = 'Add flat to the dashboard, so that widgets keep their state.';
  warnOnce(
    dashboard,
    `a morph has undone the user's arrangement, which was then restored. ${advice}`,
    'morph',
  );
}

export function warnCannotRebuild(widget: Element, id: string): void {
  const advice = 'Give it a type, or have resolveWidget return it.';
  warnOnce(widget, `the widget "${id}" cannot be rebuilt on the next visit. ${advice}`);
}

const EXPECTED = {
  width: 'a width. Use one like 280px, 50% or 2fr.',
  grid: 'a grid. Use a number of tracks from 1 to 24.',
  color: 'a colour. Use one like #2b6cb0.',
};

export const warnAboutValue = (
  element: Element,
  name: keyof typeof EXPECTED,
  value: unknown,
  topic?: string,
): void => warnOnce(element, `${quote(value)} is not ${EXPECTED[name]}`, topic);

const JSON_EXAMPLES = { settings: '{"city": "Rome"}', params: '{"days": 7}' };

export const warnAboutJson = (element: Element, name: keyof typeof JSON_EXAMPLES): void =>
  warnOnce(element, `${name} is not a JSON object. Write it like ${JSON_EXAMPLES[name]}.`, name);

export const warnAboutLateFlat = (dashboard: Element): void =>
  warnOnce(dashboard, 'flat is read once, so set it before the dashboard is connected or used.', 'flat');
