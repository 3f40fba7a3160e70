/** Names the fix for a mistyped tag, attribute or slot. A name that is like none of ours is the host page's own. */

import { quote } from '../../format/layout-error.js';
import { nearest } from './nearest.js';
import { SLOTS, unknownSlotsIn } from './slots.js';
import { warnAbout } from './warn-about.js';

export type Attribute = readonly [name: string, value: string | null];

const LAYOUT_TAGS = ['wi-dashboard', 'wi-page', 'wi-row', 'wi-column', 'wi-widget'];
const TAGS = [...LAYOUT_TAGS, 'wi-toolbar', 'wi-toolbox', 'wi-gallery', 'wi-widget-type', 'wi-outline'];

/** Other words for our attributes. Each applies only on an element that has the attribute. */
const SYNONYMS = new Map([
  ['header', 'heading'],
  ['label', 'heading'],
  ['heading', 'label'],
  ['cols', 'grid'],
  ['columns', 'grid'],
  ['masonry', 'free'],
  ['span', 'colspan'],
  ['url', 'src'],
  ['minimized', 'collapsed'],
  ['no-close', 'no-remove'],
  ['no-drag', 'no-move'],
  ['active-page', 'activePage'],
]);

/** What Lit records of a property. */
interface Declaration {
  attribute?: string | boolean;
  type?: unknown;
}

/** An element's properties by the names that they have in markup. One that has no attribute keeps its own name. */
function declarationsOf(tag: string): Map<string, Declaration & { key: string }> {
  const { elementProperties } = (customElements.get(tag) ?? {}) as {
    elementProperties?: Map<string, Declaration>;
  };
  const declared = [...(elementProperties ?? [])];
  if (tag === 'wi-dashboard') declared.push(['activePage', { attribute: false }]);
  else if (LAYOUT_TAGS.includes(tag)) declared.push(['itemId', { attribute: 'item-id' }]);
  return new Map(
    declared.map(([key, options]) => [
      typeof options.attribute === 'string' ? options.attribute : key,
      { attribute: options.attribute, type: options.type, key },
    ]),
  );
}

export function explainMarkupOf(element: Element, suspects: Attribute[]): void {
  for (const [name, value] of suspects) {
    const problem = problemWith(element, name, value);
    if (problem) warnAbout(element, problem, `attribute ${name}`);
  }
  for (const slot of unknownSlotsIn(element)) {
    const fix = nearest(slot, SLOTS);
    const advice = fix ? `Write slot="${fix}".` : `Use one of ${SLOTS.join(', ')}, or none.`;
    warnAbout(element, `has no slot ${quote(slot)}, so that child is not shown. ${advice}`, `slot ${slot}`);
  }
}

function problemWith(element: Element, name: string, value: string | null): string | undefined {
  const own = declarationsOf(element.localName);
  const exact = own.get(name);
  if (exact && exact.attribute !== false)
    return exact.type === Number ? `has ${name}=${quote(value)}. Write a number, with no unit.` : undefined;

  const synonym = SYNONYMS.get(name);
  const owner = LAYOUT_TAGS.find((tag) => declarationsOf(tag).has(name));
  const fix =
    synonym && own.has(synonym) ? synonym : owner && !exact ? undefined : nearest(name, [...own.keys()]);
  const intended = fix && own.get(fix);
  if (!intended) {
    const belongsElsewhere = owner && LAYOUT_TAGS.includes(element.localName);
    return belongsElsewhere ? `has no attribute "${name}". It belongs on a <${owner}>.` : undefined;
  }
  if (intended.attribute === false) return `has no attribute "${name}". Set the property ${fix} by script.`;
  // A framework that renders on a server may write a property's name as an attribute, and then set the property.
  if (element.hasAttribute(fix) || (value && String(Reflect.get(element, intended.key)) === value))
    return undefined;
  return `has no attribute "${name}". Write "${fix}".`;
}

/** Among a dashboard's items, any unknown tag is a mistake. Elsewhere, it may be the host page's own element. */
export function explainTag(element: Element, isAmongItems: boolean): void {
  const typed = element.localName;
  const name = typed.slice('wi-'.length);
  const names = TAGS.map((tag) => tag.slice('wi-'.length));
  const match = nearest(name, names) ?? names.find((full) => name.length > 2 && full.startsWith(name));
  const fix = match && `wi-${match}`;
  if (customElements.get(typed) || fix === typed) return;
  if (fix) warnAbout(element, `is not a known tag. Write <${fix}>.`, 'tag');
  else if (isAmongItems) warnAbout(element, `is not a known tag. Use one of ${TAGS.join(', ')}.`, 'tag');
}
