import type { ReactiveController } from 'lit';
import { elementOf } from '../../dom/binding.js';
import { emit } from '../../dom/events.js';
import { frameOf } from '../../dom/flat-tree.js';
import type { Item } from '../../layout/item.js';
import type { Context } from '../shared/context.js';
import { tools } from '../shared/on-demand.js';
import type { Isolation } from '../tools/isolate.js';
import type { WiWidget } from '../widget/widget.js';

/** Keeps at most one widget maximised, and the rest of the page out of reach while it is. */
export class Maximizing implements ReactiveController {
  readonly #context: Context;
  #current?: { item: Item; widget: WiWidget };
  #isolation?: Isolation;

  constructor(context: Context) {
    const { dashboard, board } = (this.#context = context);
    dashboard.addController(this);
    board.watch(() => this.check());
  }

  hostConnected(): void {
    this.#isolate();
  }

  hostDisconnected(): void {
    this.#isolate();
  }

  /** For a person. What the page sets is markup, and fires nothing. */
  toggle(item: Item): void {
    const context = this.#context;
    const { dashboard, messages } = context;
    const widget = elementOf(item) as WiWidget;
    const maximized = (widget.maximized = !widget.maximized);
    context.announce((maximized ? messages.maximized : messages.unmaximized)(context.nameOf(item)));
    emit(widget, 'maximize', { dashboard, source: 'user', item: widget, maximized });
  }

  /** Call when a widget's `maximized` may have changed. */
  follow(item: Item): void {
    const widget = elementOf(item) as WiWidget;
    const previous = this.#current?.widget;
    if (widget.maximized === (widget === previous)) return;
    this.#current = widget.maximized ? { item, widget } : undefined;
    if (previous) previous.maximized = false;
    this.#isolate();
  }

  /** A widget that can no longer be seen must not leave the page inert. */
  check(): void {
    if (!this.#current) return;
    const { item, widget } = this.#current;
    const { tree } = this.#context.board;
    const isShown = !item.isGhost && tree.isLive(item) && item.closest('page') === tree.activePage;
    if (!isShown || widget.closest('[hidden]')) {
      this.#current = undefined;
      widget.maximized = false;
      this.#isolate();
    } else {
      // It may have moved, and so have other neighbours.
      this.#renewIsolation();
    }
  }

  #isolate(): void {
    this.#isolation?.release();
    this.#isolation = undefined;
    this.#renewIsolation();
  }

  #renewIsolation(): void {
    const { dashboard } = this.#context;
    const current = this.#current;
    if (!current) return;
    // The walk to the top of the page goes through slots, which exist only once the containers have rendered.
    void Promise.all([tools.load(), current.widget.updateComplete, dashboard.updateComplete]).then(
      ([{ isolate }]) => {
        if (current !== this.#current || !current.widget.isConnected) return;
        this.#isolation?.renew();
        this.#isolation ??= isolate(frameOf(current.widget), dashboard, () => this.toggle(current.item));
      },
    );
  }
}
