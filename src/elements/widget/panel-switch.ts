import type { Binding } from '../../dom/binding.js';
import type { EditPanel } from '../edit-panel/edit-panel.js';
import { contextOf } from '../shared/context.js';
import { tools } from '../shared/on-demand.js';

/** Opens and closes a widget's edit panel, which loads on demand. */
export class PanelSwitch {
  panel?: EditPanel;

  readonly #binding: Binding;

  constructor(binding: Binding) {
    this.#binding = binding;
  }

  get isOpen(): boolean {
    return !!this.panel;
  }

  toggle(): void {
    tools.use(({ EditPanel }) => {
      const binding = this.#binding;
      const context = contextOf(binding);
      if (this.panel || !context) return this.panel?.close();
      this.panel = new EditPanel(context, binding.item!, () => {
        this.panel = undefined;
        binding.refresh();
      });
    });
  }
}
