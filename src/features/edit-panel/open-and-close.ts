import type { Source } from '../../engine/outcome.js';
import '../../locales/en.js';
import { viewOf } from '../../markup/binding.js';
import { emit } from '../../markup/events.js';
import type { Item } from '../../model/item.js';
import { animateNextRender } from '../animation/lazy.js';
import type { Services } from '../services.js';
import { EditPanel, type EditPanelHost } from './edit-panel.js';

export type TogglePanelHost = EditPanelHost & Services<'dashboard'>;

/** Opens a widget's edit panel, or closes it if it is open. `state.panel` is set while it is. */
export function togglePanel(host: TogglePanelHost, widget: Item, state: { panel?: EditPanel }): void {
  // The host page may have removed the widget while this code was loading.
  const binding = viewOf(widget);
  if (state.panel || !binding) return state.panel?.close();
  const { dashboard } = host;
  const { element: item } = binding;
  const toggled = (source: Source): boolean =>
    emit(dashboard.contains(item) ? item : dashboard, 'settingstoggle', {
      dashboard,
      source,
      item,
      open: !!state.panel,
    });

  animateNextRender(dashboard);
  state.panel = new EditPanel(host, widget, (source) => {
    if (source === 'user') animateNextRender(dashboard);
    state.panel = binding.editPanel = undefined;
    binding.refresh();
    toggled(source);
  });
  binding.editPanel = state.panel;
  toggled('user');
}
