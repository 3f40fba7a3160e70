import type { Item } from '../../model/item.js';
import { LazyModule } from '../../platform/lazy-module.js';
import type { Action } from '../../ui/icon-button.js';
import type { Services } from '../services.js';
import type { EditPanel } from './edit-panel.js';
import type { TogglePanelHost } from './open-and-close.js';

export const lazyEditPanel = new LazyModule(() => import('./open-and-close.js'));

type Host = TogglePanelHost & Services<'nameOf'>;

/** One widget's edit button, and its panel while that is open. The panel's code loads on demand. */
export class PanelToggle {
  panel?: EditPanel;

  get isOpen(): boolean {
    return !!this.panel;
  }

  action(host: Host, widget: Item): Action {
    const label = host.messages.editButton(host.nameOf(widget));
    const act = (): void => lazyEditPanel.use(({ togglePanel }) => togglePanel(host, widget, this));
    return { icon: 'edit', label, act, isExpanded: this.isOpen };
  }
}
