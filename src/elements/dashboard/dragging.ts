import type { ReactiveController } from 'lit';
import { Arguments } from '../../dom/arguments.js';
import { bindingOf } from '../../dom/binding.js';
import { newItem } from '../../dom/commands.js';
import { flatParent } from '../../dom/flat-tree.js';
import { focusedElement } from '../../dom/move-intact.js';
import type { DragOptions } from '../../drag/options.js';
import type { DragRequest } from '../../drag/pointer-drag.js';
import type { Change } from '../../layout/change.js';
import type { Item } from '../../layout/item.js';
import type { Place } from '../../layout/places.js';
import type { Context } from '../shared/context.js';
import { dragEngine, tabStrip } from '../shared/on-demand.js';

const INTERACTIVE =
  'a[href], button:not([part=grip]), input, select, textarea, label, summary, [contenteditable], [tabindex]:not([part=grip]), [slot=actions]';

/** Starts drags: from presses on headers and handles, and from outside. */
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
    // The grip cannot scroll the page, so a finger need not rest on it first.
    this.#drag(press, item, (place) => ({ kind: 'move', item, place }), onGrip ? { touchDelay: 0 } : {});
  }

  /** `widget` is a closed one, or the init of a new one. */
  startFromOutside(press: unknown, widget: unknown): void {
    const { board, types, isEditable } = this.#context;
    const args: Arguments = new Arguments(board, 'startDrag');
    if (!(press instanceof PointerEvent)) args.fail('pointerEvent must be a pointerdown event');
    const isNew = typeof widget !== 'string' && !(widget instanceof Element);
    const item = isNew
      ? newItem(board, args, 'widget', args.object(widget, 'init'))
      : args.closedWidget(widget);
    if (!isEditable || press.button > 0 || types.isUsedUp(item.type)) return;
    this.#drag(press, item, (place) => ({ kind: isNew ? 'add' : 'restore', item, place }));
  }

  #drag(press: PointerEvent, item: Item, changeFor: (place: Place) => Change, options?: DragOptions): void {
    const context = this.#context;
    this.#start({
      board: context.board,
      item,
      press,
      options: { ...context.dashboard.dragOptions, ...options },
      label: context.types.labelOf(item.type ?? null),
      origin: originOf(press, context.dashboard),
      commit: (place) => context.commit(changeFor(place)),
      shortcutAt: (point) =>
        item.kind === 'widget' ? tabStrip.module?.tabShortcut(context, item, point) : undefined,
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

/** The component that a press began in, such as a gallery, unless the dashboard is in that too. */
function originOf(press: PointerEvent, dashboard: Element): Element | undefined {
  const [pressed] = press.composedPath() as Node[];
  const origin = (pressed?.getRootNode() as ShadowRoot | undefined)?.host;
  for (let around: Element | null | undefined = dashboard; around; around = flatParent(around)) {
    if (around === origin) return undefined;
  }
  return origin;
}
