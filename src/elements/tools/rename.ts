import { elementOf } from '../../dom/binding.js';
import type { Item } from '../../layout/item.js';
import type { Context } from '../shared/context.js';
import { renameInPlace } from '../shared/rename-field.js';
import { tabStopIn } from '../shared/toolbar-keys.js';
import type { WiWidget } from '../widget/widget.js';

/** An empty name gives the widget its default heading back. */
export function renameWidget(context: Context, item: Item): void {
  const { shadowRoot, heading: value } = elementOf(item) as WiWidget;
  const heading = shadowRoot!.querySelector<HTMLElement>('[part=heading]')!;
  renameInPlace(heading, shadowRoot!.querySelector('[name=icon]')!, {
    label: context.messages.heading,
    value,
    done: (name) =>
      name !== undefined && context.commit({ kind: 'edit', item, patch: { heading: name || undefined } }),
    refocus: () => tabStopIn(shadowRoot!)?.focus(),
  });
}
