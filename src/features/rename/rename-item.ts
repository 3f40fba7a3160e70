import '../../locales/en.js';
import { viewOf } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { renameInPlace } from '../../ui/rename-field.js';
import { tabStopIn } from '../../ui/toolbar-keys.js';
import type { Services } from '../services.js';

/** Replaces the heading of a widget or a section with a text field. An empty name restores the default heading. */
export function renameItem(host: Services<'messages' | 'commit'>, item: Item): void {
  const element = viewOf(item)?.element as (HTMLElement & { heading: string }) | undefined;
  const heading = element?.shadowRoot?.querySelector<HTMLElement>('[part=heading]:not([hidden])');
  const header = heading?.parentElement;
  if (!element || !heading || !header) return;
  // The heading is replaced when its level changes, so the field goes after a node that stays.
  renameInPlace(heading, heading.previousElementSibling ?? heading, {
    label: host.messages.heading,
    value: element.heading,
    done: (name) =>
      name !== undefined && host.commit({ type: 'edit', item, patch: { heading: name || undefined } }),
    refocus: () => tabStopIn(header)?.focus(),
  });
}
