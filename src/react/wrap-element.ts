import { createComponent } from '@lit/react';
import * as React from 'react';
import { preferAttributes, type ElementClass } from '../adapters/attributes.js';
import type { ElementProps } from '../adapters/element-props.js';
import { eventsByProp, type EventProps } from './events.js';

/** An element's own props, and those that React has for every element. */
export type WithHtmlProps<Element, Own> = Omit<React.HTMLAttributes<Element>, keyof Own> & Own;

export type ElementComponent<Element, Props> = React.ForwardRefExoticComponent<
  Props & React.RefAttributes<Element>
>;

export function wrapElement<Element extends HTMLElement>(
  tagName: string,
  elementClass: ElementClass<Element>,
): ElementComponent<Element, WithHtmlProps<Element, ElementProps<Element> & EventProps>> {
  const toProps = preferAttributes(elementClass);
  const Inner = createComponent<HTMLElement>({ react: React, tagName, elementClass, events: eventsByProp });
  const Outer = React.forwardRef<Element, object>((props, ref) =>
    React.createElement(Inner, { ...toProps(props), ref }),
  );
  Outer.displayName = tagName;
  return Outer;
}
