import type { ReactiveController, ReactiveElement } from 'lit';
import { elementOf, frameOf } from '../../markup/binding.js';
import { emit } from '../../markup/events.js';
import type { Item } from '../../model/item.js';
import { collapsedSectionAround } from '../../model/sections.js';
import { LazyModule } from '../../platform/lazy-module.js';
import type { Action } from '../../ui/icon-button.js';
import type { Services } from '../services.js';
import type { Isolation } from './isolate.js';

export const lazyIsolate = new LazyModule(() => import('./isolate.js'));

type Host = Services<'dashboard' | 'engine' | 'messages' | 'nameOf' | 'announce'>;

type Maximizable = ReactiveElement & { maximized: boolean };

/** Keeps at most one widget maximised, and makes the rest of the host page inert while it is. */
export class Maximize implements ReactiveController {
  readonly #host: Host;
  #current?: { item: Item; widget: Maximizable };
  #isolation?: Isolation;

  constructor(host: Host) {
    this.#host = host;
    host.dashboard.addController(this);
    host.engine.watch(() => this.#restoreIfHidden());
    host.engine.batchStarted.listen(() => {
      const before = this.#current?.widget;
      host.engine.onRollBack(() => {
        const widget = before ?? this.#current?.widget;
        if (widget) widget.maximized = !!before;
        this.#restoreIfHidden();
      });
    });
  }

  /** The maximised widget. */
  get item(): Item | undefined {
    return this.#current?.item;
  }

  hostConnected(): void {
    this.#restartIsolation();
  }

  hostDisconnected(): void {
    this.#restartIsolation();
  }

  action(item: Item): Action {
    const { maximizeButton, unmaximizeItem } = this.#host.messages;
    const label = elementOf<Maximizable>(item).maximized ? unmaximizeItem : maximizeButton;
    return { icon: 'maximize', label: label(this.#host.nameOf(item)), act: () => this.#toggle(item) };
  }

  /** Call when a widget's `maximized` may have changed. That fires no event. */
  propertyChanged(item: Item): void {
    const widget = elementOf<Maximizable>(item);
    const previous = this.#current?.widget;
    if (widget.maximized === (widget === previous)) return;
    this.#current = widget.maximized ? { item, widget } : undefined;
    if (previous) previous.maximized = false;
    this.#restartIsolation();
  }

  #toggle(item: Item): void {
    const host = this.#host;
    const { dashboard, messages } = host;
    const widget = elementOf<Maximizable>(item);
    const maximized = (widget.maximized = !widget.maximized);
    host.announce((maximized ? messages.maximized : messages.unmaximized)(host.nameOf(item)));
    emit(widget, 'maximize', { dashboard, source: 'user', item: widget, maximized });
  }

  /** A widget that is no longer visible must not leave the host page inert. */
  #restoreIfHidden(): void {
    const { activePage } = this.#host.engine.tree;
    if (!this.#current) return;
    const { item, widget } = this.#current;
    const isVisible = !item.isUnresolved && item.isInLayout && item.closest('page') === activePage;
    if (!isVisible || collapsedSectionAround(item) || widget.closest('[hidden]')) {
      this.#current = undefined;
      widget.maximized = false;
      this.#restartIsolation();
    } else {
      // If the widget has moved, it has other neighbours to make inert.
      this.#updateIsolation();
    }
  }

  #restartIsolation(): void {
    this.#isolation?.release();
    this.#isolation = undefined;
    this.#updateIsolation();
  }

  #updateIsolation(): void {
    const { dashboard } = this.#host;
    const current = this.#current;
    if (!current) return;
    // Isolating walks up the flat tree through slots, which exist only once the containers have rendered.
    lazyIsolate.require(async ({ isolate }) => {
      await Promise.all([current.widget.updateComplete, dashboard.updateComplete]);
      if (current !== this.#current || !current.widget.isConnected) return;
      this.#isolation?.update();
      this.#isolation ??= isolate(frameOf(current.widget), dashboard, () => this.#toggle(current.item));
    });
  }
}
