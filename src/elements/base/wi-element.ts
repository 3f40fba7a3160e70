import type { PropertyValues } from 'lit';
import { checkForTypos } from '../../markup/advice/lazy.js';
import { BaseElement } from './base-element.js';
import type { WiEventMap } from './public-types.js';

type EventMap = Omit<HTMLElementEventMap, keyof WiEventMap> & WiEventMap;

/** Our event names are common words, so their types are declared on our elements and not in the global event map. */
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

const TypedElement = BaseElement as Omit<typeof BaseElement, 'prototype'> &
  (new () => TypedListeners & BaseElement);

export class WiElement extends TypedElement {
  /**
   * With this method defined, `moveBefore` does not call the disconnected and connected callbacks.
   * @internal
   */
  connectedMoveCallback(): void {}

  protected override update(changed: PropertyValues): void {
    if (!this.hasUpdated) checkForTypos(this);
    super.update(changed);
  }
}
