import { registerType } from '../../content/type-registry.js';
import type { WidgetDefinition } from './element-types.js';

/** Registers tags. It is harmless on a server, and when another copy of the toolkit got there first. */
export function define(elements: Record<string, CustomElementConstructor>): void {
  if (typeof document === 'undefined') return;
  for (const [tag, element] of Object.entries(elements)) {
    if (!customElements.get(tag)) customElements.define(tag, element);
  }
}

/** Defines a type of widget for every dashboard of the page. Widgets that are waiting for it then load. */
export const defineWidget: (definition: WidgetDefinition) => void = registerType;
