import type { WiDashboard } from '../index.js';

export type ElementClass<Element> = (new () => Element) & Pick<typeof WiDashboard, 'observedAttributes'>;

const hyphenate = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/**
 * Returns a function that turns each prop into an attribute, if the element has one that can hold the value. A server
 * can print an attribute, and the element has it before it connects.
 */
export function preferAttributes(elementClass: ElementClass<HTMLElement>) {
  const attributes = new Set(['id', ...elementClass.observedAttributes]);

  return (props: object): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(props).flatMap(([name, value]: [string, unknown]) => {
        const attribute = hyphenate(name);
        if (!attributes.has(attribute)) return [[name, value]];
        if (value == null || value === false) return [];
        if (typeof value === 'object') return [[name.replace(/-./g, (dash) => dash[1].toUpperCase()), value]];
        // A framework would set the property that has the same name. HTML ignores the case of an attribute's name.
        return [[attribute.includes('-') ? attribute : attribute.toUpperCase(), value === true ? '' : value]];
      }),
    );
}
