import { defineComponent, h, isProxy, toRaw, type HTMLAttributes, type PublicProps, type VNode } from 'vue';
import { preferAttributes, type ElementClass } from '../adapters/attributes.js';
import type { ElementProps } from '../adapters/element-props.js';
import type { WiEventMap } from '../index.js';

type EventProps = {
  [Name in keyof WiEventMap as `on${Capitalize<Name>}`]?: ((event: WiEventMap[Name]) => void) | undefined;
};

/** The components declare no props at run time, and hand all that they get to their element. */
export type ElementComponent<Element, Own = ElementProps<Element>> = new () => {
  $el: Element;
  $props: Omit<HTMLAttributes, keyof (Own & EventProps)> & Own & EventProps & PublicProps;
  $slots: { default?(): VNode[] };
};

/**
 * An element would not notice a change inside a reactive object. Copying one reads all of it, so a change renders
 * again and gives the element a new object. What has methods, such as a store, must stay the same object.
 */
function unwrap(value: unknown): unknown {
  if (!isProxy(value)) return value;
  if (Array.isArray(value)) return value.map(unwrap);
  const object = value as object;
  const isData =
    Object.getPrototypeOf(object) === Object.prototype &&
    Object.values(object).every((member) => typeof member !== 'function');
  return isData ? unwrapEach(object) : toRaw(object);
}

export const unwrapEach = (object: object): object =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, unwrap(value)]));

export function wrapElement<Element extends HTMLElement>(
  tagName: string,
  elementClass: ElementClass<Element>,
): ElementComponent<Element> {
  const toProps = preferAttributes(elementClass);
  const component: unknown = defineComponent({
    name: elementClass.name,
    inheritAttrs: false,
    setup:
      (_, { attrs, slots }) =>
      () =>
        h(tagName, toProps(unwrapEach(attrs)), slots.default?.()),
  });
  return component as ElementComponent<Element>;
}
