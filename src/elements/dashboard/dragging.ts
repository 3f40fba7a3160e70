import type { ReactiveController } from 'lit';
import { bindingOf } from '../../dom/binding.js';
import { focusedElement } from '../../dom/move-intact.js';
import type { DragRequest } from '../../drag/pointer-drag.js';
import type { Item } from '../../layout/item.js';
import type { Context } from '../shared/context.js';
import { dragEngine } from '../shared/on-demand.js';

const INTERACTIVE =
  'a[href], button:not([part=grip]), input, select, textarea, label, summary, [contenteditable], [tabindex]:not([part=grip]), [slot=actions]';

/** Starts drags from presses on headers and handles.  */
export class Dragging implements ReactiveController {
  readonly #context: Context;
  #cancel?: () => void;

  constructor(context: Context) {
    const { dashboard } = (this.#context = context);
    dashboard.addController(this);
    dashboard.addEventListener('pointerdown', (event) => this.#pressed(event));
    dashboard.addEventListener('mousedown', (event) => this.#keepFocus(event));
  }

  hostUpdated(): void {
    if (!this.#context.isEditable) this.hostDisconnected();
  }

  hostDisconnected(): void {
    this.#cancel?.();
    this.#cancel = undefined;
    this.#context.board.move?.cancel();
  }

  #pressed(press: PointerEvent): void {
    const grabbed = press.isPrimary && this.#grabbed(press);
    if (!grabbed) return;
    const { item, onGrip } = grabbed;
    const { board, dashboard } = this.#context;
    // The grip cannot scroll the page, so a finger need not rest on it first.
    const options = { ...dashboard.dragOptions, ...(onGrip && { touchDelay: 0 }) };
    this.#start({
      board,
      item,
      press,
      options,
      commit: (place) => this.#context.commit({ kind: 'move', item, place }),
    });
  }

  #start(request: DragRequest): void {
    if (dragEngine.module) {
      this.#cancel = dragEngine.module.dragItem(request);
      return;
    }
    const held = new AbortController();
    this.#cancel = () => held.abort();
    for (const name of ['pointerup', 'pointercancel']) {
      addEventListener(name, this.#cancel, { capture: true, signal: held.signal });
    }
    void dragEngine
      .load()
      .then(() => held.signal.aborted || this.#start(request))
      .finally(() => held.abort());
  }

  /** A press on a header leaves the focus in a field. Otherwise it goes to the grip, where the keys work. */
  #keepFocus(event: MouseEvent): void {
    const grabbed = this.#grabbed(event);
    if (!grabbed) return;
    event.preventDefault();
    const focused = focusedElement();
    if (focused?.isContentEditable || focused?.matches('input, textarea, select, iframe')) return;
    grabbed.handle.querySelector<HTMLElement>('.grip')?.focus({ preventScroll: true, focusVisible: false });
  }

  #grabbed(event: MouseEvent): { item: Item; handle: Element; onGrip: boolean } | undefined {
    if (event.button) return undefined;
    const path = event.composedPath().filter((node) => node instanceof Element);
    const depth = path.findIndex((node) => node.hasAttribute('data-drag'));
    const owner = depth < 0 ? undefined : (path[depth].getRootNode() as ShadowRoot).host;
    const binding = owner && bindingOf(owner);
    if (binding?.board !== this.#context.board) return undefined;
    if (path.slice(0, depth).some((node) => node.matches(INTERACTIVE))) return undefined;
    return { item: binding.item!, handle: path[depth], onGrip: path[0].matches('.grip') };
  }
}
