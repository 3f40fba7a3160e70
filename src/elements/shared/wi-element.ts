import { LitElement } from 'lit';
import type { WiEventMap } from './element-types.js';

type EventMap = Omit<HTMLElementEventMap, keyof WiEventMap> & WiEventMap;

/** Our event names are common ones, so their types go on our elements and not on the global event map. */
interface TypedListeners {
  addEventListener<Name extends keyof EventMap>(
    type: Name,
    listener: (event: EventMap[Name]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Name extends keyof EventMap>(
    type: Name,
    listener: (event: EventMap[Name]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
}

const TypedElement = LitElement as Omit<typeof LitElement, 'prototype'> &
  (new () => TypedListeners & LitElement);

export class WiElement extends TypedElement {
  /**
   * Having this keeps `moveBefore` from calling the disconnected and connected callbacks.
   * @internal
   */
  connectedMoveCallback(): void {}
}
