import type { ReactiveController } from 'lit';
import { requireBinding, requireView } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { lazyMoveFocus } from '../focus/keep-focus.js';
import type { Services } from '../services.js';

type Host = Services<'dashboard' | 'engine' | 'gesture' | 'isEditing'>;

/** Decides when the dashboard's `empty` slot takes the place of the rows. */
export class EmptySlot implements ReactiveController {
  isShown = false;

  readonly #host: Host;

  constructor(host: Host) {
    const { dashboard, gesture } = (this.#host = host);
    dashboard.addController(this);
    gesture.ended.listen(() => this.isShown && dashboard.requestUpdate());
    gesture.started.listen(() => {
      if (!this.isShown) return;
      // A drag is about to measure the rows.
      dashboard.requestUpdate();
      requireBinding(dashboard).flush();
    });
  }

  /** The rows are needed for their handles, and as targets for a widget that is dragged in. */
  get hidesRows(): boolean {
    return this.isShown && !this.#host.isEditing && !this.#host.gesture.isActive;
  }

  hostUpdate(): void {
    const { dashboard, engine } = this.#host;
    const widget = firstShownWidget(engine.tree.rowContainer);
    if (widget && this.isShown && dashboard.querySelector(':scope > [slot=empty]:focus-within')) {
      // The button that has added the first widget is about to be hidden.
      queueMicrotask(() => {
        requireView(widget).flush();
        lazyMoveFocus.use(({ focusFirstOf }) => focusFirstOf(dashboard, [widget]));
      });
    }
    this.isShown = !widget && !!dashboard.querySelector(':scope > [slot=empty]');
  }
}

function firstShownWidget(container: Item): Item | undefined {
  for (let item = container.first; item; item = item.next) {
    const widget = item.view && !item.view.hidden && (item.isWidget ? item : firstShownWidget(item));
    if (widget) return widget;
  }
  return undefined;
}
