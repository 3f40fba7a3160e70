import type { Item } from '../model/item.js';
import { bindingOf } from './binding.js';

/** The element that an event began on, if it is in the shadow root of this dashboard or of one of its items. */
export function ownControlOf(event: Event, dashboard: Element): { control?: HTMLElement; item?: Item } {
  const control = event.composedPath()[0] as HTMLElement;
  const { host } = control.getRootNode() as ShadowRoot;
  const binding = host && bindingOf(host);
  return binding?.owner?.element === dashboard ? { control, item: binding.item } : {};
}
