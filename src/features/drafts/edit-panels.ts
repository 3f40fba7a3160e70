import { isEmpty } from '../../format/json.js';
import { bindingOf, viewOf, type Binding } from '../../markup/binding.js';

const withOpenPanel = (dashboard: Element): Binding[] =>
  (bindingOf(dashboard)?.owner?.tree.items ?? []).flatMap((item) => {
    const binding = viewOf(item);
    return binding?.editPanel ? [binding] : [];
  });

/** Whether the user has changed something in an edit panel that is still open. */
export const hasPanelInput = (dashboard: Element): boolean =>
  withOpenPanel(dashboard).some(({ draft }) => !isEmpty(draft ?? {}));

/** Returns false if a panel stays open, as it does to show a wrong value. */
export function applyEditPanels(dashboard: Element): boolean {
  for (const { editPanel } of withOpenPanel(dashboard)) editPanel?.save();
  return !withOpenPanel(dashboard).length;
}

export function closeEditPanels(dashboard: Element): void {
  for (const { editPanel } of withOpenPanel(dashboard)) editPanel?.close('api');
}
