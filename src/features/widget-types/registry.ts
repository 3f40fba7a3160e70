import { isObject } from '../../format/json.js';
import { quote } from '../../format/layout-error.js';
import { SIZES, type SizeKey } from '../../format/sizes.js';
import { sharedRegistry } from '../../primitives/shared-registry.js';
import { sizeOf, type WidgetDefinition } from './definition.js';

const SETTING_KINDS = ['text', 'longtext', 'number', 'boolean', 'choice', 'color', 'url'];

const defined = sharedRegistry<WidgetDefinition>('types');

/** The types that `<wi-widget-type>` elements declare, and the dashboard that each is in, if any. */
const declared = new Map<Element, { definition: WidgetDefinition; scope: Element | null }>();

export const typesChanged = defined.changed;

/** Throws an error that names the type and the wrong key. `caller` is what the definition was given to. */
export function checkDefinition(definition: WidgetDefinition, caller: string): void {
  const { type, render, available = true, userData = [], settings = {} } = definition ?? {};
  if (typeof type !== 'string' || !type)
    throw new TypeError(`${caller}: type must be a name, not ${quote(type)}`);
  if (typeof render !== 'function') throw new TypeError(`${caller}: "${type}" has no render function`);
  const check = (isRight: boolean, key: string, expected: string): void => {
    if (!isRight) throw new TypeError(`${caller}: ${key} of "${type}" must be ${expected}`);
  };
  for (const key of ['update', 'renderSettings'] as const)
    check(definition[key] === undefined || typeof definition[key] === 'function', key, 'a function');
  for (const key of ['label', 'description', 'category'] as const)
    check(typeof (definition[key] ?? '') !== 'object', key, 'text or a function');
  check(typeof available === 'boolean', 'available', 'true or false');
  check(Array.isArray(userData), 'userData', 'a list of keys');
  check(isObject(settings), 'settings', 'an object');
  for (const [key, field] of Object.entries(settings)) {
    check(SETTING_KINDS.includes(field?.kind), `settings.${key}.kind`, `one of ${SETTING_KINDS.join(', ')}`);
    check(field.kind !== 'choice' || Array.isArray(field.options), `settings.${key}.options`, 'a list');
  }
  warnAboutSize(definition);
}

export function registerType(definition: WidgetDefinition): void {
  checkDefinition(definition, 'defineWidget');
  defined.entries.set(definition.type, definition);
  typesChanged.emit();
}

/** With no definition, it removes the type that the element declared. */
export function declareType(element: Element, definition?: WidgetDefinition): void {
  if (definition) warnAboutSize(definition);
  if (definition) declared.set(element, { definition, scope: element.closest('wi-dashboard') });
  else declared.delete(element);
  typesChanged.emit();
}

/** A type works without a size, so a wrong one gets a warning and not an error. */
function warnAboutSize(definition: WidgetDefinition): void {
  for (const key of Object.keys(SIZES) as SizeKey[]) {
    const given = definition[key];
    if (given && !sizeOf(definition, key))
      console.warn(`widget-interface: ${quote(given)} is not a ${key}, in the type "${definition.type}".`);
  }
}

/** The types that a dashboard can use, by name. Those declared inside it win over the host page's. */
export function typesFor(dashboard: Element | null): Map<string, WidgetDefinition> {
  const types = new Map(defined.entries);
  for (const wanted of [null, dashboard]) {
    for (const { definition, scope } of declared.values())
      if (scope === wanted) types.set(definition.type, definition);
  }
  return types;
}
