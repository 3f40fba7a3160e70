import { defineComponent, h, type HTMLAttributes, type PublicProps, type VNode } from 'vue';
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
        h(tagName, toProps(attrs), slots.default?.()),
  });
  return component as ElementComponent<Element>;
}
