import type { ReactiveController } from 'lit';
import type { SizedWidget } from '../../containers/column-layout.js';
import { viewOf } from '../../markup/binding.js';
import { queryShadow } from '../../platform/shadow.js';
import { WidthObserver } from '../../platform/width-observer.js';
import type { Services } from '../services.js';

/** Used when a framework sets the property to null. */
const DEFAULT_STACK_BELOW = 640;

type Host = Services<'dashboard' | 'engine' | 'refreshAll'> & {
  readonly dashboard: { readonly stackBelow?: number | null };
};

/** Stacks the columns while the dashboard is narrower than its `stack-below`, and tells the widgets that depend on its width. */
export class Stacking implements ReactiveController {
  isStacked = false;

  readonly #host: Host;
  readonly #observer = new WidthObserver(() => this.#update());
  /** The width that the widgets were last told of. */
  #shownWidth = this.width;

  constructor(host: Host) {
    this.#host = host;
    host.dashboard.addController(this);
  }

  get width(): number {
    return this.#observer.width;
  }

  hostConnected(): void {
    if (this.#host.dashboard.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    const { dashboard } = this.#host;
    if (dashboard.isConnected) this.#observer.observe(queryShadow(dashboard, '.ruler'));
    this.#update();
  }

  hostDisconnected(): void {
    this.#observer.observe(undefined);
  }

  /** Returns whether the layout has changed. */
  #update(): boolean {
    const { dashboard, engine } = this.#host;
    const { width } = this;
    const isStacked = width < (dashboard.stackBelow ?? DEFAULT_STACK_BELOW);
    const hasSwitched = isStacked !== this.isStacked;
    const items = hasSwitched || width !== this.#shownWidth ? engine.tree.items : [];
    const affected = items.map(viewOf).filter((view) => {
      const hideBelow = (view?.element as SizedWidget | undefined)?.hideBelow;
      return (
        (hideBelow && width < hideBelow !== view?.isTooNarrow) || (hasSwitched && view?.value('narrowHeight'))
      );
    });
    this.#shownWidth = width;
    for (const view of affected) view?.refresh();
    if (!hasSwitched) return affected.length > 0;
    this.isStacked = isStacked;
    this.#host.refreshAll('page', 'row', 'column');
    dashboard.requestUpdate();
    return true;
  }
}
