import type { ReactiveController } from 'lit';
import { Arguments } from '../../api/arguments.js';
import { commitWithContent, createItem } from '../../api/commands.js';
import { bindingOf, frameOf } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { isMoveLocked } from '../../model/locks.js';
import type { Place } from '../../model/placement.js';
import { keepTouchMovesCancelable } from '../../platform/cancelable-touch.js';
import { flatContains, focusedElement } from '../../platform/flat-tree.js';
import { LazyModule } from '../../platform/lazy-module.js';
import type { Point } from '../../platform/point.js';
import { useWhilePressed } from '../../platform/pointer-events.js';
import type { OtherTarget } from '../move/move-session.js';
import type { DragOptions, HasDragOptions } from '../move/options.js';
import { TOUCH_DELAY } from '../move/touch-delay.js';
import type { Services } from '../services.js';
import type { WidgetTypes } from '../widget-types/widget-types.js';
import type { DragHost, DragRequest } from './pointer-drag.js';

export const lazyPointerDrag = new LazyModule(() => import('./pointer-drag.js'));

type Host = DragHost &
  HasDragOptions &
  Services<'factory' | 'isEditable'> & {
    readonly types: Pick<WidgetTypes, 'labelOf' | 'canAdd'>;
    readonly pages: { dropTargetAt(item: Item, point: Point): OtherTarget | undefined };
  };

/** A press on one of these inside a handle starts no drag. */
const INTERACTIVE =
  'a[href], button:not([part=grip]), input, select, textarea, label, summary, [contenteditable], [tabindex]:not([part=grip]), [slot=actions], [part~=corner]';

/**
 * Starts drags: from a press on one of our elements with `data-drag`, or one of the host page's with `data-wi-handle`,
 * or from `startDrag()`. The drag itself loads later.
 */
export class DragController implements ReactiveController {
  readonly #host: Host;
  #cancel?: () => void;
  #whileEditable?: AbortController;

  constructor(host: Host) {
    const { dashboard } = (this.#host = host);
    dashboard.addController(this);
    dashboard.addEventListener('pointerdown', (event) => this.#pressed(event));
    dashboard.addEventListener('mousedown', (event) => this.#keepFocus(event));
  }

  hostConnected(): void {
    this.hostUpdated();
  }

  hostUpdated(): void {
    if (!this.#host.isEditable || !this.#host.dashboard.isConnected) this.#disable();
    else if (!this.#whileEditable)
      keepTouchMovesCancelable((this.#whileEditable = new AbortController()).signal);
  }

  hostDisconnected(): void {
    this.#disable();
  }

  #disable(): void {
    this.#whileEditable?.abort();
    this.#cancel?.();
    this.#whileEditable = this.#cancel = undefined;
    this.#host.gesture.cancel();
  }

  /** `widget` is a closed widget, or the init of a new one. */
  startFromOutside(press: unknown, widget: unknown): void {
    const host = this.#host;
    const args: Arguments = new Arguments(host.engine.tree, 'startDrag');
    if (!(press instanceof PointerEvent)) args.fail('pointerEvent must be a pointerdown event');
    const init =
      typeof widget === 'string' || widget instanceof Element ? undefined : args.object(widget, 'init');
    const item = init ? createItem(host, args, 'widget', init) : args.closedWidget(widget);
    const commit = (place: Place): boolean =>
      commitWithContent(item, init?.content, () =>
        host.commit({ type: init ? 'add' : 'restore', item, place }),
      );
    if (host.isEditable && press.button <= 0 && host.types.canAdd(item)) this.#drag(press, item, commit);
  }

  #pressed(press: PointerEvent): void {
    const grab = press.isPrimary && this.#findGrab(press);
    if (!grab) return;
    const { item, pressed } = grab;
    const commit = (place: Place): boolean => this.#host.commit({ type: 'move', item, place });
    // A touch that cannot scroll the page, as on the grip, needs no delay.
    const needsDelay = pressed.every((element) => getComputedStyle(element).touchAction !== 'none');
    this.#drag(press, item, commit, needsDelay ? {} : { touchDelay: 0 });
  }

  #drag(press: PointerEvent, item: Item, commit: DragRequest['commit'], options?: DragOptions): void {
    const host = this.#host;
    const request: DragRequest = {
      item,
      press,
      options: { ...host.dashboard.dragOptions, ...options },
      typeLabel: host.types.labelOf(item.type),
      source: sourceOf(press, host.dashboard),
      commit,
      placeTargetAt: (point) => host.pages.dropTargetAt(item, point),
    };
    useWhilePressed(
      lazyPointerDrag,
      press,
      ({ dragItem }) => {
        if (host.isEditable && host.dashboard.isConnected) this.#cancel = dragItem(host, request);
      },
      request.options?.touchDelay ?? TOUCH_DELAY,
    );
  }

  /** A press on a header does not take the focus from a field. Otherwise it focuses the grip, so that keys work. */
  #keepFocus(event: MouseEvent): void {
    const grab = this.#findGrab(event);
    // The host page's handle may be a control of its own.
    if (!grab || grab.pressed.at(-1)?.matches(`[data-wi-handle]:is(${INTERACTIVE})`)) return;
    event.preventDefault();
    const focused = focusedElement();
    if (focused?.isContentEditable || focused?.matches('input, textarea, select, iframe')) return;
    frameOf(grab.element)
      .querySelector<HTMLElement>('.grip')
      ?.focus({ preventScroll: true, focusVisible: false });
  }

  /** `pressed` lists the elements from the one under the pointer out to the handle. */
  #findGrab(event: MouseEvent): { item: Item; element: Element; pressed: Element[] } | undefined {
    if (event.button || !this.#host.isEditable) return undefined;
    const path = event.composedPath().filter((node) => node instanceof Element);
    const depth = path.findIndex(isHandle);
    const binding = depth < 0 ? undefined : path.slice(depth).map(bindingOf).find(Boolean);
    if (!binding?.item || binding.owner?.element !== this.#host.dashboard) return undefined;
    const { item, element } = binding;
    if (isMoveLocked(item) || element.matches(':state(maximized)')) return undefined;
    if (!item.isWidget && path[depth].hasAttribute('data-wi-handle')) return undefined;
    // A press on a control, or on a dashboard inside the handle, starts no drag.
    if (path.slice(0, depth).some((node) => node.matches(INTERACTIVE) || bindingOf(node))) return undefined;
    return { item, element, pressed: path.slice(0, depth + 1) };
  }
}

/** The host page may use `data-drag` for something of its own. */
const isHandle = (element: Element): boolean =>
  element.hasAttribute('data-wi-handle') ||
  (element.hasAttribute('data-drag') && !!bindingOf((element.getRootNode() as ShadowRoot).host ?? document));

/** The component that a press began in, such as a gallery, unless the dashboard is inside that too. */
function sourceOf(press: PointerEvent, dashboard: Element): Element | undefined {
  const [pressed] = press.composedPath() as Node[];
  const component = (pressed?.getRootNode() as ShadowRoot | undefined)?.host;
  return component && !flatContains(component, dashboard) ? component : undefined;
}
