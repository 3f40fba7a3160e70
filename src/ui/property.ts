import type { PropertyDeclaration, ReactiveElement } from 'lit';

/** Lit's `@property`, without its code for standard decorators, which every visitor would download and never run. */
export const property =
  (options?: PropertyDeclaration) =>
  (prototype: ReactiveElement, name: string): void => {
    const isAccessor = Object.hasOwn(prototype, name);
    (prototype.constructor as typeof ReactiveElement).createProperty(name, options);
    // The compiled decorator would otherwise put back the accessor that Lit has just wrapped.
    return (isAccessor ? Object.getOwnPropertyDescriptor(prototype, name) : undefined) as void;
  };
