import { quote } from '../../format/layout-error.js';
import { sharedRegistry } from '../../primitives/shared-registry.js';
import { sizeOf, type WidgetDefinition } from './definition.js';

const SETTING_KINDS = ['text', 'longtext', 'number', 'boolean', 'choice', 'color', 'url'];

const defined = sharedRegistry<WidgetDefinition>('types');

/** The types that `<wi-widget-type>` elements declare, and the dashboard that each is in, if any. */
const declared = new Map<Element, { definition: WidgetDefinition; scope: Element | null }>();

export const typesChanged = defined.changed;

export function registerType(definition: WidgetDefinition): void {
  const fail = (problem: string): never => {
    throw new TypeError(`defineWidget: ${problem}`);
  };
  const { type, render, update, userData = [], settings = {} } = definition ?? {};
  if (typeof type !== 'string' || !type) fail(`type must be a name, not ${quote(type)}`);
  if (typeof render !== 'function') fail(`"${type}" has no render function`);
  if (update !== undefined && typeof update !== 'function') fail(`update of "${type}" is not a function`);
  if (!Array.isArray(userData)) fail(`userData of "${type}" must be a list of keys, not ${quote(userData)}`);
  for (const [key, field] of Object.entries(settings)) {
    if (!SETTING_KINDS.includes(field?.kind))
      fail(`settings.${key}.kind must be one of ${SETTING_KINDS.join(', ')}`);
    if (field.kind === 'choice' && !Array.isArray(field.options))
      fail(`settings.${key} has no list of options`);
  }
  warnAboutSize(definition);
  defined.entries.set(type, definition);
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
  for (const [key, size] of Object.entries(sizeOf(definition))) {
    const given: unknown = Reflect.get(definition, key);
    if (given && !size)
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
