import type { ReactiveController } from 'lit';
import { bindingOf } from '../../markup/binding.js';
import type { Services } from '../services.js';
import type { Selection } from './selection.js';

export type SelectionHost = Services<'dashboard' | 'isEditing' | 'isHydrating'> & {
  readonly selection: Pick<Selection, 'item' | 'select' | 'changed'>;
};

/** A click on one of these, in an item's shadow root, does not select the item. */
const CONTROLS = 'button:not(.grip), input, form, dialog, [popover], [role=slider]';

/** Selects an item by a click, and clears the selection by Escape. */
export class SelectionInput implements ReactiveController {
  readonly #host: SelectionHost;

  constructor(host: SelectionHost) {
    const { dashboard, selection } = (this.#host = host);
    dashboard.addController(this);
    // In the capture phase, since content may stop its clicks from bubbling.
    dashboard.addEventListener('click', (event) => this.#clicked(event), true);
    selection.changed.listen(() => this.#updateEscapeListener());
  }

  hostConnected(): void {
    this.#updateEscapeListener();
  }

  hostDisconnected(): void {
    this.#updateEscapeListener();
  }

  #clicked(event: MouseEvent): void {
    const { dashboard, selection, isEditing, isHydrating } = this.#host;
    const path = event.composedPath() as Element[];
    const depth = path.findIndex((node) => bindingOf(node)?.owner?.element === dashboard);
    const element = path[depth];
    const item = bindingOf(element)?.item;
    const ownParts = path.slice(0, depth).filter((node) => node.getRootNode() === element.shadowRoot);
    // A pointer's click on the grip selects the item. A key press on the grip only lifts it.
    const controls = event.detail ? CONTROLS : `${CONTROLS}, .grip`;
    if (isHydrating || ownParts.some((part) => part.matches?.(controls))) return;

    // A container's other children, such as a toolbar, are neither an item nor empty space.
    const isOnEmptySpace = path[0] === element || ownParts.includes(path[0]);
    if (item?.isWidget) selection.select(item, 'user');
    // Rows and columns can be selected in editing mode. Any other empty space clears the selection.
    else if (isOnEmptySpace) selection.select(isEditing && item?.closest('row') ? item : undefined, 'user');
  }

  // On the window, since a click on a widget may leave the focus outside the dashboard. It also lets every other
  // listener handle Escape first.
  #updateEscapeListener(): void {
    if (this.#host.selection.item && this.#host.dashboard.isConnected)
      addEventListener('keydown', this.#keyDown);
    else removeEventListener('keydown', this.#keyDown);
  }

  readonly #keyDown = (event: KeyboardEvent): void => {
    const closesDialog = event.composedPath().some((node) => node instanceof HTMLDialogElement);
    if (event.key === 'Escape' && !event.defaultPrevented && !closesDialog)
      this.#host.selection.select(undefined, 'user');
  };
}
